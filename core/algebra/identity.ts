import { getOrCreate } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';
import {
  addScaled,
  addVectors,
  isPlainlyNonZero,
  isZeroVector,
  type MutableVector,
  type Vector,
} from '../linear/vector.js';
import { type Algebra, perAlgebra } from './algebra.js';
import { holdsInMachineIntegers } from './identity-kernel.js';

export type Triple = readonly [x: number, y: number, z: number];

export interface Defect<T> {
  readonly triple: Triple;
  /** The left side of the identity less the right. */
  readonly value: Vector<T>;
}

/**
 * The triples of basis vectors at which the algebra's own identity does not plainly hold:
 * [[x,y],z] = [[x,z],y] + [x,[y,z]] on the right, [x,[y,z]] = [[x,y],z] + [y,[x,z]] on the left.
 * It walks the non-zero products, and never splits the case.
 */
export function* defects<T>(L: Algebra<T>): Generator<Defect<T>> {
  if (L.side === 'left') {
    for (const { triple, value } of defects(L.opposite())) yield { triple: [triple[2], triple[1], triple[0]], value };
    return;
  }
  const { field, dim } = L;
  if (holdsInMachineIntegers(L, isPlainlyAlternating(L))) return;
  const sources = sourcesOf(L);
  for (const x of L.rows.keys()) {
    const sums = new Map<number, MutableVector<T>>();
    const add = (pair: number, c: T, v: Vector<T>): void =>
      void addScaled(
        field,
        getOrCreate(sums, pair, () => new Map<number, T>()),
        c,
        v,
      );
    for (const [y, xy] of L.rows[x]) {
      checkpoint();
      for (const [k, c] of xy) {
        for (const [z, kz] of L.rows[k]) {
          if (y === z) continue;
          add(y * dim + z, c, kz);
          add(z * dim + y, field.neg(c), kz);
        }
      }
      for (const [pair, c] of sources[y]) add(pair, field.neg(c), xy);
    }
    for (const [pair, value] of [...sums].filter(([, v]) => v.size > 0).sort((a, b) => a[0] - b[0])) {
      yield { triple: [x, Math.floor(pair / dim), pair % dim], value };
    }
  }
}

/** For each k, the products in which eₖ occurs. */
function sourcesOf<T>(L: Algebra<T>): [pair: number, c: T][][] {
  const sources = L.rows.map((): [number, T][] => []);
  for (const [y, z, value] of L.products()) for (const [k, c] of value) sources[k].push([y * L.dim + z, c]);
  return sources;
}

/** Whether all these vectors vanish. One that plainly does not settles it without a split of the case. */
export function allVanish<T>(L: Algebra<T>, vectors: Iterable<Vector<T>>): boolean {
  const doubtful: Vector<T>[] = [];
  for (const v of vectors) {
    if (isPlainlyNonZero(L.field, v)) return false;
    doubtful.push(v);
  }
  return doubtful.every((v) => isZeroVector(L.field, v));
}

/** Whether the table satisfies the Leibniz identity of its own side. */
export const isLeibniz = perAlgebra(<T>(L: Algebra<T>): boolean => {
  function* values(): Generator<Vector<T>> {
    for (const defect of defects(L)) yield defect.value;
  }
  return allVanish(L, values());
});

/** The [eᵢ, eᵢ] and [eᵢ, eⱼ] + [eⱼ, eᵢ] that are not plainly zero: they span the same space as all squares. */
export function* squares<T>(L: Algebra<T>): Generator<Vector<T>> {
  for (const [i, j, value] of L.products()) {
    if (i > j && L.rows[j].has(i)) continue;
    const square = i === j ? value : addVectors(L.field, value, L.product(j, i));
    if (square.size > 0) yield square;
  }
}

/** [x, x] = 0 for all x, which in characteristic 2 is more than antisymmetry. */
export const isAlternating = perAlgebra(<T>(L: Algebra<T>): boolean => allVanish(L, squares(L)));

/** Never splits the case. */
export const isPlainlyAlternating = perAlgebra(<T>(L: Algebra<T>): boolean => squares(L).next().done === true);

export function isLie<T>(L: Algebra<T>): boolean {
  return isAlternating(L) && isLeibniz(L);
}
