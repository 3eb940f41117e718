import { checkpoint } from '../control/clock.js';
import type { Algebra } from './algebra.js';
import { integerTable } from './integer-table.js';

/** The kernel keeps two arrays of this size squared. */
const LARGEST_DIMENSION = 1500;

/**
 * Proves the right identity in machine integers. `false` means that it fails or that the table does not fit them.
 * Each sum has at most 3n terms of size height², which is kept below 2⁵³, so nothing is rounded.
 */
export function holdsInMachineIntegers<T>(L: Algebra<T>, alternating: boolean): boolean {
  const n = L.dim;
  const table = n <= LARGEST_DIMENSION ? integerTable(L) : undefined;
  if (table === undefined || 3n * BigInt(n) * BigInt(table.height) ** 2n >= 2n ** 53n) return false;
  // A multiple of a larger p that is below 2⁵³ is zero.
  const modulus = L.field.characteristic < 2n ** 53n ? Number(L.field.characteristic) : 0;
  const { rows } = table;
  // Where the terms of [eᵢ, eⱼ] begin in rows[i].
  const starts = new Int32Array(n * n).fill(-1);
  rows.forEach((row, i) => {
    for (let t = row.length - 3; t >= 0; t -= 3) starts[i * n + row[t]] = t;
  });
  // For fixed x and y: the coefficient of eₘ in the defect at (x, y, z), at z·n + m.
  const sums = new Float64Array(n * n);
  const touched = new Int32Array(n * n);
  const isTouched = new Uint8Array(n * n);
  let count = 0;

  const addTerm = (place: number, c: number): void => {
    sums[place] += c;
    if (isTouched[place] === 1) return;
    isTouched[place] = 1;
    touched[count++] = place;
  };
  const addProduct = (z: number, c: number, i: number, j: number): void => {
    const row = rows[i];
    for (let t = starts[i * n + j]; t >= 0 && t < row.length && row[t] === j; t += 3)
      addTerm(z * n + row[t + 1], c * row[t + 2]);
  };

  for (let x = 0; x < n; x++) {
    checkpoint();
    const rowX = rows[x];
    // The defect of an alternating table is alternating, so x < y < z is enough.
    for (let y = alternating ? x + 1 : 0; y < n && rowX.length > 0; y++) {
      const least = alternating ? y + 1 : 0;
      const rowY = rows[y];
      for (let s = starts[x * n + y]; s >= 0 && s < rowX.length && rowX[s] === y; s += 3) {
        const row = rows[rowX[s + 1]];
        for (let t = 0; t < row.length; t += 3)
          if (row[t] >= least) addTerm(row[t] * n + row[t + 1], rowX[s + 2] * row[t + 2]);
      }
      for (let t = 0; t < rowX.length; t += 3) if (rowX[t] >= least) addProduct(rowX[t], -rowX[t + 2], rowX[t + 1], y);
      for (let t = 0; t < rowY.length; t += 3) if (rowY[t] >= least) addProduct(rowY[t], -rowY[t + 2], x, rowY[t + 1]);
      while (count > 0) {
        const place = touched[--count];
        if (sums[place] !== 0 && (modulus === 0 || sums[place] % modulus !== 0)) return false;
        sums[place] = isTouched[place] = 0;
      }
    }
  }
  return true;
}
