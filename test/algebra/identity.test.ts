import assert from 'node:assert/strict';
import { Algebra } from '../../core/algebra/algebra.js';
import { defects, isLeibniz, isLie } from '../../core/algebra/identity.js';
import { range } from '../../core/control/arrays.js';
import { seededRandom } from '../../core/control/random.js';
import { addEntry, addVectors, equalVectors } from '../../core/linear/vector.js';
import { algebra, GF, randomAlgebra } from '../support/random-algebras.js';

/** By the definition, on all n³ triples. */
function failingTriples(L) {
  const b = (u, v) => L.bracket(u, v);
  const holds = (x, y, z) =>
    L.side === 'right'
      ? equalVectors(L.field, b(b(x, y), z), addVectors(L.field, b(b(x, z), y), b(x, b(y, z))))
      : equalVectors(L.field, b(x, b(y, z)), addVectors(L.field, b(b(x, y), z), b(y, b(x, z))));
  const all = range(L.dim).flatMap((x) => range(L.dim).flatMap((y) => range(L.dim).map((z) => [x, y, z])));
  return all.filter((triple) => !holds(...triple.map((i) => L.unit(i))));
}

function withMisprint(L, seed, antisymmetric) {
  const random = seededRandom(seed);
  const [i, j, k] = range(3).map(() => random(L.dim));
  const changed = (p, q, c) => {
    const value = new Map(L.product(p, q));
    addEntry(L.field, value, k, L.field.fromInteger(c));
    return [p, q, value];
  };
  const changes = antisymmetric && i !== j ? [changed(i, j, 1), changed(j, i, -1)] : [changed(i, j, 1)];
  const kept = [...L.products()].filter(([p, q]) => !changes.some(([r, s]) => p === r && q === s));
  return new Algebra(L, L.names, [...kept, ...changes]);
}

describe('the Leibniz identity', () => {
  for (const ground of [{ kind: 'Q' }, GF(2), GF(3), GF(2n ** 61n - 1n)]) {
    it(`fails where the definition does, over ${ground.p ?? 'Q'}`, () => {
      let failures = 0;
      for (const seed of range(60)) {
        const lie = seed % 3 === 0;
        const right = randomAlgebra(seed, 2 + (seed % 5), { ground, lie });
        const valid = seed % 2 === 0 ? right : right.opposite();
        assert.deepEqual(failingTriples(valid), []);
        assert.ok(lie ? isLie(valid) : isLeibniz(valid));
        const L = withMisprint(valid, seed, lie);
        const expected = failingTriples(L);
        assert.deepEqual(Array.from(defects(L), ({ triple }) => triple).sort(), expected.sort());
        assert.equal(isLeibniz(L), expected.length === 0);
        failures += Math.sign(expected.length);
      }
      assert.ok(failures > 20);
    });
  }

  it('sees a defect of 1 between products too large for machine integers', () => {
    const big = 2n ** 30n;
    const table = (d) =>
      algebra(4, [
        [1, 3, { 1: big + 1n, 2: big }],
        [2, 3, { 2: 1 }],
        [1, 4, { 1: big + 2n, 2: big + d }],
        [2, 4, { 2: 2 }],
      ]);
    assert.equal(isLeibniz(table(0n)), true);
    assert.equal(isLeibniz(table(1n)), false);
  });

  it('does not call an antisymmetric table Lie in characteristic 2', () => {
    const L = algebra(2, [[1, 1, { 2: 1 }]], { ground: GF(2) });
    assert.deepEqual([isLeibniz(L), isLie(L)], [true, false]);
  });
});
