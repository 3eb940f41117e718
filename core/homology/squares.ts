import { checkpoint } from '../control/clock.js';
import { Algebra, checkDimension, perAlgebra, type Product } from '../algebra/algebra.js';
import { namesInUse } from '../algebra/plain.js';
import { nameKey } from '../fields/names.js';
import { type LinearMap, rowsOf } from '../linear/maps.js';
import { fastSpan } from '../linear/modular.js';
import { combine, negate, type Vector, ZERO_VECTOR } from '../linear/vector.js';
import { lieClasses } from './cocycles.js';
import { abelianisationForms, coboundaries, type Form, type Pair } from './forms.js';

/** The non-abelian tensor or exterior square of a Lie algebra L. */
export interface Square<T> {
  readonly algebra: Algebra<T>;
  /** Each basis vector is eᵢ ⊗ eⱼ or eᵢ ∧ eⱼ for its pair. */
  readonly pairs: readonly Pair[];
  /** x ⊗ y ↦ [x, y] */
  readonly map: LinearMap<T>;
  /** eᵢ ⊗ eⱼ at [i][j]. */
  readonly pairing: readonly LinearMap<T>[];
}

/** `w_{1,3}` for the first and third basis vectors; the stem is repeated while that clashes with a name in use. */
function pairNames<T>(L: Algebra<T>, stem: string, pairs: readonly Pair[]): string[] {
  const taken = new Set(namesInUse(L).map(nameKey));
  for (let prefix = stem; ; prefix += stem) {
    const names = pairs.map(([i, j]) => `${prefix}_{${i + 1},${j + 1}}`);
    if (!names.some((name) => taken.has(nameKey(name)))) return names;
  }
}

/** The square whose dual space these forms span. Their echelon form is the dual basis of some pure tensors. */
function squareDualTo<T>(L: Algebra<T>, stem: string, forms: readonly Form<T>[]): Square<T> {
  const n = L.dim;
  const { pivots, basis } = fastSpan(L.field, n * n, forms);
  checkDimension(pivots.length);
  const pairs = pivots.map((pair): Pair => [Math.floor(pair / n), pair % n]);
  const values = rowsOf(basis);
  const pairing = L.names.map((_, i) => L.names.map((_, j): Vector<T> => values.get(i * n + j) ?? ZERO_VECTOR));
  const map = pairs.map(([i, j]) => L.product(i, j));
  return { algebra: new Algebra(L, pairNames(L, stem, pairs), brackets(L, map, pairing)), pairs, map, pairing };
}

/** [x ⊗ y, x′ ⊗ y′] = [x, y] ⊗ [x′, y′], which is alternating. */
function* brackets<T>(L: Algebra<T>, map: LinearMap<T>, pairing: readonly LinearMap<T>[]): Generator<Product<T>> {
  const { field } = L;
  const acting = [...map.entries()].filter(([, image]) => image.size > 0);
  for (const [place, [b, v]] of acting.entries()) {
    checkpoint();
    const withV = pairing.map((row) => combine(field, v, row));
    for (const [a, u] of acting.slice(0, place)) {
      const value = combine(field, u, withV);
      if (value.size === 0) continue;
      yield [a, b, value];
      yield [b, a, negate(field, value)];
    }
  }
}

export const exteriorSquare = perAlgebra(<T>(L: Algebra<T>): Square<T> =>
  squareDualTo(L, 'w', [...coboundaries(L), ...lieClasses(L)]),
);

/**
 * The relations make x ⊗ x depend only on x modulo [L, L]; in characteristic 2 this also takes [t, t] = 0, which holds
 * as L ⊗ L is a Lie algebra. So a form on it is an alternating cocycle plus a form on L/[L, L].
 */
export const tensorSquare = perAlgebra(<T>(L: Algebra<T>): Square<T> =>
  squareDualTo(L, 't', [...coboundaries(L), ...lieClasses(L), ...abelianisationForms(L)]),
);
