import { checkpoint } from '../control/clock.js';
import { range } from '../control/arrays.js';

/** A generator, or the bracket of two earlier words. Words are known by their index in the basis. */
export interface HallWord {
  readonly degree: number;
  readonly factors?: readonly [left: number, right: number];
}

/** An integer combination of Hall words. */
export type HallCombination = ReadonlyMap<number, bigint>;

/**
 * The Hall basis of the free Lie ring, modulo brackets of degree above `maxDegree`. The generators come first, and
 * the words are ordered by degree. [u, v] is a word when u > v and, if u = [a, b], also b ≤ v.
 */
export class HallBasis {
  readonly words: readonly HallWord[];
  private readonly indices = new Map<string, number>();
  private readonly known = new Map<string, HallCombination>();

  constructor(
    generators: number,
    readonly maxDegree: number,
  ) {
    const words: HallWord[] = range(maxDegree > 0 ? generators : 0).map(() => ({ degree: 1 }));
    const byDegree = [[], range(words.length)];
    for (let degree = 2; degree <= maxDegree && generators > 1; degree++) {
      const first = words.length;
      for (let u = 0; u < first; u++) {
        checkpoint();
        for (const v of byDegree[degree - words[u].degree]) {
          if (v >= u || v < (words[u].factors?.[1] ?? 0)) continue;
          this.indices.set(`${u},${v}`, words.length);
          words.push({ degree, factors: [u, v] });
        }
      }
      byDegree.push(range(words.length).slice(first));
    }
    this.words = words;
  }

  /** The normal form of the bracket of two words. */
  bracket(u: number, v: number): HallCombination {
    if (u === v || this.words[u].degree + this.words[v].degree > this.maxDegree) return new Map();
    if (u < v) return new Map(Array.from(this.bracket(v, u), ([w, c]) => [w, -c]));
    const key = `${u},${v}`;
    const word = this.indices.get(key);
    if (word !== undefined) return new Map([[word, 1n]]);
    if (!this.known.has(key)) this.known.set(key, this.rewrite(this.words[u].factors!, v));
    return this.known.get(key)!;
  }

  /** `[[x2, x1], x1]` */
  format(word: number, generatorNames: readonly string[]): string {
    const { factors } = this.words[word];
    return factors === undefined
      ? generatorNames[word]
      : `[${factors.map((w) => this.format(w, generatorNames)).join(', ')}]`;
  }

  /** [[a, b], v] = [[a, v], b] + [a, [b, v]] */
  private rewrite([a, b]: readonly [number, number], v: number): HallCombination {
    const sum = new Map<number, bigint>();
    const add = (c: bigint, terms: HallCombination): void =>
      terms.forEach((d, w) => sum.set(w, (sum.get(w) ?? 0n) + c * d));
    for (const [w, c] of this.bracket(a, v)) add(c, this.bracket(w, b));
    for (const [w, c] of this.bracket(b, v)) add(c, this.bracket(a, w));
    return new Map([...sum].filter(([, c]) => c !== 0n));
  }
}

/** The number of Hall words up to a degree, by Witt's formula rᵏ = Σ d·(words of degree d) over the divisors d of k. */
export function countHallWords(generators: number, maxDegree: number): bigint {
  if (generators <= 1) return BigInt(Math.min(generators, maxDegree));
  const weighted = [1n];
  while (weighted.length <= maxDegree) weighted.push(weighted.at(-1)! * BigInt(generators));
  let total = 0n;
  for (let d = 1; d <= maxDegree; d++) {
    total += weighted[d] / BigInt(d);
    for (let k = 2 * d; k <= maxDegree; k += d) weighted[k] -= weighted[d];
  }
  return total;
}
