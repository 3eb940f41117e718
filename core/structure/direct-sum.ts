import { Refusal } from '../control/errors.js';
import { Algebra, checkDimension, type Product } from '../algebra/algebra.js';
import { isAlternating, isLeibniz } from '../algebra/identity.js';
import { checkOneGround } from '../fields/ground.js';
import { nameKey } from '../fields/names.js';
import { shift } from '../linear/vector.js';

/** L ⊕ M, on L's basis and then M's. */
export function directSum<T>(L: Algebra<T>, M: Algebra<T>): Algebra<T> {
  checkOneGround('construction/different-fields', 'directSum', L.ground, M.ground);
  checkDimension(L.dim + M.dim);
  const moved = Array.from(M.products(), ([i, j, v]): Product<T> => [i + L.dim, j + L.dim, shift(v, L.dim)]);
  const first = namesApart(L.names, L.field.parameters);
  const names = [...first, ...namesApart(M.names, [...first, ...L.field.parameters])];
  return new Algebra({ ...L, side: commonSide(L, M) }, names, [...L.products(), ...moved]);
}

function commonSide<T>(L: Algebra<T>, M: Algebra<T>): 'right' | 'left' {
  if (L.side === M.side) return L.side;
  const isSymmetric = (A: Algebra<T>): boolean =>
    isAlternating(A) || isLeibniz(new Algebra({ ...A, side: A.opposite().side }, A.names, A.products()));
  const [right, left] = L.side === 'right' ? [L, M] : [M, L];
  if (isAlternating(right)) return 'left';
  if (isSymmetric(left)) return 'right';
  if (isSymmetric(right)) return 'left';
  throw new Refusal(
    'construction/different-sides',
    'One summand satisfies only the left Leibniz identity and the other only the right, so their sum satisfies ' +
      'neither. Replace one of them by its opposite, as in directSum(L, opposite(M)).',
  );
}

/** The names as they are if none is taken. Else e1, e2, … number on after those taken, and other names get primes. */
function namesApart(names: readonly string[], taken: readonly string[]): readonly string[] {
  const keys = new Set(taken.map(nameKey));
  const isFree = (list: readonly string[]): boolean => list.every((name) => !keys.has(nameKey(name)));
  if (isFree(names)) return names;
  const stem = nameKey(names[0]).replace(/1$/, '');
  if (names.every((name, i) => nameKey(name) === stem + (i + 1)) && /\D$/.test(stem)) {
    let last = 0;
    while (keys.has(stem + (last + 1))) last++;
    const numbered = names.map((_, i) => stem + (last + i + 1));
    if (isFree(numbered)) return numbered;
  }
  let primed = names;
  while (!isFree(primed)) primed = primed.map((name) => `${name}'`);
  return primed;
}
