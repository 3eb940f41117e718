import { basisWithSmallConstants } from '../structure/small-constants.js';
import type { Algebra } from '../algebra/algebra.js';
import { isAlternating } from '../algebra/identity.js';
import { centraliser, centre } from '../algebra/subspaces.js';
import { range } from '../control/arrays.js';
import { seededRandom } from '../control/random.js';
import { equal } from '../fields/field.js';
import { compose, type LinearMap, solver } from '../linear/maps.js';
import type { Subspace } from '../linear/subspace.js';
import { addVectors, combine, fromDense, scale, type Vector, ZERO_VECTOR } from '../linear/vector.js';
import { radical } from '../structure/radical.js';
import { eigenspacesOf, primaryKernels } from './layer-modules.js';
import { PartialMap } from './partial-map.js';

// A split semisimple Lie algebra is determined by the Cartan matrix of its Chevalley generators (Serre's theorem).
// So are the classical ones in characteristic 5 or more. What is found is checked, and a failure proves nothing.

const MOST_SUMMED = 12;
const CARTAN_INTEGERS = [0, 1, -1, 2, -2, 3, -3];
const RANDOM_ELEMENTS = 40;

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
  return ![2n, 3n].includes(L.field.characteristic) && isAlternating(L) && radical(L).dim === centre(L).dim;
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
  let φ: PartialMap<T> | undefined = PartialMap.empty(L, M);
  for (const [i, pair] of mine.pairs.entries())
    pair.forEach((x, side) => (φ = φ?.with(x, theirs.pairs[order[i]][side])));
  centre(L).basis.forEach((z, k) => (φ = φ?.domain.has(z) ? φ : φ?.with(z, centre(M).basis[k])));
  return φ?.domain.dim === L.dim ? φ.matrix() : undefined;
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
    for (const h of candidates(L, [...short.filter((v) => commuting.has(v)), ...commuting.basis], commuting)) {
      split = torus.has(h) ? undefined : splitBy(L, spaces, h);
      if (split === undefined) continue;
      torus = torus.plus(L.span([h]));
      break;
    }
    if (split === undefined) return undefined;
    spaces = split;
  }
}

/** Elements of a subalgebra that may be diagonalisable. By Morozov's lemma h = [x, y] is, if [h, x] = 2x. */
function* candidates<T>(L: Algebra<T>, vectors: readonly Vector<T>[], subalgebra: Subspace<T>): Generator<Vector<T>> {
  const { field } = L;
  function* neutralElements(elements: readonly Vector<T>[]): Generator<Vector<T>> {
    for (const x of elements) {
      const brackets = vectors.map((y) => L.bracket(x, y));
      const images = brackets.map((h) => L.bracket(h, x));
      const y = solver(field, images, L.dim)(scale(field, field.fromInteger(2), x));
      if (y !== undefined) yield combine(field, y, brackets);
    }
  }
  yield* neutralElements(vectors);
  yield* vectors;
  for (const [k, x] of vectors.slice(0, MOST_SUMMED).entries())
    for (const y of vectors.slice(0, k)) yield addVectors(field, x, y);
  if (field.characteristic === 0n) return;
  // Over a finite field a random element often has an eigenvalue other than zero, and its eigenvector is nilpotent.
  const random = seededRandom(subalgebra.dim);
  for (let k = 0; k < RANDOM_ELEMENTS; k++) {
    const weights = vectors.map(() => field.fromInteger(random(2 ** 27)));
    const x = combine(field, fromDense(field, weights), vectors);
    const onSubalgebra = subalgebra.basis.map((v) => subalgebra.coordinates(L.bracket(x, v)));
    const eigenvectors = primaryKernels(field, onSubalgebra).map(([v]) => v);
    yield* neutralElements(compose(field, subalgebra.basis, eigenvectors));
    yield x;
  }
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
  if (spaces === undefined || spaces.some(({ space }) => space.dim > 1)) return undefined;
  const eigenvalue = (h: Vector<T>, e: Vector<T>): T => {
    const [[i, c]] = e;
    return field.div(L.bracket(h, e).get(i) ?? field.zero, c);
  };
  const triples = spaces.flatMap(({ weight, space }) => {
    const opposite = spaces.find((other) => other.weight.every((c, k) => field.isZero(field.add(c, weight[k]))));
    const [e, f] = [space.basis[0], opposite?.space.basis[0] ?? ZERO_VECTOR];
    const length = eigenvalue(L.bracket(e, f), e);
    if (field.isZero(length)) return [];
    const scaled = scale(field, field.div(field.fromInteger(2), length), f);
    return [{ e, f: scaled, h: L.bracket(e, scaled) }];
  });
  // The values of a root on the coroots are small integers, by which the roots can be ordered.
  const integerAt = (h: Vector<T>, e: Vector<T>): number => {
    const value = eigenvalue(h, e);
    return CARTAN_INTEGERS.find((c) => equal(field, value, field.fromInteger(c))) ?? NaN;
  };
  const coroots = L.span([]);
  const basis = triples.filter(({ h }) => coroots.add(h));
  const roots = triples.map((triple) => ({ ...triple, values: basis.map(({ h }) => integerAt(h, triple.e)) }));
  const positive = roots.filter(({ values }) => (values.find((c) => c !== 0) ?? 0) > 0);
  const sums = new Set(positive.flatMap((a) => positive.map((b) => a.values.map((c, k) => c + b.values[k]).join())));
  const simple = positive.filter(({ values }) => !sums.has(values.join()));
  return {
    pairs: simple.map(({ e, f }) => [e, f]),
    cartanMatrix: simple.map(({ h }) => simple.map(({ e }) => eigenvalue(h, e))),
  };
}
