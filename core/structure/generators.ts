import { range } from '../control/arrays.js';
import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { combiner } from '../linear/combiner.js';
import type { Subspace } from '../linear/subspace.js';
import type { Vector } from '../linear/vector.js';
import type { Operator } from './products.js';
import { reduceModulo, workingPrimes } from './reduction.js';

/**
 * The indices of a few basis vectors that generate the algebra. It never splits the case, and so may give more than
 * are needed. Brackets that span modulo a prime span over Q as well, so they are sought there.
 */
export const generatorsOf = perAlgebra(<T>(L: Algebra<T>): readonly number[] => {
  const reduced = reduceModulo(L, workingPrimes().next().value);
  return reduced === undefined ? findGenerators(L) : findGenerators(reduced);
});

function addIfPlainlyNew<T>(S: Subspace<T>, v: Vector<T>): boolean {
  if (v.size === 0 || S.dim === S.ambient) return false;
  const rest = S.reduce(v);
  return [...rest.values()].some((c) => S.field.knownNonZero(c)) && S.add(rest);
}

/** Greedy. The left-normed words in the generators span the subalgebra that they generate. */
function findGenerators<T>(L: Algebra<T>): number[] {
  const span = L.span([]);
  const words: Vector<T>[] = [];
  const offer = (word: Vector<T>): boolean => addIfPlainlyNew(span, word) && words.push(word) > 0;
  const generators: { index: number; times: Operator<T>; done: number }[] = [];
  // A basis vector that occurs in no product has to be a generator.
  const occurs = new Uint8Array(L.dim);
  for (const [, , value] of L.products()) for (const k of value.keys()) occurs[k] = 1;
  for (const index of range(L.dim).sort((i, j) => occurs[i] - occurs[j])) {
    if (!offer(L.unit(index))) continue;
    generators.push({
      index,
      times: combiner(
        L.field,
        range(L.dim).map((i) => L.product(i, index)),
      ),
      done: 0,
    });
    for (let known = 0; known < words.length && span.dim < L.dim;) {
      known = words.length;
      for (const g of generators) while (g.done < known) offer(g.times(words[g.done++]));
    }
  }
  return generators.map((g) => g.index);
}
