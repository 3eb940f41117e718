import { getOrCreate, range } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';
import { Subspace } from '../linear/subspace.js';
import { sortedEntries } from '../linear/vector.js';
import { divideExactly, monomialContent } from '../polynomials/gcd.js';
import { quotientOf, supportOf } from '../polynomials/monomials.js';
import type { Monomial, Polynomial, PolynomialRing } from '../polynomials/ring.js';
import { determinant, type Matrix } from './polynomial-matrices.js';

// Steps that change a system and keep its solutions, in every field.

export interface Problem<T> {
  readonly ring: PolynomialRing<T>;
  readonly equations: readonly Polynomial<T>[];
  readonly nonZero: readonly Polynomial<T>[];
  /** Their factors are among `nonZero`. */
  readonly positive?: readonly Polynomial<T>[];
  /** Their determinants do not vanish, but may be too long to write out. */
  readonly invertible: readonly Matrix<T>[];
}

/** A variable is replaced by top/bottom, where bottom does not vanish. `top` may show the variable again. */
export interface Replacement<T> {
  readonly variable: number;
  readonly top: Polynomial<T>;
  readonly bottom: Polynomial<T>;
}

export function replaced<T>(problem: Problem<T>, { variable, top, bottom }: Replacement<T>): Problem<T> {
  const { ring } = problem;
  const [tops, bottoms] = [[ring.one], [ring.one]];
  const power = (powers: Polynomial<T>[], base: Polynomial<T>, e: number): Polynomial<T> => {
    while (powers.length <= e) powers.push(ring.mul(powers.at(-1)!, base));
    return powers[e];
  };
  const image = (f: Polynomial<T>, degree = ring.degree(f, variable)): Polynomial<T> => {
    if (degree <= 0) return f;
    checkpoint();
    const factor = (e: number): Polynomial<T> => ring.mul(power(tops, top, e), power(bottoms, bottom, degree - e));
    return ring
      .coefficientsIn(f, variable)
      .reduce((sum, c, e) => (c.length === 0 ? sum : ring.add(sum, ring.mul(c, factor(e)))), ring.zero);
  };
  const row = (entries: Matrix<T>[number]): Polynomial<T>[] =>
    entries.map((f) => image(f, ring.degree(entries.flat(), variable)));
  return {
    ring,
    equations: problem.equations.map((f) => image(f)),
    nonZero: problem.nonZero.map((f) => image(f)),
    // An even power of the denominator keeps the sign.
    positive: problem.positive?.map((f) => image(f, 2 * Math.ceil(ring.degree(f, variable) / 2))),
    invertible: problem.invertible.map((A) => A.map(row)),
  };
}

/** The variables that are known not to vanish. */
export function unitVariables<T>({ nonZero }: Problem<T>): Set<number> {
  return new Set(nonZero.flatMap((f) => (f.length === 1 ? supportOf(f[0].monomial) : [])));
}

function dividedBy<T>(f: Polynomial<T>, divisor: Monomial): Polynomial<T> {
  if (divisor.every((e) => e === 0)) return f;
  return f.map(({ monomial, coefficient }) => ({ monomial: quotientOf(monomial, divisor), coefficient }));
}

/** Without constants, repeats and factors that cannot vanish; `undefined` if there plainly is no solution. */
export function tidied<T>(problem: Problem<T>): Problem<T> | undefined {
  const { ring } = problem;
  const { field } = ring;
  const isSmall = (A: Matrix<T>): boolean =>
    A.length === 1 ||
    (A.length <= 3 && A.flat(2).length <= 3 * A.length ** 2) ||
    ring.variablesOf(A.flat(2)).length <= 2;
  const hasZeroLine = (A: Matrix<T>): boolean =>
    A.some((row, i) => row.every((f) => f.length === 0) || A.every((other) => other[i].length === 0));
  if (problem.invertible.some(hasZeroLine)) return undefined;
  const conditions = [...problem.nonZero, ...problem.invertible.filter(isSmall).map((A) => determinant(ring, A))];
  if (conditions.some((f) => f.length === 0)) return undefined;
  const units = new Set(conditions.flatMap((f) => supportOf(monomialContent(f))));
  const distinct = (polys: readonly Polynomial<T>[]): Polynomial<T>[] => {
    const scaled = polys.map((f) =>
      f[0].coefficient !== field.one && field.knownNonZero(f[0].coefficient) ? ring.monic(f) : f,
    );
    const seen = new Map<string, Polynomial<T>[]>();
    return scaled.filter((f) => {
      const alike = getOrCreate(seen, `${f.length} ${f[0].monomial}`, () => []);
      return alike.every((g) => ring.sub(f, g).length > 0) && alike.push(f);
    });
  };
  const nonZero = distinct(conditions.map((f) => dividedBy(f, monomialContent(f))));
  const equations = distinct(
    problem.equations
      .filter((f) => f.length > 0)
      .map((f) =>
        dividedBy(
          f,
          monomialContent(f).map((e, v) => (units.has(v) ? e : Math.max(e - 1, 0))),
        ),
      ),
  );
  const constants = (polys: Polynomial<T>[]): T[] =>
    polys.flatMap((f) => (ring.degree(f) > 0 ? [] : [f[0].coefficient]));
  if (constants(equations).some((c) => field.knownNonZero(c)) || constants(equations).some((c) => !field.isZero(c)))
    return undefined;
  if (constants(nonZero).some((c) => field.isZero(c))) return undefined;
  const open = (polys: Polynomial<T>[]): Polynomial<T>[] => polys.filter((f) => ring.degree(f) > 0);
  return {
    ring,
    equations: open(equations).sort((f, g) => f.length - g.length),
    nonZero: [...Array.from(units, (v) => ring.variable(v)), ...open(nonZero)],
    positive: problem.positive,
    invertible: problem.invertible.filter((A) => !isSmall(A)),
  };
}

