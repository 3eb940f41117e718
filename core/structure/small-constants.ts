import type { Algebra } from '../algebra/algebra.js';
import { integerTable } from '../algebra/integer-table.js';
import { range } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';
import { addScaled, type Vector } from '../linear/vector.js';
import { grading } from './grading.js';

/** The cube of structure constants is held whole. */
const LARGEST_DIMENSION = 140;

/**
 * A basis of the same lattice in which the structure constants are smaller, by steps eᵢ ← eᵢ ± eⱼ that lower the sum
 * of their squares, as in Seysen's reduction of lattices. Short vectors tend to be weight vectors. This only chooses
 * a basis; `undefined` if no step helps.
 */
export function basisWithSmallConstants<T>(L: Algebra<T>): Vector<T>[] | undefined {
  const { field, dim: n } = L;
  const isMixed =
    field.characteristic === 0n && n <= LARGEST_DIMENSION && 2 * new Set(grading(L).map(String)).size <= n;
  const table = isMixed ? integerTable(L) : undefined;
  if (table === undefined) return undefined;
  const cube = new Cube(n, table.rows);
  const basis = range(n).map((i) => L.unit(i));
  let steps = 0;
  for (let before = -1; steps > before && steps < n ** 3;) {
    before = steps;
    for (const [i, j] of cube.promisingSteps()) {
      checkpoint();
      const c = cube.improve(i, j);
      if (c === 0) continue;
      basis[i] = addScaled(field, new Map(basis[i]), field.fromInteger(c), basis[j]);
      steps++;
    }
  }
  return steps > 0 ? basis : undefined;
}

class Cube {
  private readonly entries: Float64Array;
  /** For each of the three indices: its stride, and those of the other two. */
  private readonly strides: readonly (readonly [number, number, number])[];

  constructor(
    private readonly n: number,
    rows: readonly Int32Array[],
  ) {
    this.entries = new Float64Array(n ** 3);
    this.strides = [
      [n * n, n, 1],
      [n, n * n, 1],
      [1, n * n, n],
    ];
    rows.forEach((row, i) => {
      for (let at = 0; at < row.length; at += 3) this.entries[(i * n + row[at]) * n + row[at + 1]] = row[at + 2];
    });
  }

  /** The pairs i, j for which a step is likely to help, best first. */
  promisingSteps(): [number, number][] {
    const { n } = this;
    const [first, second, third] = [0, 1, 2].map((axis) => this.gram(axis));
    const steps: { pair: [number, number]; gain: number }[] = [];
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        const at = Math.min(i, j) * n + Math.max(i, j);
        const slope = Math.abs(first[at] + second[at] - third[at]);
        const curvature = first[j * n + j] + second[j * n + j] + third[i * n + i];
        if (i !== j && slope > 0 && 3 * slope >= curvature) steps.push({ pair: [i, j], gain: 2 * slope - curvature });
      }
    }
    return steps.sort((a, b) => b.gain - a.gain).map(({ pair }) => pair);
  }

  /** Makes the step eᵢ ← eᵢ + ceⱼ if one helps, and returns c. */
  improve(i: number, j: number): number {
    const slope = this.dot(0, i, j) + this.dot(1, i, j) - this.dot(2, i, j);
    if (slope === 0) return 0;
    const curvature = this.dot(0, j, j) + this.dot(1, j, j) + this.dot(2, i, i);
    if (3 * Math.abs(slope) < curvature) return 0;
    const c = -Math.sign(slope) * Math.max(1, Math.round(Math.abs(slope) / curvature));
    if (this.step(i, j, c) < 0) return c;
    this.step(i, j, -c);
    return 0;
  }

  /** Returns the change in the sum of squares. */
  private step(i: number, j: number, c: number): number {
    return this.addSlice(0, i, j, c) + this.addSlice(1, i, j, c) + this.addSlice(2, j, i, -c);
  }

  /** All values of `dot` with i ≤ j. */
  private gram(axis: number): Float64Array {
    const { n, entries } = this;
    const [stride, outer, inner] = this.strides[axis];
    const gram = new Float64Array(n * n);
    const [places, values] = [new Int32Array(n), new Float64Array(n)];
    for (let fibre = 0; fibre < n * n; fibre++) {
      const start = Math.floor(fibre / n) * outer + (fibre % n) * inner;
      let count = 0;
      for (let i = 0; i < n; i++) {
        if (entries[start + i * stride] === 0) continue;
        places[count] = i;
        values[count++] = entries[start + i * stride];
      }
      for (let s = 0; s < count; s++)
        for (let t = s; t < count; t++) gram[places[s] * n + places[t]] += values[s] * values[t];
    }
    return gram;
  }

  private dot(axis: number, i: number, j: number): number {
    const { n, entries } = this;
    const [stride, outer, inner] = this.strides[axis];
    let sum = 0;
    for (let a = 0; a < n; a++) {
      for (let b = 0, at = a * outer; b < n; b++, at += inner)
        sum += entries[at + i * stride] * entries[at + j * stride];
    }
    return sum;
  }

  private addSlice(axis: number, to: number, from: number, c: number): number {
    const { n, entries } = this;
    const [stride, outer, inner] = this.strides[axis];
    let change = 0;
    for (let a = 0; a < n; a++) {
      for (let b = 0, at = a * outer; b < n; b++, at += inner) {
        const added = c * entries[at + from * stride];
        change += added * (2 * entries[at + to * stride] + added);
        entries[at + to * stride] += added;
      }
    }
    return change;
  }
}
