import { contentIn, divideExactly, squarefreePart } from './gcd.js';
import type { Polynomial, PolynomialRing } from './ring.js';

export interface Factorisation<T> {
  /** Distinct, monic and not constant. Their product has the same zeros as the polynomial, unless that is zero. */
  readonly factors: Polynomial<T>[];
  /** Whether each factor is proved irreducible over the field that its polynomial's coefficients generate. */
  readonly complete: boolean;
}

/** The factors of `factorise`, for a caller that does not need them to be irreducible. */
export function factors<T>(ring: PolynomialRing<T>, f: Polynomial<T>): Polynomial<T>[] {
  return factorise(ring, f).factors;
}

export function factorise<T>(ring: PolynomialRing<T>, f: Polynomial<T>): Factorisation<T> {
  const found = primitiveFactors(ring, squarefreePart(ring, f));
  return { factors: found, complete: found.every((g) => ring.variablesOf(g).some((v) => ring.degree(g, v) === 1)) };
}

/** Splits a square-free f until no factor has a content in any of its variables. */
function primitiveFactors<T>(ring: PolynomialRing<T>, f: Polynomial<T>): Polynomial<T>[] {
  if (ring.degree(f) <= 1) return ring.degree(f) === 1 ? [f] : [];
  for (const v of ring.variablesOf(f)) {
    const content = contentIn(ring, f, v);
    if (ring.degree(content) === 0) continue;
    return [content, divideExactly(ring, f, content)!].flatMap((g) => primitiveFactors(ring, g));
  }
  return [f];
}
