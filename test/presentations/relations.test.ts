import assert from 'node:assert/strict';
import { isAlternating, isLeibniz, isLie } from '../../core/algebra/identity.js';
import { seededRandom } from '../../core/control/random.js';
import { COMPLEX } from '../../core/fields/ground.js';
import { primeField } from '../../core/fields/prime-field.js';
import { rationals } from '../../core/fields/rationals.js';
import { algebraFromRelations } from '../../core/presentations/from-relations.js';
import { enumerate, NotClosed } from '../../core/presentations/relations/enumeration.js';
import { readSum } from '../../core/presentations/relations/terms.js';
import { presentation } from '../../core/presentations/to-relations.js';
import { algebraSource } from '../../core/results/source.js';
import { lowerCentralSeries } from '../../core/structure/series.js';
import { GF, randomAlgebra } from '../support/random-algebras.js';
import { assertChecks, definitionOf, evaluate } from '../support/run.js';
import { assertSameOn, invariants, serre } from './support.js';

const dim = (source) => evaluate(source, 'dim(L)').value;

describe('relations to a table', () => {
  it("Serre's relations give the simple algebras", () => {
    const chain = [1, 2];
    assertChecks(`${serre(2, [[1, 2, 3]])} expect dim(L) = 14 expect semisimpleType(L) = "G2"`);
    assert.equal(dim(serre(3, [chain, [2, 3]])), 15);
    assert.equal(dim(serre(3, [chain, [2, 3, 2]], 'GF(7)')), 21);
    assert.equal(dim(serre(4, [chain, [2, 3, 2], [3, 4]])), 52);
  });

  it('free nilpotent algebras have the dimensions of Witt and of Loday, in characteristic 2 too', () => {
    for (const field of ['Q', 'GF(2)']) {
      assert.equal(dim(`lie algebra L over ${field} { generators x, y; class 7 }`), 2 + 1 + 2 + 3 + 6 + 9 + 18);
      for (const side of ['', 'left'])
        assert.equal(dim(`${side} algebra L over ${field} { generators x, y; class 4 }`), 2 + 4 + 8 + 16);
    }
  });

  it('tells left from right', () => {
    const source = 'algebra L { generators x; relations [[x, x], x] = 0 }';
    assert.equal(dim(source), 2);
    assert.equal(evaluate(`left ${source}`, 'dim(L)').kind, 'undecided');
    assert.equal(dim('left algebra L { generators x; relations [x, [x, x]] = 0 }'), 2);
  });

  it('finds a collapse that only the identity forces, and a relation longer than every word', () => {
    assert.equal(dim('lie algebra L { generators x, y, z; relations [x, y] = x, [y, z] = y, [z, x] = z }'), 0);
    const long = '[x, '.repeat(30) + 'y' + ']'.repeat(30);
    assert.equal(dim(`lie algebra L { generators x, y; relations [x, y] = y, ${long} = 0 }`), 1);
  });

  it('keeps the names of independent generators, and explains the rest', () => {
    const source = 'lie algebra L { generators x, v1, z, w; relations w = 2 x, z = [x, v1]; class 3 }';
    const { basis, notes } = evaluate(source, 'L');
    assert.deepEqual(basis, ['x', 'v1', 'z', 'v2', 'v3']);
    assert.match(notes.join(' '), /v2 = \[.*w = 2 x/);
    assertChecks(`${source} expect bracket(L, x, v1) = z`);
  });

  it('splits on parameters', () => {
    assertChecks(`
      lie algebra L { generators x, y; params a; relations a [x, y] = y }
      expect dim(L) = 2 when a != 0
      expect dim(L) = 1 when a = 0
      lie algebra N { generators x, y; params a; relations [x, y] = a y; class 4 }
      expect dim(N) = 1 when a != 0
      expect dim(N) = 2 when a = 0`);
  });

  it('says how far it got with an infinite-dimensional algebra', () => {
    const { reason } = evaluate('lie algebra L { generators x, y }', 'dim(L)');
    assert.match(reason, /limit of dimension 1000: 1377 brackets of length up to 13/);
    const { message } = evaluate('algebra L { generators x_k for k in 1..20; class 5 }', 'dim(L)');
    assert.match(message, /class 3 has dimension 8420.*class 2 has dimension 420/);
  });

  it('says which class it reached when time runs out', () => {
    // The clock is set past the limit as soon as a class is reported, so the load of the machine plays no part.
    const { now } = Date;
    let ahead = 0;
    Date.now = () => now() + ahead;
    const onProgress = (message) => void (ahead += message.includes('class 7 ') ? 1e7 : 0);
    try {
      const { reason } = evaluate('algebra L { generators x; class 100000 }', 'dim(L)', {
        timeLimitMs: 1e6,
        onProgress,
      });
      assert.match(reason, /on the way to class 100000: the quotient of class 7 has dimension 7$/);
    } finally {
      Date.now = now;
    }
  });

  it('random relations give a valid table, whose lower central quotients are what `class` gives', () => {
    let finite = 0;
    for (let seed = 0; seed < 300; seed++) {
      const random = seededRandom(seed);
      const field = [rationals, primeField(2n), primeField(3n)][seed % 3];
      const lie = seed % 2 === 0;
      const word = (n, k = 1 + random(n - 1 || 1)) => (n === 1 ? random(2) : [[['1', word(k)]], [['1', word(n - k)]]]);
      const relation = () => Array.from({ length: 1 + random(3) }, () => ['1', word(1 + random(2) + random(3))]);
      const relations = Array.from({ length: lie ? 3 : 6 }, relation);
      const read = relations.map((r) => readSum(field, r, false));
      try {
        enumerate({ field, lie, generators: 2, relations: read }, { dimension: 40, length: 12, work: 1e5 });
      } catch (error) {
        if (error instanceof NotClosed) continue;
        throw error;
      }
      const ground = seed % 3 === 0 ? COMPLEX : GF(field.characteristic);
      const definition = { ground, identity: lie ? 'lie' : 'right', generators: ['x', 'y'], relations };
      const L = algebraFromRelations(field, definition).algebra;
      assert.ok(lie ? isLie(L) : isLeibniz(L));
      const series = lowerCentralSeries(L);
      for (const c of [1, 2, 3, 6]) {
        const N = algebraFromRelations(field, { ...definition, class: c }).algebra;
        assert.ok(isLeibniz(N));
        assert.equal(N.dim, L.dim - (series[c] ?? series.at(-1)).dim, `seed ${seed}, class ${c}`);
      }
      finite += Number(L.dim > 1);
    }
    assert.ok(finite > 20);
  });
});

describe('a table to relations', () => {
  it('and back keeps every invariant', () => {
    for (let seed = 0; seed < 60; seed++) {
      const options = { ground: [COMPLEX, GF(2), GF(5)][seed % 3], lie: seed % 2 === 0, nilpotent: seed % 5 === 0 };
      const right = randomAlgebra(seed, 2 + (seed % 7), options);
      const L = seed % 4 === 1 ? right.opposite() : right;
      const { result } = presentation(L);
      const back = algebraFromRelations(L.field, definitionOf(algebraSource(result, 'L'))).algebra;
      assertSameOn(result.generators, L, back);
      assert.ok(isLeibniz(back));
      assert.equal(isAlternating(back), isAlternating(L));
      assert.deepEqual(invariants(back), invariants(L), `seed ${seed}`);
    }
  });

  it('a graded nilpotent algebra gets dim H₁ generators and dim H₂ relations', () => {
    for (const L of ['heisenberg(1)', 'heisenberg(3)', 'strictUpperTriangular(6)', 'freeNilpotent(2, 4)']) {
      const { generators, relations } = evaluate('', `presentation(${L})`);
      const homology = [1, 2].map((k) => evaluate('', `homology(${L}, ${k})`).value);
      assert.deepEqual([generators.length, relations.length], homology);
    }
  });

  it('stands for its algebra, and prints with its parameters', () => {
    assertChecks('expect semisimpleType(presentation(sl(3))) = "A2"');
    const result = evaluate(
      'lie algebra L { dim 3; params a where a != 0; [e1, e2] = e2, [e1, e3] = a e3 }',
      'presentation(L)',
    );
    assertChecks(`${algebraSource(result, 'P')} expect dim(P) = 3 expect dim(centre(P)) = 0`);
  });
});
