import { basisWithSmallConstants } from '../structure/small-constants.js';
import type { Algebra } from '../algebra/algebra.js';
import { isAlternating } from '../algebra/identity.js';
import { centraliser, centre } from '../algebra/subspaces.js';
import { range } from '../control/arrays.js';
import { equal } from '../fields/field.js';
import { compose, invert, type LinearMap, solver } from '../linear/maps.js';
import type { Subspace } from '../linear/subspace.js';
import { addVectors, combine, fromDense, negate, scale, sortedEntries, type Vector } from '../linear/vector.js';
import { radical } from '../structure/radical.js';
import { eigenspacesOf } from './layer-modules.js';

// A split semisimple Lie algebra is determined by the Cartan matrix of its Chevalley generators (Serre's theorem).

const MOST_SUMMED = 12;

interface Generators<T> {
  /** For each simple root, e and f with [[e, f], e] = 2e. */
  readonly pairs: readonly (readonly Vector<T>[])[];
  readonly cartanMatrix: readonly (readonly T[])[];
}

/** A common eigenspace of the chosen elements. */
interface WeightSpace<T> {
  readonly weight: readonly T[];
  readonly space: Subspace<T>;
}

export function isReductive<T>(L: Algebra<T>): boolean {
  return L.field.characteristic === 0n && isAlternating(L) && radical(L).dim === centre(L).dim;
}

/** An isomorphism of reductive Lie algebras, if a split Cartan subalgebra of each is found. */
export function matchRootSystems<T>(L: Algebra<T>, M: Algebra<T>): LinearMap<T> | undefined {
  const mine = chevalleyGenerators(L);
  const theirs = mine && chevalleyGenerators(M);
  if (mine === undefined || theirs === undefined) return undefined;
  const [A, B] = [mine.cartanMatrix, theirs.cartanMatrix];
  const extend = (images: readonly number[]): readonly number[] | undefined => {
    const i = images.length;
    const fits = (k: number): boolean =>
      !images.includes(k) &&
      images.every((l, j) => equal(L.field, A[i][j], B[k][l]) && equal(L.field, A[j][i], B[l][k]));
    return i === A.length
      ? images
      : range(B.length).reduce<readonly number[] | undefined>(
          (found, k) => found ?? (fits(k) ? extend([...images, k]) : undefined),
          undefined,
        );
  };
  const order = A.length === B.length ? extend([]) : undefined;
  if (order === undefined) return undefined;
  const generators = mine.pairs.flatMap((pair, i) => pair.map((x, side) => [x, theirs.pairs[order[i]][side]]));
  const words = [...centre(L).basis.map((z, k) => [z, centre(M).basis[k]]), ...generators];
  const span = L.span(words.map(([x]) => x));
  for (const [u, v] of words) {
    for (const [x, y] of generators) if (span.add(L.bracket(x, u))) words.push([L.bracket(x, u), M.bracket(y, v)]);
  }
  return compose(
    L.field,
    words.map(([, v]) => v),
    invert(
      L.field,
      words.map(([u]) => u),
    )!,
  );
}

/** The root spaces of a Cartan subalgebra whose eigenvalues can be written in the field. */
function rootSpaces<T>(L: Algebra<T>): WeightSpace<T>[] | undefined {
  const { field } = L;
  const short = basisWithSmallConstants(L) ?? [];
  let spaces: WeightSpace<T>[] = [{ weight: [], space: L.whole() }];
  for (let torus = centre(L); ;) {
    const commuting = centraliser(L, torus);
    if (commuting.dim === torus.dim) return spaces.filter(({ weight }) => weight.some((c) => !field.isZero(c)));
    let split: WeightSpace<T>[] | undefined;
    for (const h of candidates(L, [...short.filter((v) => commuting.has(v)), ...commuting.basis])) {
      split = torus.has(h) ? undefined : splitBy(L, spaces, h);
      if (split === undefined) continue;
      torus = torus.plus(L.span([h]));
      break;
    }
    if (split === undefined) return undefined;
    spaces = split;
  }
}

/** Elements of the span that may be diagonalisable. By Morozov's lemma h = [x, y] is, if [h, x] = 2x. */
function* candidates<T>(L: Algebra<T>, vectors: readonly Vector<T>[]): Generator<Vector<T>> {
  const { field } = L;
  for (const x of vectors) {
    const brackets = vectors.map((y) => L.bracket(x, y));
    const y = solver(
      field,
      brackets.map((h) => L.bracket(h, x)),
      L.dim,
    )(scale(field, field.fromInteger(2), x));
    if (y !== undefined) yield combine(field, y, brackets);
  }
  yield* vectors;
  for (const [k, x] of vectors.slice(0, MOST_SUMMED).entries())
    for (const y of vectors.slice(0, k)) yield addVectors(field, x, y);
}

function splitBy<T>(L: Algebra<T>, spaces: readonly WeightSpace<T>[], h: Vector<T>): WeightSpace<T>[] | undefined {
  const split: WeightSpace<T>[] = [];
  for (const { weight, space } of spaces) {
    const parts = eigenspacesOf(
      L.field,
      L.ground,
      space.basis.map((v) => space.coordinates(L.bracket(h, v))),
    );
    if (parts === undefined) return undefined;
    for (const { value, basis } of parts)
      split.push({ weight: [...weight, value], space: L.span(compose(L.field, space.basis, basis)) });
  }
  return split;
}

function chevalleyGenerators<T>(L: Algebra<T>): Generators<T> | undefined {
  const { field } = L;
  const spaces = rootSpaces(L);
  if (spaces === undefined) return undefined;
  const weights = spaces.map(({ weight }) => fromDense(field, weight));
  // In a basis of roots all roots have rational coordinates, which can be ordered.
  const coordinates = weights.map(solver(field, weights, spaces[0].weight.length)).map((v) => v!);
  const key = (v: Vector<T>): string =>
    sortedEntries(v)
      .map(([i, c]) => `${i} ${field.format(c)}`)
      .join();
  const vectors = new Map(coordinates.map((root, k) => [key(root), spaces[k].space.basis[0]]));
  const positive = coordinates.filter((root) => field.sign!(sortedEntries(root)[0][1]) > 0);
  const sums = new Set(positive.flatMap((a) => positive.map((b) => key(addVectors(field, a, b)))));
  const eigenvalue = (h: Vector<T>, e: Vector<T>): T => {
    const [[i, c]] = e;
    return field.div(L.bracket(h, e).get(i) ?? field.zero, c);
  };
  const pairs = positive
    .filter((root) => !sums.has(key(root)))
    .map((root) => {
      const [e, f] = [root, negate(field, root)].map((r) => vectors.get(key(r))!);
      return [e, scale(field, field.div(field.fromInteger(2), eigenvalue(L.bracket(e, f), e)), f)];
    });
  return { pairs, cartanMatrix: pairs.map(([e, f]) => pairs.map(([other]) => eigenvalue(L.bracket(e, f), other))) };
}