/** f without those of its factors that are listed as non-zero. */
export function withoutUnits<T>({ ring, nonZero }: Problem<T>, f: Polynomial<T>): Polynomial<T> {
  for (const unit of nonZero) {
    if (!ring.field.knownNonZero(unit[0].coefficient)) continue;
    for (let rest; f.length > 0 && (rest = divideExactly(ring, f, unit)) !== undefined;) f = rest;
  }
  return f;
}

/** Gaussian elimination on the monomials, which brings out equations of lower degree. Never splits the case. */
export function rowReduced<T>({ ring, equations }: Problem<T>): Polynomial<T>[] {
  const { field } = ring;
  const byKey = new Map(equations.flatMap((f) => f.map(({ monomial }) => [monomial.join(), monomial] as const)));
  const monomials = [...byKey.values()].sort((a, b) => ring.order(b, a));
  const columns = new Map(monomials.map((monomial, k) => [monomial.join(), k]));
  const span = new Subspace(field, monomials.length);
  const doubtful = equations.flatMap((f) => {
    const rest = span.reduce(
      new Map(f.map(({ monomial, coefficient }) => [columns.get(monomial.join())!, coefficient])),
    );
    return [...rest.values()].some((c) => field.knownNonZero(c)) && span.add(rest) ? [] : [rest];
  });
  return [...span.basis, ...doubtful].map((row) =>
    sortedEntries(row).map(([k, coefficient]) => ({ monomial: monomials[k], coefficient })),
  );
}

/** Each way to solve f = 0 for a variable of degree 1. `bottom` may vanish. */
export function solvedForms<T>(ring: PolynomialRing<T>, f: Polynomial<T>): Replacement<T>[] {
  const degrees = ring.names.map(() => 0);
  for (const { monomial } of f) monomial.forEach((e, v) => (degrees[v] = Math.max(degrees[v], e)));
  return range(degrees.length)
    .filter((variable) => degrees[variable] === 1)
    .map((variable) => {
      const [rest, bottom] = ring.coefficientsIn(f, variable);
      return { variable, top: ring.neg(rest), bottom };
    });
}

/**
 * Euclid's algorithm on the exponents of an equation xᵃyᵇ… = c in variables that do not vanish, until only one
 * variable is left in it. Variables that have an equation to themselves take no part, so that this comes to an end.
 */
export function binomialSteps<T>(problem: Problem<T>): Replacement<T>[] {
  const { ring, equations } = problem;
  const units = unitVariables(problem);
  const settled = equations.map((f) => ring.variablesOf(f)).flatMap((support) => (support.length === 1 ? support : []));
  for (const f of equations.filter(({ length }) => length === 2)) {
    const variables = ring.variablesOf(f);
    if (variables.length < 2 || !variables.every((v) => units.has(v) && !settled.includes(v))) continue;
    if (!f.every((term) => ring.field.knownNonZero(term.coefficient))) continue;
    const exponents = ring.names.map((_, v) => f[0].monomial[v] - f[1].monomial[v]);
    const steps: Replacement<T>[] = [];
    for (;;) {
      const [y, x] = variables
        .filter((v) => exponents[v] !== 0)
        .sort((v, w) => Math.abs(exponents[v]) - Math.abs(exponents[w]));
      if (x === undefined) return steps;
      const q = Math.trunc(exponents[x] / exponents[y]);
      const [top, bottom] = [-q, q].map((e) => ring.pow(ring.variable(x), Math.max(e, 0)));
      steps.push({ variable: y, top: ring.mul(ring.variable(y), top), bottom });
      exponents[x] -= q * exponents[y];
    }
  }
  return [];
}
