import { Algebra } from './algebra.js';
import type { Field } from '../fields/field.js';
import { Subspace } from '../linear/subspace.js';
import type { Vector } from '../linear/vector.js';

export function embedVector<T, U>(v: Vector<T>, embed: (c: T) => U): Vector<U> {
  return new Map(Array.from(v, ([k, c]) => [k, embed(c)]));
}

/** The same algebra, in the same place within its parents, with its entries held in a larger field. */
export function extendScalars<T, U>(L: Algebra<T>, field: Field<U>, embed: (c: T) => U): Algebra<U> {
  const products = Array.from(L.products(), ([i, j, v]) => [i, j, embedVector(v, embed)] as const);
  if (L.embedding === undefined) return new Algebra({ ...L, field }, L.names, products);
  const { ambient, pivots, basis } = L.embedding.subspace;
  const rows = pivots.map((pivot, i) => [pivot, embedVector(basis[i], embed)] as const);
  return new Algebra({ ...L, field }, L.names, products, {
    parent: extendScalars(L.embedding.parent, field, embed),
    subspace: Subspace.fromReduced(field, ambient, rows),
  });
}
