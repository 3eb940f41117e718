import { spawnSync } from 'node:child_process';

const EXAMPLE = 'examples/tour.leib';

console.log(`\n$ leib eval ${EXAMPLE}\n`);
const { status } = spawnSync(process.execPath, ['dist/cli.cjs', 'eval', EXAMPLE], { stdio: 'inherit' });
console.log(`
The extension is in leib.vsix. To open the example in VS Code:

  code --install-extension leib.vsix
  code ${EXAMPLE}

Without the code command, run "Extensions: Install from VSIX…" from the palette.`);
process.exitCode = status ?? 1;
