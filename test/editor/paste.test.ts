import assert from 'node:assert/strict';
import { code } from './session.js';

async function paste(text: string): Promise<void> {
  await code.open('');
  await code.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await code.command('Leib: Paste Table');
}

describe('Paste Table', () => {
  it('turns LaTeX on the clipboard into an algebra', async () => {
    await paste('$[e_1,e_1]=e_2,\\ [e_2,e_1]=\\alpha e_3$');
    await code.textMatches(/\[e2, e1\] = α e3/);
    await code.lens('✓ Leibniz, not Lie · nilpotent · dim 3').waitFor();
  });

  it('asks whether a selection in a paper is Lie, and leaves the paper alone', async () => {
    await code.open('$[e_1,e_2]=e_3$', 'paper.txt');
    await code.page.keyboard.press('Control+A');
    await code.command('Leib: Paste Table');
    await code.page.locator('.quick-input-title', { hasText: 'two ways' }).waitFor();
    await code.screenshot('Lie or Leibniz');
    await code.pick('A Lie algebra');
    await code.lens('✓ Lie · nilpotent · dim 3').waitFor();
    assert.equal(await code.page.locator('.tab.dirty').count(), 1);
    await code.page.locator('.tab:not(.dirty)', { hasText: 'paper.txt' }).waitFor();
  });

  it('names what it cannot read, and inserts nothing', async () => {
    await paste('[e_1,e_1]=\\pm e_2');
    await code.command('Notifications: Show Notifications');
    await code.page.locator('.notifications-center', { hasText: /Nothing was pasted.*\\pm/ }).waitFor();
    assert.equal((await code.text()).trim(), '');
  });
});
