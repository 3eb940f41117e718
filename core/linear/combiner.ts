import { type Field, fromRational } from '../fields/field.js';
import { abs, gcd, lcm } from '../fields/integers.js';
import { denominator, numerator, ratio, type Rational } from '../fields/rationals.js';
import { combine, type MutableVector, type Vector } from './vector.js';

/** Rational vectors times their common denominator. */
interface Cleared {
  readonly denominator: bigint;
  readonly rows: readonly (readonly bigint[])[];
}

function clearDenominators<T>(field: Field<T>, vectors: readonly Vector<T>[]): Cleared | undefined {
  let common = 1n;
  const rows: Rational[][] = [];
  for (const v of vectors) {
    const row: Rational[] = [];
    for (const c of v.values()) {
      const q = field.toRational(c);
      if (q === undefined) return undefined;
      if (typeof q !== 'bigint' && common % q.d !== 0n) common = lcm(common, q.d);
      row.push(q);
    }
    rows.push(row);
  }
  const cleared = (q: Rational): bigint => numerator(q) * (common / denominator(q));
  return { denominator: common, rows: common === 1n ? (rows as bigint[][]) : rows.map((row) => row.map(cleared)) };
}

/** A multiple of a rational vector whose entries are coprime integers. Any other vector is returned as it is. */
export function primitive<T>(field: Field<T>, v: Vector<T>): Vector<T> {
  const row = field.characteristic === 0n ? clearDenominators(field, [v])?.rows[0] : undefined;
  if (row === undefined) return v;
  const content = row.reduce((g, c) => (g === 1n ? g : gcd(c, g)), 0n);
  return new Map(Array.from(v.keys(), (i, t) => [i, field.fromInteger(row[t] / content)]));
}

const heightOf = (row: readonly bigint[]): bigint => row.reduce((most, c) => (abs(c) > most ? abs(c) : most), 0n);

/**
 * Prepares `combine` for many lists of coefficients. Dense rational data is summed in integers over one denominator,
 * and in machine integers where no sum can reach 2⁵³.
 */
export function combiner<T>(
  field: Field<T>,
  vectors: readonly Vector<T>[],
): (coefficients: Vector<T>) => MutableVector<T> {
  const isSparse = vectors.every((v) => v.size < 4);
  const cleared = isSparse ? undefined : clearDenominators(field, vectors);
  if (cleared === undefined) return (coefficients) => combine(field, coefficients, vectors);
  const places = vectors.map((v) => [...v.keys()]);
  const width = places.reduce((most, row) => row.reduce((m, i) => Math.max(m, i + 1), most), 0);
  const height = heightOf(cleared.rows.map(heightOf));
  const smallRows = height < 2n ** 53n ? cleared.rows.map((row) => row.map(Number)) : undefined;

  return (coefficients) => {
    const used = [...coefficients.keys()];
    const work = used.reduce((sum, i) => sum + places[i].length, 0);
    const factors = 8 * work < width ? undefined : clearDenominators(field, [coefficients]);
    if (factors === undefined) return combine(field, coefficients, vectors);
    const [row] = factors.rows;
    const sums =
      smallRows !== undefined && heightOf(row) * height * BigInt(row.length) < 2n ** 53n
        ? smallSums(used, row, places, smallRows, width)
        : largeSums(used, row, places, cleared.rows, width);
    const bottom = factors.denominator * cleared.denominator;
    const result: MutableVector<T> = new Map();
    for (let i = 0; i < width; i++) {
      const sum = sums[i];
      if (sum === 0 || sum === 0n) continue;
      const c = bottom === 1n ? field.fromInteger(sum) : fromRational(field, ratio(BigInt(sum), bottom));
      if (!field.knownZero(c)) result.set(i, c);
    }
    return result;
  };
}

type Rows<N> = readonly (readonly N[])[];

function smallSums(
  used: number[],
  factors: readonly bigint[],
  places: Rows<number>,
  rows: Rows<number>,
  width: number,
): number[] {
  const sums = new Array<number>(width).fill(0);
  for (let s = 0; s < used.length; s++) {
    const factor = Number(factors[s]);
    const at = places[used[s]];
    const row = rows[used[s]];
    for (let t = 0; t < at.length; t++) sums[at[t]] += factor * row[t];
  }
  return sums;
}

function largeSums(
  used: number[],
  factors: readonly bigint[],
  places: Rows<number>,
  rows: Rows<bigint>,
  width: number,
): bigint[] {
  const sums = new Array<bigint>(width).fill(0n);
  used.forEach((i, s) => rows[i].forEach((c, t) => (sums[places[i][t]] += factors[s] * c)));
  return sums;
}

/** f ∘ g, for matrices that may be dense. */
export function multiply<T>(field: Field<T>, f: readonly Vector<T>[], g: readonly Vector<T>[]): Vector<T>[] {
  return g.map(combiner(field, f));
}
