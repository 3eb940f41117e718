import { getOrCreate, range } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';

/** Exterior powers give Chevalley–Eilenberg homology, and tensor powers Leibniz homology. */
export type Power = 'exterior' | 'tensor';

/** A basis element of a power of L, as the indices of its factors. They ascend in an exterior power. */
export type Chain = Int32Array;

/** The chains of total weight zero, in the powers of a space with one weight for each basis vector. */
export class Chains {
  private readonly n: number;
  private readonly byWeight = new Map<number, number[]>();
  /** The least and the greatest weight from each index on. */
  private readonly least: number[];
  private readonly greatest: number[];
  /** A factor eᵢ in place t adds digits[t][i] to a chain's key. */
  private readonly digits: Float64Array[] = [];

  constructor(
    readonly power: Power,
    private readonly weights: readonly number[],
    topDegree: number,
  ) {
    const n = (this.n = weights.length);
    weights.forEach((weight, i) => getOrCreate(this.byWeight, weight, () => []).push(i));
    this.least = [...weights];
    this.greatest = [...weights];
    for (let i = n - 2; i >= 0; i--) {
      this.least[i] = Math.min(this.least[i], this.least[i + 1]);
      this.greatest[i] = Math.max(this.greatest[i], this.greatest[i + 1]);
    }
    // Base n for tensors; for wedges the combinatorial number system, whose digits are binomial coefficients.
    this.digits.push(Float64Array.from(range(n)));
    for (let t = 1; t < topDegree; t++) {
      const [below, row] = [this.digits[t - 1], new Float64Array(n)];
      for (let i = 1; i < n; i++) row[i] = power === 'tensor' ? n * below[i] : row[i - 1] + below[i - 1];
      this.digits.push(row);
    }
  }

  /** Tells apart the chains of one degree, provided that the whole power has dimension below 2⁵³. */
  key(chain: Chain): number {
    let key = 0;
    for (let t = 0; t < chain.length; t++) key += this.digits[t][chain[t]];
    return key;
  }

  /** Overwrites `chain` with the one of its length that has this key. */
  fill(chain: Chain, key: number): Chain {
    for (let t = chain.length - 1; t >= 0; t--) {
      const digits = this.digits[t];
      let low = 0;
      for (let high = this.n - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (digits[middle] <= key) low = middle;
        else high = middle - 1;
      }
      chain[t] = low;
      key -= digits[low];
    }
    return chain;
  }

  /** The keys of a degree, in order, sorted into `count` parts by the sum of their factors' labels modulo `count`. */
  parts(degree: number, labels: readonly number[], count: number): number[][] {
    const parts = range(count).map((): number[] => []);
    this.forEach(degree, (chain) => {
      let label = 0;
      for (let t = 0; t < degree; t++) label += labels[chain[t]];
      parts[label % count].push(this.key(chain));
    });
    return parts;
  }

  /**
   * Visits the chains of a positive degree in lexicographic order, in one array that is overwritten.
   * Gives up, with `false`, once the search has taken more than `steps` steps.
   */
  forEach(degree: number, visit: (chain: Chain) => void, steps = Infinity): boolean {
    const { n, weights, least, greatest } = this;
    const ascends = this.power === 'exterior';
    const chain = new Int32Array(degree);
    let [taken, nextCheck] = [0, 0];
    const extend = (t: number, from: number, sum: number): void => {
      const left = degree - t;
      if (++taken > nextCheck) {
        nextCheck = taken + 256;
        checkpoint();
      }
      if (from >= n || sum + left * least[from] > 0 || sum + left * greatest[from] < 0) return;
      if (left === 1) return finish(from, this.byWeight.get(0 - sum) ?? []);
      for (let i = from; i < (ascends ? n - left + 1 : n) && taken <= steps; i++) {
        chain[t] = i;
        extend(t + 1, ascends ? i + 1 : 0, sum + weights[i]);
      }
    };
    const finish = (from: number, candidates: readonly number[]): void => {
      let first = candidates.length;
      while (first > 0 && candidates[first - 1] >= from) first--;
      taken += candidates.length - first;
      for (let c = first; c < candidates.length; c++) {
        chain[degree - 1] = candidates[c];
        visit(chain);
      }
    };
    extend(0, 0, 0);
    return taken <= steps;
  }

  /**
   * The terms of d(x₁ ⊗ … ⊗ xₙ) = Σ (−1)ʲ x₁ ⊗ … ⊗ [xᵢ, xⱼ] ⊗ … x̂ⱼ … ⊗ xₙ over i < j, and of the same on wedges.
   * The table is that of a right algebra.
   */
  boundary<C>(table: TermTable<C>, chain: Chain, emit: (key: number, c: C) => void): void {
    for (let i = 0; i < chain.length - 1; i++) {
      const row = table[chain[i]];
      for (let j = i + 1; j < chain.length; j++) {
        const terms = chain[j] < row.length ? row[chain[j]] : undefined;
        if (terms === undefined) continue;
        for (let t = 0; t < terms.length; t++) {
          if (this.power === 'tensor') this.tensorTerm(chain, i, j, terms[t], emit);
          else this.wedgeTerm(chain, i, j, terms[t], emit);
        }
      }
    }
  }

  private tensorTerm<C>(chain: Chain, i: number, j: number, term: Term<C>, emit: (key: number, c: C) => void): void {
    let key = 0;
    for (let s = 0, t = 0; s < chain.length; s++) if (s !== j) key += this.digits[t++][s === i ? term.index : chain[s]];
    emit(key, j % 2 === 1 ? term.c : term.negated);
  }

  private wedgeTerm<C>(chain: Chain, i: number, j: number, term: Term<C>, emit: (key: number, c: C) => void): void {
    let key = 0;
    let place = 0;
    for (let s = 0, t = 0; s < chain.length; s++) {
      if (s === i || s === j) continue;
      if (chain[s] === term.index) return;
      if (chain[s] < term.index) key += this.digits[place++][chain[s]];
      else key += this.digits[t + 1][chain[s]];
      t++;
    }
    // Sorting moves the bracket from place i to `place`.
    emit(key + this.digits[place][term.index], (i + j + place) % 2 === 1 ? term.c : term.negated);
  }
}

/** The term c·e_index of a product. */
export interface Term<C> {
  readonly index: number;
  readonly c: C;
  readonly negated: C;
}

/** The terms of [eᵢ, eⱼ] at [i][j], where it is not zero. */
export type TermTable<C> = readonly (readonly (readonly Term<C>[] | undefined)[])[];
