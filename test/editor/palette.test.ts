import { HEISENBERG } from '../lsp/tables.js';
import { ENDLESS } from '../lsp/tables.js';
import { code } from './session.js';

describe('the palette', () => {
  it('computes, evaluates and reports', async () => {
    await code.open(HEISENBERG);
    await code.command('Leib: Compute…');
    await code.pick('homology(L, k)');
    await code.answer('dimension', 'homology(H, 2)');
    await code.entry('homology(H, 2)').locator('.katex', { hasText: '2' }).waitFor();
    await code.command('Leib: Evaluate Expression');
    await code.answer('An expression', 'dim(gl(4))');
    await code.entry('dim(gl(4))').locator('.katex', { hasText: '16' }).waitFor();
    await code.command('Leib: Report on File');
    await code.pick('Markdown');
    await code.page.locator('.view-line', { hasText: /\|\s*H\s*\|/ }).waitFor();
  });

  it('cancels computations', async () => {
    await code.open(`// top\n\n${ENDLESS}`);
    const progress = code.toast('Computing alpha(Hard)');
    await code.click('α/β', progress);
    await code.command('Leib: Cancel Computations');
    await progress.waitFor({ state: 'hidden' });
    await code.lens(/^α\/β$/).waitFor();
  });

  it('offers the walkthrough on first use, whose tour works in an untitled buffer', async () => {
    await code.open(HEISENBERG);
    await code.lens('✓ Lie').waitFor();
    await code.command('Notifications: Show Notifications');
    const offer = code.page.locator('.notifications-center .notification-list-item', { hasText: 'New to Leib?' });
    await offer.getByRole('button', { name: 'Open Walkthrough' }).click();
    await code.page.getByRole('button', { name: 'Open the tour' }).waitFor();
    await code.screenshot('walkthrough');
    await code.page.getByRole('button', { name: 'Open the tour' }).click();
    await code.page.locator('.monaco-editor[data-uri^="untitled:"]').waitFor();
    await code.inlineBecomes('show alpha(Schroedinger)', '= 3');
  });
});
