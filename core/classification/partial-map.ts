import type { Algebra } from '../algebra/algebra.js';
import { isPlainlyAlternating } from '../algebra/identity.js';
import { compose, invert, type LinearMap } from '../linear/maps.js';
import { Subspace } from '../linear/subspace.js';
import { shift, type Vector } from '../linear/vector.js';

type VectorPair<T> = readonly [vector: Vector<T>, image: Vector<T>];

/**
 * An injective homomorphism from a subalgebra of L to M. By the Leibniz identity a linear map is one if it keeps the
 * products with generators.
 */
export class PartialMap<T> {
  private constructor(
    private readonly algebras: readonly [Algebra<T>, Algebra<T>],
    readonly generators: readonly VectorPair<T>[],
    /** For a basis of the domain. */
    readonly pairs: readonly VectorPair<T>[],
    /** The domain, the image and the graph. */
    private readonly spans: readonly Subspace<T>[],
  ) {}

  static empty<T>(L: Algebra<T>, M: Algebra<T>): PartialMap<T> {
    return new PartialMap([L, M], [], [], [L.span([]), M.span([]), new Subspace(L.field, L.dim + M.dim)]);
  }

  get domain(): Subspace<T> {
    return this.spans[0];
  }

  /** The extension that takes x to y, if there is one. */
  with(x: Vector<T>, y: Vector<T>): PartialMap<T> | undefined {
    const [L, M] = this.algebras;
    const [domain, image, graph] = this.spans.map((S) => S.copy());
    const pairs = [...this.pairs];
    const generators = [...this.generators, [x, y] as const];
    const isLie = this.algebras.every(isPlainlyAlternating);
    const fits = (u: Vector<T>, v: Vector<T>): boolean =>
      !graph.add(new Map([...u, ...shift(v, L.dim)])) || (domain.add(u) && image.add(v) && pairs.push([u, v]) > 0);
    if (!fits(x, y)) return undefined;
    for (const [k, [u, v]] of pairs.entries()) {
      for (const [s, t] of k < this.pairs.length ? generators.slice(-1) : generators) {
        if (!fits(L.bracket(u, s), M.bracket(v, t))) return undefined;
        if (!isLie && !fits(L.bracket(s, u), M.bracket(t, v))) return undefined;
      }
    }
    return new PartialMap(this.algebras, generators, pairs, [domain, image, graph]);
  }

  /** Once the domain is all of L. */
  matrix(): LinearMap<T> {
    const { field } = this.domain;
    const [from, to] = [0, 1].map((side) => this.pairs.map((pair) => pair[side]));
    return compose(field, to, invert(field, from)!);
  }
}
