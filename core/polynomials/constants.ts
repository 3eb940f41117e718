import { type Field, fromRational } from '../fields/field.js';
import { nameKey, NAME_PATTERN } from '../fields/names.js';
import { type Rational, rationals } from '../fields/rationals.js';
import { parseScalar } from '../fields/scalar-text.js';
import { multiplyRadicands, type Surd, surds } from '../fields/surds.js';
import type { Polynomial } from './ring.js';

const NAMES = new RegExp(NAME_PATTERN, 'g');

/** The parameters that a scalar shows. */
export function parametersIn<T>(field: Field<T>, c: T): string[] {
  if (field.parameters.length === 0 || field.toRational(c) !== undefined) return [];
  const shown = (field.format(c).match(NAMES) ?? []).map(nameKey);
  return field.parameters.filter((name) => shown.includes(nameKey(name)));
}

/** A scalar of characteristic 0 that shows no parameter. */
export function toSurd<T>(field: Field<T>, c: T): Surd {
  const q = field.toRational(c);
  return q === undefined ? parseScalar(surds, field.format(c)) : rationalSurd(q);
}

export function rationalSurd(q: Rational): Surd {
  return new Map(q === 0n ? [] : [[1n, q]]);
}

/** Undefined if the field lacks one of the roots. */
export function fromSurd<T>(field: Field<T>, a: Surd): T | undefined {
  let sum = field.zero;
  for (const [d, q] of a) {
    const root = d === 1n ? field.one : field.sqrt(d);
    if (root === undefined) return undefined;
    sum = field.add(sum, field.mul(root, fromRational(field, q)));
  }
  return sum;
}

/** The radicands in scalars of characteristic 0 that show no parameter. */
export function radicandsIn<T>(field: Field<T>, scalars: readonly T[]): bigint[] {
  if ((field as Field<unknown>) === rationals) return [];
  const irrational = scalars.filter((c) => field.toRational(c) === undefined);
  return [...new Set(irrational.flatMap((c) => [...toSurd(field, c).keys()]))].filter((d) => d !== 1n);
}

/** Some of the radicands whose roots generate the same field, each doubling its degree; and the d with √d in it. */
export function independentRadicands(radicands: readonly bigint[]): { generators: bigint[]; span: bigint[] } {
  const [generators, span]: bigint[][] = [[], [1n]];
  for (const d of radicands) {
    if (span.includes(d)) continue;
    generators.push(d);
    span.push(...span.map((e) => multiplyRadicands(d, e)));
  }
  // The root at index k is, up to a rational, the product of the generators' roots at the bits of k.
  return { generators, span };
}

export function coefficientsOf<T>(polys: readonly Polynomial<T>[]): T[] {
  return polys.flatMap((f) => f.map((term) => term.coefficient));
}

/** The same terms over another field. */
export function mapCoefficients<T, S>(f: Polynomial<T>, to: Field<S>, image: (c: T) => S): Polynomial<S> {
  return f
    .map(({ monomial, coefficient }) => ({ monomial, coefficient: image(coefficient) }))
    .filter((term) => !to.knownZero(term.coefficient));
}
