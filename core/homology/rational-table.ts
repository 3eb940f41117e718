import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { lcm } from '../fields/integers.js';
import { denominator, numerator, type Rational } from '../fields/rationals.js';

/** The least common denominator of a table, if its entries are plainly rational; 1 for residues. */
export const commonDenominator = perAlgebra(<T>(L: Algebra<T>): bigint | undefined => {
  let common = 1n;
  for (const row of L.rows) {
    for (const value of row.values()) {
      for (const c of value.values()) {
        const q = L.field.toRational(c);
        if (q === undefined) return undefined;
        if (typeof q !== 'bigint' && common % q.d !== 0n) common = lcm(common, q.d);
      }
    }
  }
  return common;
});

export function timesDenominator(q: Rational, common: bigint): bigint {
  return numerator(q) * (common / denominator(q));
}

export function termCount<T>(L: Algebra<T>): number {
  let terms = 0;
  for (const row of L.rows) for (const value of row.values()) terms += value.size;
  return terms;
}

/** Whether most products have several terms, as they do after a change of basis. */
export function isDense<T>(L: Algebra<T>): boolean {
  return termCount(L) > 1.5 * L.rows.reduce((sum, row) => sum + row.size, 0);
}
