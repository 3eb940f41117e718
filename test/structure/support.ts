import { Algebra } from '../../core/algebra/algebra.js';
import { range } from '../../core/control/arrays.js';
import { seededRandom } from '../../core/control/random.js';
import { changeBasis } from '../../core/algebra/constructions.js';
import { finiteGround } from '../../core/fields/ground.js';
import { primeField } from '../../core/fields/prime-field.js';
import { rationals } from '../../core/fields/rationals.js';
import { addScaled } from '../../core/linear/vector.js';

/** The table whose bracket of i and j has the integer terms [k, c], over Q or GF(p). */
export function table(p: number, dim: number, terms: (i: number, j: number) => number[][]): Algebra<any> {
  const field: any = p === 0 ? rationals : primeField(BigInt(p));
  const ground = p === 0 ? ({ kind: 'Q' } as const) : finiteGround(BigInt(p));
  const value = (i, j) =>
    terms(i, j).reduce((v, [k, c]) => addScaled(field, v, field.fromInteger(c), new Map([[k, field.one]])), new Map());
  return new Algebra(
    { field, ground, side: 'right' },
    range(dim).map((i) => `e${i + 1}`),
    range(dim).flatMap((i) => range(dim).map((j) => [i, j, value(i, j)] as const)),
  );
}

const termsOf = (L, i, j) => Array.from(L.product(i, j), ([k, c]: any) => [k, Number(c)]);

/** An integer table over Q, or modulo p. */
export const over = (p: number, L) => table(p, L.dim, (i, j) => termsOf(L, i, j));

/** L ⊗ K[t]/(tᵐ − c). */
export function current(L, m: number, c = 0) {
  const n = L.dim;
  return table(Number(L.field.characteristic), n * m, (i, j) => {
    const degree = Math.floor(i / n) + Math.floor(j / n);
    return termsOf(L, i % n, j % n).map(([k, x]) => [k + n * (degree % m), degree < m ? x : c * x]);
  });
}

/** The Leibniz algebra L ⊕ L′, where L′ is the adjoint module, acted on from the right only. */
export function hemisemidirect(L) {
  const n = L.dim;
  return table(Number(L.field.characteristic), 2 * n, (i, j) =>
    j >= n ? [] : termsOf(L, i % n, j).map(([k, c]) => [i < n ? k : k + n, c]),
  );
}

/** The same algebra after random elementary changes of basis. */
export function scrambled(L, seed = 1, steps = 3 * L.dim) {
  const random = seededRandom(seed);
  const basis = range(L.dim).map((i) => new Map<number, any>(L.unit(i)));
  for (let step = 0; step < steps && L.dim > 1; step++) {
    const i = random(L.dim);
    addScaled(L.field, basis[i], L.field.fromInteger(2 * random(2) - 1), basis[(i + 1 + random(L.dim - 1)) % L.dim]);
  }
  return changeBasis(L, basis)!;
}
