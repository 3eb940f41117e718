import { Refusal } from '../control/errors.js';
import type { IntegerResult, PlainVector } from '../results/result.js';

/** The witness has about n²/4 vectors, and a million is what fits in half a gigabyte. */
const LARGEST_SIZE = 2000;

/**
 * α of the upper-triangular n×n matrices over any field, without their table, by the construction of Ceballos, Núñez
 * and Tenorio (2009): from the last column down to column ⌊n/2⌋ + 1, add the column's matrix units and remove the
 * row's; then add the identity. Products of the units vanish, since no row index among them is a column index.
 */
export function alphaOfUpperTriangular(n: number): IntegerResult {
  if (n > LARGEST_SIZE) {
    throw new Refusal(
      'limit/witness',
      `The largest abelian subalgebra of upperTriangular(${n}) has too many basis vectors to write down; ` +
        `n may be at most ${LARGEST_SIZE}.`,
    );
  }
  const unit = (i: number, j: number): string => `X_{${i},${j}}`;
  const half = Math.floor(n / 2);
  const basis: PlainVector[] = [Object.fromEntries(Array.from({ length: n }, (_, i) => [unit(i + 1, i + 1), '1']))];
  for (let i = 1; i <= half; i++) for (let j = half + 1; j <= n; j++) basis.push({ [unit(i, j)]: '1' });
  return {
    kind: 'integer',
    value: basis.length,
    method:
      'The witness is the construction of Ceballos, Núñez and Tenorio (2009). By the bound of Schur and Jacobson ' +
      '(1944), no space of commuting n×n matrices over any field has dimension above ⌊n²/4⌋ + 1.',
    witness: { kind: 'subspace', dim: basis.length, basis },
  };
}
