import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ENDLESS, HEISENBERG } from '../lsp/tables.js';
import { until } from '../lsp/until.js';
import { code } from './session.js';

// On the disc, 2 - ab > 0, so only multiples of e3 have [v, v] = 0, and α = 1. Seeing that sign takes the real solver.
const DISC = `algebra S over R {
  dim 3
  params a, b where a^2 + b^2 < 1
  [e1, e1] = e3, [e2, e2] = (2 - a b) e3
}`;

/** The hundredths of a second that the server computes for, in one second. */
async function load(): Promise<number> {
  const before = code.serverTime();
  await sleep(1000);
  return code.serverTime() - before;
}

describe('lenses and lines', () => {
  it('underline a bad table until it is mended, and then compute α, β, the cover and Levi', async () => {
    const { keyboard } = code.page;
    await code.open('// A misprint\n');
    await code.tokenized();
    await keyboard.press('Control+End');
    await keyboard.type('algebra L {\ndim 3\n[e2, e3] = e2\n[e3, e2] = -e2\n[e3, e1] = e1');
    await code.lens('✗ Leibniz identity fails').waitFor();
    await code.squiggles.first().waitFor();
    await code.screenshot('bad table');
    for (let i = 0; i < '] = e1'.length; i++) await keyboard.press('ArrowLeft');
    await keyboard.press('Backspace');
    await keyboard.type('3');
    await code.lens('✓ Leibniz, not Lie · solvable · dim 3').waitFor();
    await until(async () => (await code.squiggles.count()) === 0);

    await code.click('α/β', code.lens('α = 2; β = 2'));
    await code.formula('\\alpha(L) = 2');
    await code.entry('alpha(L)').getByText('Witness', { exact: true }).waitFor();
    await code.click('Cover', code.lens('Leibniz cover: dim 4'));
    await code.entry('cover(L)').getByText('Map', { exact: true }).waitFor();
    await code.click('Levi', code.lens('Levi: dim 0, radical 3'));
    await code.formula('L = S \\ltimes R');
    assert.ok(await code.hasFocus());
  });

  it('identify an algebra in the shipped catalogue', async () => {
    await code.open('lie algebra K { dim 3; [e2, e3] = 5 e1 }');
    await code.click('Identify', code.lens('n3 in lie.leib'));
    await code.entry('identify(K)').getByText('Map', { exact: true }).waitFor();
  });

  it('ask which member of a family is meant', async () => {
    await code.open('algebra f(n) { dim n; for i in 1..n-2 { [e_i, e_1] = e_{i+1} } }');
    await code.click('α/β', code.page.locator('.quick-input-message'));
    await code.answer('Which member', 'f(6)');
    await code.entry('alpha(f(6))').getByText('dim 5').waitFor();
  });

  it('show results in the line, and keep text as text', async () => {
    await code.open(`${HEISENBERG}\nshow dim(centre(H))\nexpect alpha(H) = 2\nshow "<img src=x> $(zap)"\n`);
    await code.inlineBecomes('show dim(centre(H))', '= 1');
    await code.inlineBecomes('expect alpha(H)', '✓');
    await code.inlineBecomes('show "<img', '= <img src=x> $(zap)');
    await code.showPanel();
    await code.goTo('show "<img');
    await code.panel.locator('.prose', { hasText: '<img src=x>' }).waitFor();
    assert.equal(await code.panel.locator('img').count(), 0);
  });

  it('give bounds during a long computation, check what is typed, and stop on Cancel', async () => {
    await code.open(`// top\n\n${ENDLESS}`);
    const progress = code.toast('Computing alpha(Hard)');
    await code.click('α/β', progress);
    await progress.getByText(/\d+ ≤ α ≤ \d+/).waitFor();
    await code.goTo('// top');
    await code.page.keyboard.type('\nalgebra M { dim 1; [e1, e1] = e1 }');
    await code.lens('✗ Leibniz identity fails').waitFor();
    await code.screenshot('computing');
    await until(async () => (await load()) > 10);
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await code.lens(/^α\/β$/).waitFor();
    await until(async () => (await load()) < 2);
  });

  it('decide α over R with the bundled Z3', async () => {
    // Without Z3 there is no value, which shows that this algebra needs it.
    const z3 = path.join(code.extensionFolder, 'dist/z3');
    fs.renameSync(z3, `${z3}-away`);
    try {
      await code.open(DISC);
      await code.click('α/β', code.lens('α: no value'));
    } finally {
      fs.renameSync(`${z3}-away`, z3);
    }
    await code.entry('alpha(S)').getByRole('button', { name: 'Try again' }).click();
    await code.lens('α = 1').waitFor();
  });
});
