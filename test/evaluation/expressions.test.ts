import assert from 'node:assert/strict';
import { assertChecks, check, evaluate, summary } from '../support/run.js';

const SOURCE = `
  lie algebra H over Q { basis x, y, z; [x, y] = 2 z }
  lie algebra G { basis e, f, h, c; [h, e] = 2 e, [h, f] = -2 f, [e, f] = h }
  algebra Bad { dim 1; [e1, e1] = e1 }
`;

describe('expressions', () => {
  it('see the basis of the algebra that they follow', () => {
    assertChecks(`${SOURCE.replace(/algebra Bad.*/, '')}
      expect bracket(H, x + y, 1/2 x) = -z
      expect bracket(H, x, x) = 0
      expect centre(H) = span(H, z)
      expect centre(G) + derived(G) = G
      expect bracket(G, i e, sqrt(-4) f) = -2 h
      expect dim(H) + dim(G) = 7`);
  });

  it('take a closed subspace as an algebra, and write its vectors in the names of the whole', () => {
    assert.equal(summary(SOURCE, 'centre(span(G, e + f, c))'), 'span(e + f, c)');
    assert.equal(summary(SOURCE, 'derived(span(G, h + c, e))'), 'span(e)');
    assert.equal(summary(SOURCE, 'bracket(span(G, h + c, e), h + c, e)'), '2 e');
  });

  it('read a table as it was typed over another field, and count in the integers', () => {
    assert.equal(summary(SOURCE, 'isAbelian(H over GF(2))'), 'true');
    assert.equal(summary(SOURCE, 'isAbelian(H over GF(2) over Q)'), 'false');
    assert.equal(check('algebra L over GF(2) { dim 3 } expect dim(L) = 1')[0].code, 'expect/false');
  });

  for (const [expression, code] of [
    ['centre(Bad)', 'algebra/invalid'],
    ['centre(span(G, e, f))', 'subspace/not-closed'],
    ['bracket(span(G, e), e, f)', 'type/other-algebra'],
    ['isIdeal(H, centre(G))', 'type/other-algebra'],
    ['span(H, i x)', 'scalar/outside-field'],
    ['span(H over GF(2), 1/2 x)', 'scalar/division-by-zero'],
    ['span(H, x y)', 'type/mismatch'],
    ['centre(3)', 'type/mismatch'],
    ['cover(H over GF(3)) over Q', 'field/mismatch'],
    ['homology(H, -1)', 'argument/range'],
  ]) {
    it(`refuse ${expression}`, () => assert.equal(evaluate(SOURCE, expression).code, code));
  }

  it('inspect a table that fails its identity', () => {
    assert.deepEqual(
      ['dim(Bad)', 'isLeibniz(Bad)', 'bracket(Bad, e1, e1)'].map((e) => summary(SOURCE, e)),
      ['1', 'false', 'e1'],
    );
  });
});
