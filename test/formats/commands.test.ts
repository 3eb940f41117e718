import assert from 'node:assert/strict';
import { Client } from '../lsp/client.js';
import { leib } from '../support/cli.js';
import { meaning } from './support.js';

describe('leib convert', () => {
  it('reads standard input, with --dim and --lie', () => {
    const { status, stdout, stderr } = leib(['convert', '-', '--to', 'leib', '--dim', '4', '--lie'], '[e_1,e_2]=e_3');
    assert.deepEqual([status, stderr], [0, '']);
    assert.deepEqual(meaning(stdout), meaning('lie algebra L { dim 4; [e1, e2] = e3 }'));
  });

  it('names what it cannot read at its line, and prints no table', () => {
    const { status, stdout, stderr } = leib(['convert', '-', '--to', 'gap'], '[e_1,e_1]=e_2,\n  [e_2,e_1]=\\foo e_3');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^<stdin>:2:3: error: .*\\foo.* \[convert\/unreadable\]\n$/);
  });

  it('reads what eval --json prints', () => {
    const json = leib(['eval', '-e', 'heisenberg(1)', '--json']).stdout;
    assert.match(leib(['convert', '-', '--from', 'json', '--to', 'sage'], json).stdout, /^L = LieAlgebra\(/m);
  });

  it('exits with 2 on a wrong call or a missing file', () => {
    for (const args of [['examples/dim3.leib', '--to', 'magma'], ['examples/dim3.leib', '--lie'], ['missing.tex']]) {
      assert.equal(leib(['convert', ...args]).status, 2);
    }
  });
});

describe('Paste Table, in the language server', () => {
  let client: Client;
  before(() => (client = new Client()).start());
  after(() => client.stop());

  it('avoids the names of the file, and says when a table may be of a Lie algebra', async () => {
    const file = client.open('algebra L { dim 1 }');
    const pasted = await file.request('leib/pasteTable', { text: '$[e_1,e_2]=e_3$' });
    assert.equal(pasted.mayBeLie, true);
    const { text } = await file.request('leib/pasteTable', { text: '$[e_1,e_2]=e_3$', lie: true });
    assert.deepEqual(meaning(text, 'L_2'), meaning('lie algebra L { dim 3; [e1, e2] = e3 }'));
  });

  it('gives problems with their offsets, with no file open', async () => {
    const text = '[e_1,e_1]=e_2, [e_2,e_1]=\\pm e_3';
    const pasted = await client.connection.sendRequest('leib/pasteTable', { text });
    assert.equal(pasted.text, '');
    assert.deepEqual(
      pasted.problems.map(({ start, end }) => text.slice(start, end)),
      ['[e_2,e_1]=\\pm e_3'],
    );
  });
});
