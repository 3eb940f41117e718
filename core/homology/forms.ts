import type { Algebra } from '../algebra/algebra.js';
import { rowsOf } from '../linear/maps.js';
import type { MutableVector, Vector } from '../linear/vector.js';
import type { Power } from './chains.js';
import { Complex } from './complex.js';

/** A bilinear form on an algebra of dimension n: its value at (eᵢ, eⱼ) is the coordinate i·n + j. */
export type Form<T> = Vector<T>;

/** The coordinates of the bracket. They span the coboundaries. */
export function coboundaries<T>(L: Algebra<T>): Form<T>[] {
  const forms = L.names.map((): MutableVector<T> => new Map());
  for (const [i, j, value] of L.products()) for (const [k, c] of value) forms[k].set(i * L.dim + j, c);
  return forms.filter((form) => form.size > 0);
}

/** For each pair i·n + j, the values of all the forms on it. */
export function valuesByPair<T>(forms: readonly Form<T>[]): ReadonlyMap<number, Vector<T>> {
  return rowsOf(forms);
}

/**
 * Cocycles whose classes are a basis of H² or HL² with trivial coefficients. Each class has exactly one cocycle that
 * vanishes on chosen pairs whose products are a basis of [L, L], so those pairs are left out of the equations.
 */
export function cocycleClasses<T>(L: Algebra<T>, power: Power): Form<T>[] {
  const { field, dim: n } = L;
  const complex = new Complex(L.asRight(), power, 2);
  const chosen = complex.boundary(2, complex.keys(1, new Set())).independent();
  const keys: number[] = [];
  const pairs: [number, number][] = [];
  complex.chains.forEach(2, (chain) => {
    const key = complex.chains.key(chain);
    if (chosen.has(key)) return;
    keys.push(key);
    pairs.push(L.side === 'left' && power === 'tensor' ? [chain[1], chain[0]] : [chain[0], chain[1]]);
  });
  return complex
    .boundary(3, keys)
    .cocycles()
    .map((cocycle) => {
      const form: MutableVector<T> = new Map();
      for (const [column, c] of cocycle) {
        const [i, j] = pairs[column];
        form.set(i * n + j, c);
        if (power === 'exterior') form.set(j * n + i, field.neg(c));
      }
      return form;
    });
}
