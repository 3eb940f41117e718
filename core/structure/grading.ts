import { range } from '../control/arrays.js';
import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { numerator, type Rational, rationals } from '../fields/rationals.js';
import { primitive } from '../linear/combiner.js';
import { nullspace } from '../linear/maps.js';
import { addEntry, type Vector } from '../linear/vector.js';

/** Weights stay below this, so that sums of many of them are exact. */
const LARGEST_WEIGHT = 2 ** 31;

/**
 * The weight in Zʳ of each basis vector, in the finest grading for which the basis is homogeneous: every term of
 * [eᵢ, eⱼ] has weight wᵢ + wⱼ. It is solved over Z in every characteristic, so it gives a torus of automorphisms.
 * It holds for all parameter values, and never splits the case.
 */
export const grading = perAlgebra(<T>(L: Algebra<T>): readonly (readonly number[])[] => {
  function* equations(): Generator<Vector<Rational>> {
    for (const [i, j, value] of L.products()) {
      for (const k of value.keys()) {
        if (i > j && L.product(j, i).has(k)) continue;
        const equation = new Map<number, Rational>([[k, -1n]]);
        addEntry(rationals, equation, i, 1n);
        addEntry(rationals, equation, j, 1n);
        yield equation;
      }
    }
  }
  const coordinates = nullspace(rationals, L.dim, equations())
    .basis.map((v) => primitive(rationals, v))
    .map((v) => range(L.dim).map((i) => Number(numerator(v.get(i) ?? 0n))))
    .filter((weights) => weights.every((w) => Math.abs(w) < LARGEST_WEIGHT));
  return range(L.dim).map((i) => coordinates.map((weights) => weights[i]));
});
