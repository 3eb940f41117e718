import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { code } from './session.js';

describe('the installed extension', () => {
  it('has its icon and licences, and no sources', () => {
    const folder = code.extensionFolder;
    const files = fs.readdirSync(folder, { recursive: true }) as string[];
    assert.ok(files.includes('client/media/icon.png') && files.includes('LICENSE.txt'));
    assert.deepEqual(
      files.filter((file) => /node_modules|\.(ts|map)$|^test|(cli|library)\.cjs/.test(file)),
      [],
    );
    const notices = fs.readFileSync(path.join(folder, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const library of ['katex', 'langium', 'fraction.js', 'z3-solver'])
      assert.ok(notices.includes(`\n${library} `), library);
  });
});
