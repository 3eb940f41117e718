import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { isPlainlyAlternating } from '../algebra/identity.js';
import { getOrCreate, range } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';
import type { LinearMap } from '../linear/maps.js';
import { fastNullspace, fastRank, fastSpan } from '../linear/modular.js';
import { addEntry, type MutableVector, type Vector } from '../linear/vector.js';
import { generatorsOf } from './generators.js';
import { killingForm } from './killing.js';
import { flatten, unflatten } from './matrices.js';
import { rightForm } from './products.js';

/** A basis of the derivations, in reduced form as vectors of matrix entries. */
export const derivations = perAlgebra(<T>(algebra: Algebra<T>): readonly LinearMap<T>[] => {
  const L = rightForm(algebra);
  const inner = (): Vector<T>[] => range(L.dim).map((i) => flatten(L.rightMultiplication(L.unit(i))));
  const space = hasOnlyInnerDerivations(L)
    ? fastSpan(L.field, L.dim ** 2, inner())
    : fastNullspace(L.field, L.dim ** 2, equations(L));
  return space.basis.map((v) => unflatten(v, L.dim));
});

/** Zassenhaus: this is so for a Lie algebra with a non-degenerate Killing form, in every characteristic. */
function hasOnlyInnerDerivations<T>(L: Algebra<T>): boolean {
  if (L.field.parameters.length > 0 || !isPlainlyAlternating(L)) return false;
  return fastRank(L.field, L.dim, killingForm(L)) === L.dim;
}

/**
 * [Dx, g] + [x, Dg] − D[x, g] = 0, on the entries of D. In a right algebra the g for which this holds at every x
 * form a subalgebra, so generators are enough.
 */
function* equations<T>(L: Algebra<T>): Generator<Vector<T>> {
  const { field, dim: n } = L;
  for (const g of generatorsOf(L)) {
    for (let x = 0; x < n; x++) {
      checkpoint();
      const rows = new Map<number, MutableVector<T>>();
      const add = (k: number, entry: number, c: T): void =>
        addEntry(
          field,
          getOrCreate(rows, k, () => new Map<number, T>()),
          entry,
          c,
        );
      for (const [l, value] of L.columns[g]) for (const [k, c] of value) add(k, l * n + x, c);
      for (const [l, value] of L.rows[x]) for (const [k, c] of value) add(k, l * n + g, c);
      for (const [l, c] of L.product(x, g)) for (let k = 0; k < n; k++) add(k, k * n + l, field.neg(c));
      yield* rows.values();
    }
  }
}
