import { getOrCreate, range } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';
import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { isPlainlyAlternating } from '../algebra/identity.js';
import type { Field } from '../fields/field.js';
import { combiner, primitive } from '../linear/combiner.js';
import { invert, type LinearMap } from '../linear/maps.js';
import { addEntry, type MutableVector, subtractVectors, type Vector } from '../linear/vector.js';
import { fastNullspace, fastSpan } from '../linear/modular.js';
import { generatorsOf, spanningWords } from './generators.js';
import { killingForm } from './killing.js';
import { flatten, unflatten } from './matrices.js';
import { bracketWith, rightForm } from './products.js';

/** A basis of the derivations, in reduced form as vectors of matrix entries. */
export const derivations = perAlgebra(<T>(algebra: Algebra<T>): readonly LinearMap<T>[] => {
  const L = rightForm(algebra);
  const spanning = hasOnlyInnerDerivations(L)
    ? range(L.dim).map((i) => L.rightMultiplication(L.unit(i)))
    : solveOnGenerators(L);
  return fastSpan(L.field, L.dim ** 2, spanning.map(flatten)).basis.map((v) => unflatten(v, L.dim));
});

/** Zassenhaus: this is so for a Lie algebra with a non-degenerate Killing form, in every characteristic. */
function hasOnlyInnerDerivations<T>(L: Algebra<T>): boolean {
  if (L.field.parameters.length > 0 || !isPlainlyAlternating(L)) return false;
  return fastSpan(L.field, L.dim, killingForm(L)).dim === L.dim;
}

/**
 * The unknowns are the images of the generators, which fix D on a basis of words. It is a derivation once
 * D[w, g] = [Dw, g] + [w, Dg] for all words w and generators g, since in a right algebra such g form a subalgebra.
 *
 * A vector that depends on the unknowns is flattened: coordinate k of the coefficient of unknown u is at u·n + k.
 */
function solveOnGenerators<T>(L: Algebra<T>): LinearMap<T>[] {
  const { field, dim: n } = L;
  const generators = generatorsOf(L);
  const offset = new Map(generators.map((g, t) => [g, t * n]));
  const times = new Map(generators.map((g) => [g, bracketWith(L, L.unit(g))]));
  const values: Vector<T>[] = [];
  const images: Vector<T>[] = [];
  const lefts: LinearMap<T>[] = [];
  const leibnizRule = (w: number, g: number): Vector<T> => {
    checkpoint();
    const sum: MutableVector<T> = new Map();
    const add = (u: number, v: Vector<T>): void => v.forEach((c, k) => addEntry(field, sum, u * n + k, c));
    for (const [u, v] of byUnknown(images[w], n)) add(u, times.get(g)!(v));
    lefts[w].forEach((v, j) => add(offset.get(g)! + j, v));
    return sum;
  };
  const defining = new Set<number>();
  for (const { parent, generator: g } of spanningWords(L)) {
    if (parent === undefined) {
      values.push(L.unit(g));
      images.push(new Map(range(n).map((k) => [(offset.get(g)! + k) * n + k, field.one])));
    } else {
      defining.add(parent * n + g);
      values.push(times.get(g)!(values[parent]));
      images.push(leibnizRule(parent, g));
    }
    lefts.push(L.leftMultiplication(values.at(-1)!));
  }
  const inWords = invert(field, values)!;
  const imageOfWords = combiner(field, images);
  const basisImages = inWords.map(imageOfWords);
  const imageOf = combiner(field, basisImages);
  function* equations(): Generator<Vector<T>> {
    for (const g of generators) {
      for (const w of range(n).filter((w) => !defining.has(w * n + g))) {
        const defect = subtractVectors(field, leibnizRule(w, g), imageOf(times.get(g)!(values[w])));
        yield* byCoordinate(defect, n).values();
      }
    }
  }
  const solutions = fastNullspace(field, generators.length * n, equations());
  return evaluate(field, basisImages, solutions.basis, generators.length * n);
}

function byUnknown<T>(flat: Vector<T>, n: number): Map<number, Vector<T>> {
  const parts = new Map<number, MutableVector<T>>();
  for (const [place, c] of flat)
    getOrCreate(parts, Math.floor(place / n), () => new Map<number, T>()).set(place % n, c);
  return parts;
}

function byCoordinate<T>(flat: Vector<T>, n: number): Map<number, Vector<T>> {
  const parts = new Map<number, MutableVector<T>>();
  for (const [place, c] of flat)
    getOrCreate(parts, place % n, () => new Map<number, T>()).set(Math.floor(place / n), c);
  return parts;
}

/** The matrices whose columns are these flattened vectors, at each of the values of the unknowns. */
function evaluate<T>(
  field: Field<T>,
  columns: readonly Vector<T>[],
  points: readonly Vector<T>[],
  unknowns: number,
): LinearMap<T>[] {
  const n = columns.length;
  const matrices = range(unknowns).map((): MutableVector<T> => new Map());
  columns.forEach((column, j) =>
    column.forEach((c, place) => matrices[Math.floor(place / n)].set((place % n) * n + j, c)),
  );
  const at = combiner(field, matrices);
  return points.map((point) => unflatten(at(primitive(field, point)), n));
}
