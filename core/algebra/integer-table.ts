import { abs } from '../fields/integers.js';
import { commonDenominator, type Rational, timesDenominator } from '../fields/rationals.js';
import { type Algebra, perAlgebra } from './algebra.js';

/** A table of small integers in typed arrays, for hot loops. */
export interface IntegerTable {
  /** Every entry of the algebra's table was multiplied by this; 1 in characteristic p, where they are residues. */
  readonly scale: bigint;
  /** The largest absolute value of an entry. */
  readonly height: number;
  /** rows[i] lists the terms of all [eᵢ, eⱼ] as flat triples j, k, c. */
  readonly rows: readonly Int32Array[];
  /** columns[j] lists the terms of all [eᵢ, eⱼ] as flat triples i, k, c. */
  readonly columns: readonly Int32Array[];
}

/** The entries that are not integers, if all are plainly rational. */
function fractionsIn<T>(L: Algebra<T>): Rational[] | undefined {
  const fractions: Rational[] = [];
  for (const row of L.rows) {
    for (const value of row.values()) {
      for (const c of value.values()) {
        const q = L.field.toRational(c);
        if (q === undefined) return undefined;
        if (typeof q !== 'bigint') fractions.push(q);
      }
    }
  }
  return fractions;
}

/** The least common denominator of a table, if its entries are plainly rational; 1 for residues. */
export const tableDenominator = perAlgebra(<T>(L: Algebra<T>): bigint | undefined => {
  const fractions = fractionsIn(L);
  return fractions && commonDenominator(fractions);
});

/** `undefined` if an entry is not rational or does not fit in 31 bits. */
export const integerTable = perAlgebra(<T>(L: Algebra<T>): IntegerTable | undefined => {
  const fractions = fractionsIn(L);
  const scale = fractions && commonDenominator(fractions, 2n ** 31n);
  if (scale === undefined || scale >= 2n ** 31n) return undefined;
  let height = 0n;
  const rows = L.rows.map((): number[] => []);
  const columns = L.rows.map((): number[] => []);
  for (const [i, j, value] of L.products()) {
    for (const [k, c] of value) {
      const entry = timesDenominator(L.field.toRational(c)!, scale);
      if (abs(entry) > height) height = abs(entry);
      rows[i].push(j, k, Number(entry));
      columns[j].push(i, k, Number(entry));
    }
  }
  if (height >= 2n ** 31n) return undefined;
  const pack = (line: number[]): Int32Array => new Int32Array(line);
  return { scale, height: Number(height), rows: rows.map(pack), columns: columns.map(pack) };
});
