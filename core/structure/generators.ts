import { range } from '../control/arrays.js';
import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import type { Subspace } from '../linear/subspace.js';
import type { Vector } from '../linear/vector.js';
import { bracketWith, type Operator } from './products.js';
import { reduceModulo, workingPrimes } from './reduction.js';

/** The basis vector `generator`, or the bracket [w, generator] for the earlier word w at the index `parent`. */
export interface SpanningWord {
  readonly parent?: number;
  readonly generator: number;
}

/**
 * A basis of left-normed words in a few of the basis vectors. It never splits the case, and so may use more
 * generators than it needs. Words that are independent modulo a prime are independent, so they are sought there.
 */
export const spanningWords = perAlgebra(<T>(L: Algebra<T>): readonly SpanningWord[] => {
  const reduced = reduceModulo(L, workingPrimes().next().value);
  return reduced === undefined ? findWords(L) : findWords(reduced);
});

/** The indices of basis vectors that generate the algebra. */
export function generatorsOf<T>(L: Algebra<T>): number[] {
  return spanningWords(L).flatMap(({ parent, generator }) => (parent === undefined ? [generator] : []));
}

function addIfPlainlyNew<T>(S: Subspace<T>, v: Vector<T>): boolean {
  if (v.size === 0 || S.dim === S.ambient) return false;
  const rest = S.reduce(v);
  return [...rest.values()].some((c) => S.field.knownNonZero(c)) && S.add(rest);
}

function findWords<T>(L: Algebra<T>): SpanningWord[] {
  const span = L.span([]);
  const words: SpanningWord[] = [];
  const values: Vector<T>[] = [];
  const generators: { generator: number; times: Operator<T>; done: number }[] = [];
  const offer = (word: SpanningWord, value: Vector<T>): boolean => {
    if (!addIfPlainlyNew(span, value)) return false;
    words.push(word);
    values.push(value);
    return true;
  };
  // A basis vector that occurs in no product has to be a generator.
  const occurring = new Set(Array.from(L.products(), ([, , value]) => [...value.keys()]).flat());
  const candidates = range(L.dim).sort((i, j) => Number(occurring.has(i)) - Number(occurring.has(j)));
  for (const generator of candidates) {
    if (!offer({ generator }, L.unit(generator))) continue;
    generators.push({ generator, times: bracketWith(L, L.unit(generator)), done: 0 });
    // In rounds, so that the words stay short and their coefficients small.
    for (let known = 0; known < words.length && span.dim < L.dim;) {
      known = words.length;
      for (const g of generators) {
        for (; g.done < known; g.done++) offer({ parent: g.done, generator: g.generator }, g.times(values[g.done]));
      }
    }
  }
  return words;
}
