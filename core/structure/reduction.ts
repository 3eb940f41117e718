import { Algebra, type Product } from '../algebra/algebra.js';
import { finiteGround } from '../fields/ground.js';
import { fromRational } from '../fields/field.js';
import { isPrime } from '../fields/integers.js';
import { primeField } from '../fields/prime-field.js';
import { denominator } from '../fields/rationals.js';

/** Primes from a million on: sums of a few thousand products of residues still fit in machine integers. */
export function* workingPrimes(): Generator<bigint, never> {
  for (let p = 1_000_003n; ; p += 2n) if (isPrime(p)) yield p;
}

export function isRationalTable<T>(L: Algebra<T>): boolean {
  if (L.field.characteristic !== 0n) return false;
  for (const [, , value] of L.products()) {
    for (const c of value.values()) if (L.field.toRational(c) === undefined) return false;
  }
  return true;
}

/** A table modulo p; `undefined` unless its entries are rationals whose denominators are prime to p. */
export function reduceModulo<T>(L: Algebra<T>, p: bigint): Algebra<bigint> | undefined {
  if (L.field.characteristic !== 0n) return undefined;
  const field = primeField(p);
  const products: Product<bigint>[] = [];
  for (const [i, j, value] of L.products()) {
    const image = new Map<number, bigint>();
    for (const [k, c] of value) {
      const q = L.field.toRational(c);
      if (q === undefined || denominator(q) % p === 0n) return undefined;
      const residue = fromRational(field, q);
      if (residue !== 0n) image.set(k, residue);
    }
    products.push([i, j, image]);
  }
  return new Algebra({ field, ground: finiteGround(p), side: L.side }, L.names, products);
}
