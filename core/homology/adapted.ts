import { range } from '../control/arrays.js';
import { Algebra, perAlgebra, type Product } from '../algebra/algebra.js';
import { integerTable } from '../algebra/integer-table.js';
import { fromRational } from '../fields/field.js';
import { ratio } from '../fields/rationals.js';
import { identityMap, type LinearMap } from '../linear/maps.js';
import { addScaled, type MutableVector } from '../linear/vector.js';
import { Descent } from './descent.js';

/** The same algebra in a basis in which its table is sparser. */
export interface Adapted<T> {
  readonly algebra: Algebra<T>;
  /** The new coordinates, as linear forms in the old ones. */
  readonly dual: LinearMap<T>;
}

/** A sweep takes about n⁴ steps. */
const LARGEST_DIMENSION = 80;
const SWEEPS = 60;

/** Undoes, as far as it can, a change of basis that made a rational table dense. */
export const adaptedBasis = perAlgebra(<T>(L: Algebra<T>): Adapted<T> | undefined => {
  const { field, dim: n } = L;
  const terms = termCount(L);
  const isDense = terms > 1.5 * L.rows.reduce((sum, row) => sum + row.size, 0);
  const table = isDense && n <= LARGEST_DIMENSION && field.characteristic === 0n ? integerTable(L) : undefined;
  if (table === undefined) return undefined;
  const entries = new Float64Array(n ** 3);
  table.rows.forEach((row, i) => {
    for (let t = 0; t < row.length; t += 3) entries[(i * n + row[t]) * n + row[t + 1]] = row[t + 2];
  });
  const descent = new Descent(entries, n);
  for (let sweep = 0; sweep < SWEEPS; sweep++) if (!descent.sweep()) break;
  const products = range(n * n).map((pair): Product<T> => {
    const value: MutableVector<T> = new Map();
    for (let k = 0; k < n; k++) {
      const c = entries[pair * n + k];
      if (c !== 0) value.set(k, fromRational(field, ratio(BigInt(c), table.scale)));
    }
    return [Math.floor(pair / n), pair % n, value];
  });
  const algebra = new Algebra(L, L.names, products);
  const dual = identityMap(field, n).map((form) => new Map(form));
  for (const [a, b, t] of descent.shears) addScaled(field, dual[b], field.fromInteger(-t), dual[a]);
  return termCount(algebra) < terms ? { algebra, dual } : undefined;
});

export function termCount<T>(L: Algebra<T>): number {
  let terms = 0;
  for (const row of L.rows) for (const value of row.values()) terms += value.size;
  return terms;
}
