import assert from 'node:assert/strict';
import fs from 'node:fs';
import { HEISENBERG, MISPRINT } from '../lsp/tables.js';
import { eventually, until } from '../lsp/until.js';
import { code } from './session.js';

const TOUR = fs.readFileSync('examples/tour.leib', 'utf8');

const position = (text: string) => code.page.locator('.statusbar', { hasText: text }).waitFor();

describe('the results panel', () => {
  it('leads from a failing cell to its row, by keyboard', async () => {
    await code.open(MISPRINT);
    await code.showPanel();
    await code.panel.locator('td.fails').waitFor();
    await code.panel.locator('td').first().focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await code.page.keyboard.press(key);
    await position('Ln 5, Col 16 (13 selected)');
  });

  it('copies LaTeX, and inserts a claim and a cover', async () => {
    await code.open(HEISENBERG);
    await code.command('Leib: Compute Cover');
    await code.entry('cover(H)').getByRole('button', { name: 'Insert as algebra' }).click();
    await code.lens('✓ Lie · nilpotent · dim 5').waitFor();
    await code.entry('centre(H)').getByRole('button', { name: 'Copy as LaTeX' }).press('Enter');
    await eventually(async () => {
      assert.equal(await code.page.evaluate(() => navigator.clipboard.readText()), 'Z(H) = \\langle z \\rangle');
    });
    await code.entry('centre(H)').getByRole('button', { name: 'Insert as expect' }).press('Enter');
    await code.inlineBecomes('expect centre(H) = span(H, z)', '✓');
  });

  it('follows the cursor, and typesets cases offline within its security policy, in light and dark', async () => {
    await code.open(TOUR);
    await code.showPanel();
    await code.formula('\\alpha(\\mathit{Schroedinger}) = 3');
    await code.goTo('algebra L13');
    await code.entry('alpha(L13)').locator('.case', { hasText: 'a = 1' }).waitFor();
    await until(() => code.panel.locator('.diagram path').first().getAttribute('d'));
    await until(() =>
      code.panel.evaluate(() => [...document.fonts].some((f) => f.family === 'KaTeX_Math' && f.status === 'loaded')),
    );
    const policy = await code.panel.evaluate(() => document.querySelector('meta[http-equiv]').getAttribute('content'));
    assert.match(policy, /^default-src 'none'/);
    assert.doesNotMatch(policy, /unsafe/);
    assert.deepEqual(
      code.console.filter((line) => /Content Security Policy.*(nonce|style-src|font-src)/.test(line)),
      [],
    );
    const ink = () =>
      code.panel
        .locator('.katex')
        .first()
        .evaluate((node) => getComputedStyle(node).color);
    const inks = new Set();
    for (const theme of process.env.LEIB_TEST_THEME === 'dark'
      ? (['light', 'dark'] as const)
      : (['dark', 'light'] as const)) {
      await code.theme(theme);
      inks.add(await ink());
      await code.screenshot(theme);
    }
    assert.equal(inks.size, 2);
  });

  it('draws E8 as a picture', async () => {
    await code.open(fs.readFileSync('test/corpus/large/E8.leib', 'utf8'));
    await code.showPanel();
    await code.panel.getByRole('img', { name: /of the 248 × 248 products/ }).waitFor();
    await code.lens('✓ Lie · semisimple · dim 248').waitFor();
  });
});
