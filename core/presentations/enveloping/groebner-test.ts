import type { Algebra } from '../../algebra/algebra.js';
import { freshNames, nameKey } from '../../fields/names.js';
import type { GroebnerResult } from '../../results/result.js';
import { commutatorRelation, formatFreePolynomial, type FreePolynomial, letter } from './free-algebra.js';
import { GroebnerBasis } from './groebner-basis.js';

// Casas, Insua, Ladra and Ladra (2009). The letters are x₁ < … < xₙ < y₁ < … < yₙ.

/** xᵢxⱼ − xⱼxᵢ − x([aᵢ, aⱼ]), or from the offset n the same with yᵢ. With i = j it kills [aᵢ, aᵢ], as characteristic 2 needs. */
export function* commutatorRelations<T>(L: Algebra<T>, offset = 0): Generator<FreePolynomial<T>> {
  for (let i = 0; i < L.dim; i++) {
    for (let j = 0; j < L.dim; j++) yield commutatorRelation(L.field, offset + i, j, L.product(i, j), offset);
  }
}

/** (xᵢ + yᵢ)yⱼ */
function* envelopingRelations<T>({ field, dim }: Algebra<T>): Generator<FreePolynomial<T>> {
  for (let i = 0; i < dim; i++) {
    for (let j = 0; j < dim; j++) yield new Map([i, dim + i].map((k) => [letter(k) + letter(dim + j), field.one]));
  }
}

function* generatorsOfJ<T>(L: Algebra<T>): Generator<FreePolynomial<T>> {
  yield* commutatorRelations(L);
  yield* commutatorRelations(L, L.dim);
}

function verdictOf<T>(basis: GroebnerBasis<T>, n: number): GroebnerResult['verdict'] {
  const linear = basis.leadingMonomials.filter((monomial) => monomial.length === 1);
  if (linear.length === 0) return 'lie';
  return linear.some((monomial) => monomial >= letter(n)) ? 'neither' : 'leibniz';
}

/** x1 … xn, y1 … yn, with other stems if a parameter has one of these names. */
function letterNames<T>(L: Algebra<T>): string[] {
  const taken = new Set(L.field.parameters.map(nameKey));
  const namesFor = (stem: string): string[] => {
    const names = freshNames(stem, L.dim);
    return names.some((name) => taken.has(name)) ? namesFor(stem + stem[0]) : names;
  };
  return ['x', 'y'].flatMap(namesFor);
}

function resultOf<T>(
  L: Algebra<T>,
  title: string,
  verdict: GroebnerResult['verdict'],
  basis: GroebnerBasis<T>,
): GroebnerResult {
  const names = letterNames(L);
  return {
    kind: 'groebner',
    verdict,
    basis: basis.reduced().map((f) => formatFreePolynomial(L.field, f, names)),
    title,
    ...(L.side === 'left' && { notes: ['The table is a left one, so this is the basis for its opposite.'] }),
  };
}

/** The verdict always comes from J, since J′ tells only whether the table is Lie. */
export function groebnerTest<T>(L: Algebra<T>, ideal: 'J' | 'J′'): GroebnerResult {
  const right = L.asRight();
  const J = new GroebnerBasis(L.field, generatorsOfJ(right));
  const shown = ideal === 'J' ? J : new GroebnerBasis(L.field, commutatorRelations(right));
  return resultOf(L, `Ideal ${ideal}`, verdictOf(J, L.dim), shown);
}

/** The ideal that presents Loday and Pirashvili's enveloping algebra UL. */
export function envelopingAlgebra<T>(L: Algebra<T>): GroebnerResult {
  const right = L.asRight();
  const basis = new GroebnerBasis(L.field, [...generatorsOfJ(right), ...envelopingRelations(right)]);
  return resultOf(L, 'Ideal of the enveloping algebra UL', verdictOf(basis, L.dim), basis);
}
