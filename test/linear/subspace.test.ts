import assert from 'node:assert/strict';
import { range } from '../../core/control/arrays.js';
import { seededRandom } from '../../core/control/random.js';
import { primeField } from '../../core/fields/prime-field.js';
import { compose, identityMap, invert, kernel, solver } from '../../core/linear/maps.js';
import { Subspace } from '../../core/linear/subspace.js';
import { combine, equalVectors, fromDense, toDense } from '../../core/linear/vector.js';

describe('linear algebra over GF(3), against listing every vector', () => {
  const F = primeField(3n);
  const all = (n) =>
    range(3 ** n).map((code) =>
      fromDense(
        F,
        range(n).map((i) => BigInt(Math.floor(code / 3 ** i) % 3)),
      ),
    );
  const key = (v) => toDense(F, v, 4).join('');
  const image = (f) => new Set(all(f.length).map((x) => key(combine(F, x, f))));
  const members = (S) =>
    new Set(
      all(S.ambient)
        .filter((v) => S.has(v))
        .map(key),
    );
  const random = seededRandom(2);
  const space = all(4);
  const maps = range(60).map((seed) => range(seed % 6).map(() => space[random(81)]));

  it('spans, meets and reduces to the echelon form', () => {
    maps.forEach((f, i) => {
      const g = maps[(i + 7) % maps.length];
      const [A, B] = [f, g].map((vectors) => Subspace.span(F, 4, vectors));
      assert.deepEqual(members(A), image(f));
      assert.deepEqual(A.basis.map(key), Subspace.span(F, 4, f.toReversed()).basis.map(key));
      const inB = image(g);
      assert.deepEqual(members(A.intersect(B)), new Set([...image(f)].filter((v) => inB.has(v))));
    });
  });

  it('finds kernels, preimages and inverses', () => {
    for (const f of maps) {
      assert.equal(3 ** kernel(F, f).dim, all(f.length).filter((x) => combine(F, x, f).size === 0).length);
      const [solve, reached] = [solver(F, f, 4), image(f)];
      for (const v of space)
        assert.ok(reached.has(key(v)) ? equalVectors(F, combine(F, solve(v), f), v) : solve(v) === undefined);
      if (f.length !== 4) continue;
      const inverse = invert(F, f);
      assert.deepEqual(
        inverse && compose(F, f, inverse).map(key),
        reached.size === 81 ? identityMap(F, 4).map(key) : undefined,
      );
    }
  });
});
