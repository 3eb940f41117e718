import type { Algebra } from '../algebra/algebra.js';
import { formatVector, plainMap } from '../algebra/plain.js';
import { range } from '../control/arrays.js';
import { attempt, checkpoint } from '../control/clock.js';
import { power } from '../fields/field.js';
import { type Ground, isAlgebraicallyClosed } from '../fields/ground.js';
import { invert, type LinearMap } from '../linear/maps.js';
import { combine, equalVectors, fromDense } from '../linear/vector.js';
import { findAlgebraicPoint } from '../polynomials/algebraic-point.js';
import { radicandsIn } from '../polynomials/constants.js';
import type { AlgebraicPoint } from '../polynomials/point.js';
import { PointField } from '../polynomials/point-field.js';
import type { Polynomial } from '../polynomials/ring.js';
import { solveOver } from '../polynomials/solve.js';
import type { MapResult } from '../results/result.js';
import { type Branch, branchesOf } from './branching.js';
import type { Problem } from './elimination.js';
import type { Matrix } from './polynomial-matrices.js';

/** What a search for something came to. `exists` is a proof without an example. */
export type Outcome<F> =
  | { readonly status: 'found'; readonly found: F; readonly isRational: boolean }
  | { readonly status: 'exists'; readonly method: string }
  | { readonly status: 'unknown'; readonly reason: string }
  | { readonly status: 'none' };

export const NONE = { status: 'none' } as const;

/** How long to go on looking for a rational solution when there is another. */
export const RATIONAL_MS = 1000;
const LARGEST_DEGREE = 256;

export function isBest<F>(outcome: Outcome<F>): boolean {
  return outcome.status === 'found' && outcome.isRational;
}

/** The outcome of a search through two parts. */
export function better<F>(first: Outcome<F>, second: Outcome<F>): Outcome<F> {
  const worth = (outcome: Outcome<F>): number =>
    ['none', 'unknown', 'exists', 'found'].indexOf(outcome.status) + Number(isBest(outcome));
  return worth(second) > worth(first) ? second : first;
}

/** The outcome of a search through all the parts, which are worked out one at a time. */
export function bestOf<F>(outcomes: Iterator<Outcome<F>>): Outcome<F> {
  let best: Outcome<F> = NONE;
  const goOn = (until: (outcome: Outcome<F>) => boolean): void => {
    for (let next; !until(best) && !(next = outcomes.next()).done;) best = better(best, next.value);
  };
  goOn(({ status }) => status === 'found');
  attempt(RATIONAL_MS, () => goOn(isBest));
  return best;
}

/** The values of the unknowns, in a field that holds them. */
export class Solution<T> {
  readonly field: PointField<T>;
  readonly values: Polynomial<T>[];

  constructor(ground: Ground, point: AlgebraicPoint<T>, { replacements }: Branch<T>, taken: readonly string[]) {
    this.field = new PointField(ground, point, taken);
    this.values = [...point.coordinates];
    for (const { variable, top, bottom } of replacements.toReversed())
      this.values[variable] = this.quotient(top, bottom);
  }

  readonly embed = (c: T): Polynomial<T> => this.field.embed(c);

  quotient(top: Polynomial<T>, bottom: Polynomial<T>): Polynomial<T> {
    return this.field.div(this.at(top, this.embed), this.at(bottom, this.embed));
  }

  /** @param scalar The value of a coefficient. */
  mapAt<C>(matrix: Matrix<C>, scalar: (c: C) => Polynomial<T>): LinearMap<Polynomial<T>> {
    return range(matrix.length).map((j) =>
      fromDense(
        this.field,
        matrix.map((row) => this.at(row[j], scalar)),
      ),
    );
  }

  private at<C>(f: Polynomial<C>, scalar: (c: C) => Polynomial<T>): Polynomial<T> {
    const { field, values } = this;
    checkpoint();
    const times = (c: Polynomial<T>, e: number, v: number): Polynomial<T> =>
      e === 0 ? c : field.mul(c, power(field, values[v], BigInt(e)));
    return f.reduce((sum, term) => field.add(sum, term.monomial.reduce(times, scalar(term.coefficient))), field.zero);
  }
}

/**
 * Solves over the ground field, without new irrationalities if that is soon done.
 * @param taken Names that roots may not have.
 */
export function solve<T>(ground: Ground, problem: Problem<T>, taken: readonly string[]): Outcome<Solution<T>> {
  const { field } = problem.ring;
  const radicands = (polys: readonly Polynomial<T>[]): bigint[] =>
    field.parameters.length > 0
      ? []
      : radicandsIn(
          field,
          polys.flat().map((term) => term.coefficient),
        );
  function* outcomes(): Generator<Outcome<Solution<T>>> {
    for (const branch of branchesOf(ground, problem)) {
      const answer = solveOver(ground, branch.system, { point: true, maxDegree: LARGEST_DEGREE });
      if (answer.status !== 'solvable') yield answer;
      else {
        const point =
          answer.point ??
          (isAlgebraicallyClosed(ground) ? findAlgebraicPoint(ground, branch.system, LARGEST_DEGREE) : undefined);
        if (point === undefined) yield { status: 'exists', method: answer.method };
        else {
          const isRational =
            point.roots.length === 0 && radicands(point.coordinates).length <= radicands(problem.equations).length;
          yield { status: 'found', found: new Solution(ground, point, branch, taken), isRational };
        }
      }
    }
  }
  return bestOf(outcomes());
}

export type Isomorphism = Pick<MapResult, 'map' | 'roots' | 'notes'>;

/** As plain data, once it has been checked against the tables as they were given. */
export function verified<T>(
  field: PointField<T>,
  L: Algebra<Polynomial<T>>,
  M: Algebra<Polynomial<T>>,
  f: LinearMap<Polynomial<T>>,
): Isomorphism {
  const keeps = (i: number, j: number): boolean =>
    equalVectors(field, combine(field, L.product(i, j), f), M.bracket(f[i], f[j]));
  const keepsAll = range(L.dim).every((i) => (checkpoint(), range(L.dim).every((j) => keeps(i, j))));
  if (!keepsAll || invert(field, f) === undefined) throw new Error('An isomorphism failed its check.');
  const vectors = L.names.map((name, i) => [name, formatVector(L, L.unit(i))]).filter(([name, text]) => name !== text);
  const notes = vectors.length > 0 ? [`Here ${vectors.map((pair) => pair.join(' = ')).join(', ')}.`] : undefined;
  const map = plainMap(L, M, f);
  return { map, ...(field.roots && { roots: field.roots }), ...(notes && { notes }) };
}
