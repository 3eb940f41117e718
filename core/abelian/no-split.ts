import type { Field } from '../fields/field.js';
import { withoutSplitting } from '../polynomials/cautious.js';
import { PolynomialRing } from '../polynomials/ring.js';

/** Runs an optional step on a field that gives up, with `undefined`, where it would split the case. */
export function withoutSplit<T, R>(field: Field<T>, work: (field: Field<T>) => R): R | undefined {
  return withoutSplitting(new PolynomialRing(field, []), (ring) => work(ring.field));
}
