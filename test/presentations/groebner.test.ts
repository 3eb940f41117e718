import assert from 'node:assert/strict';
import { Algebra } from '../../core/algebra/algebra.js';
import { isLeibniz, isLie } from '../../core/algebra/identity.js';
import { leibnizKernel } from '../../core/algebra/subspaces.js';
import { seededRandom } from '../../core/control/random.js';
import { COMPLEX } from '../../core/fields/ground.js';
import { rationals } from '../../core/fields/rationals.js';
import { addVectors } from '../../core/linear/vector.js';
import { GroebnerBasis } from '../../core/presentations/enveloping/groebner-basis.js';
import { envelopingAlgebra, groebnerTest } from '../../core/presentations/enveloping/groebner-test.js';
import { GF, randomAlgebra } from '../support/random-algebras.js';
import { assertChecks, evaluate } from '../support/run.js';

const table = (last) => `algebra L { basis a1, a2, a3; [a1, a3] = a2, [a2, a3] = a1 + a2, [a3, a3] = ${last} }`;
const isLinear = (f) => !/[xy]\d+\*[xy]/.test(f);

function misprinted(L, random) {
  const [i, j, k] = [0, 1, 2].map(() => random(L.dim));
  const others = [...L.products()].filter(([a, b]) => a !== i || b !== j);
  return new Algebra(L, L.names, [...others, [i, j, addVectors(L.field, L.product(i, j), L.unit(k))]]);
}

describe('the Gröbner test', () => {
  it('gives the published bases', () => {
    assert.deepEqual(evaluate(table('a3'), 'groebnerTest(L)').basis, ['x1', 'x2', 'x3', 'y1', 'y2', 'y3']);
    assert.deepEqual(evaluate(table('a1'), 'groebnerTest(L)').basis, [
      'x1',
      'x2',
      'y1*x3 - x3*y1 - y2',
      'y2*x3 - x3*y2 - y2 - y1',
      'y3*x3 - x3*y3 - y1',
    ]);
    const lie = 'lie algebra L { dim 4; for k in 1..3 { [e4, e_k] = e_k } }';
    assert.equal(evaluate(lie, 'groebnerTest(L)').basis.length, 22);
    assert.equal(evaluate(lie, `groebnerTest(L, "J'")`).basis.length, 6);
    assert.equal(evaluate(lie, 'groebnerTest(L, "K")').code, 'argument/range');
  });

  it('agrees with the direct check on random tables, valid and not, left and right', () => {
    const seen = new Set();
    for (let seed = 0; seed < 240; seed++) {
      const random = seededRandom(seed);
      const valid = randomAlgebra(seed, 1 + random(5), {
        ground: [COMPLEX, GF(2), GF(3)][seed % 3],
        lie: seed % 5 < 2,
      });
      const right = random(2) === 0 ? valid : misprinted(valid, random);
      const L = [right, right.opposite(), new Algebra({ ...right, side: 'left' }, right.names, right.products())][
        random(3)
      ];
      const { verdict, basis } = groebnerTest(L, 'J');
      assert.equal(verdict, isLie(L) ? 'lie' : isLeibniz(L) ? 'leibniz' : 'neither', `seed ${seed}`);
      assert.equal(!groebnerTest(L, 'J′').basis.some(isLinear), isLie(L));
      if (verdict !== 'neither') assert.equal(basis.filter(isLinear).length, leibnizKernel(L).dim);
      seen.add(verdict);
    }
    assert.equal(seen.size, 3);
  });

  it('knows that antisymmetry is not enough in characteristic 2, and follows parameters', () => {
    assertChecks(`
      algebra S over GF(2) { dim 2; [e1, e1] = e2 }
      expect groebnerTest(S) = "leibniz"`);
    const family = 'algebra P { dim 2; params a, b; [e1, e1] = a e2, [e2, e2] = b e2 }';
    const verdicts = evaluate(family, 'groebnerTest(P)').cases.map(({ when, result }) =>
      [result.verdict, when.includes('b = 0'), when.includes('a = 0')].join(),
    );
    assert.deepEqual(verdicts.sort(), ['leibniz,true,false', 'lie,true,true', 'neither,false,false']);
  });

  it('presents UL, which is U(Liezation) ⊗ (K ⊕ L) by Loday and Pirashvili', () => {
    for (let seed = 0; seed < 20; seed++) {
      const L = randomAlgebra(seed, 4);
      const k = leibnizKernel(L).dim;
      const m = L.dim - k;
      // The leading monomials: the kernel, descending pairs of x, and every yx and yy.
      assert.equal(envelopingAlgebra(L).basis.length, k + (m * (m - 1)) / 2 + L.dim * m + L.dim ** 2);
    }
  });

  it('completes the presentations of finite groups', () => {
    const order = (...words) => {
      const monomial = (word) => word.replaceAll('a', '\0').replaceAll('b', '\x01');
      const relations = words.map((word) => new Map().set(monomial(word), 1n).set('', -1n));
      return new GroebnerBasis(rationals, relations).normalMonomials(2, 1000).length;
    };
    assert.deepEqual(
      [2, 3, 4, 5].map((n) => order('aa', 'bbb', 'ab'.repeat(n))),
      [6, 12, 24, 60],
    );
  });
});
