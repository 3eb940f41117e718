import { freshNames } from '../fields/names.js';
import { invert, type LinearMap } from '../linear/maps.js';
import type { Subspace } from '../linear/subspace.js';
import { combine, type Vector } from '../linear/vector.js';
import { Algebra, type Product } from './algebra.js';
import { namesInUse } from './plain.js';

/** The table on `basis`, whose brackets `coordinates` writes in that basis. */
function* tableOn<T>(
  L: Algebra<T>,
  basis: readonly Vector<T>[],
  coordinates: (v: Vector<T>) => Vector<T>,
): Generator<Product<T>> {
  for (const [i, u] of basis.entries()) {
    const times = L.leftMultiplication(u);
    for (const [j, v] of basis.entries()) {
      const value = combine(L.field, v, times);
      if (value.size > 0) yield [i, j, coordinates(value)];
    }
  }
}

/** A subspace that is closed under the bracket, as an algebra. A basis vector of L keeps its name. */
export function restrict<T>(L: Algebra<T>, S: Subspace<T>): Algebra<T> {
  const fresh = freshNames('v', S.dim, namesInUse(L));
  const names = S.basis.map((v, i) => (v.size === 1 ? L.names[S.pivots[i]] : fresh[i]));
  return new Algebra(
    L,
    names,
    tableOn(L, S.basis, (v) => S.coordinates(v)),
    { parent: L, subspace: S },
  );
}

export interface Quotient<T> {
  readonly algebra: Algebra<T>;
  /** From L. */
  readonly projection: LinearMap<T>;
  /** Back to L: each basis vector goes to the one whose name it keeps. */
  readonly section: LinearMap<T>;
}

/** By a two-sided ideal. */
export function quotient<T>(L: Algebra<T>, ideal: Subspace<T>): Quotient<T> {
  const kept = ideal.freeCoordinates;
  const project = (v: Vector<T>): Vector<T> => ideal.project(v);
  const section = kept.map((k) => L.unit(k));
  const algebra = new Algebra(
    L,
    kept.map((k) => L.names[k]),
    tableOn(L, section, project),
  );
  return { algebra, projection: L.names.map((_, k) => project(L.unit(k))), section };
}

/** The same algebra on other basis vectors; `undefined` if they are not a basis. */
export function changeBasis<T>(L: Algebra<T>, basis: readonly Vector<T>[], names = L.names): Algebra<T> | undefined {
  const inverse = basis.length === L.dim ? invert(L.field, basis) : undefined;
  return (
    inverse &&
    new Algebra(
      L,
      names,
      tableOn(L, basis, (v) => combine(L.field, v, inverse)),
    )
  );
}
