import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);

const ENTRY_POINTS = {
  extension: 'client/extension.ts',
  server: 'server/main.ts',
  worker: 'server/workers/worker.ts',
  cli: 'cli/main.ts',
};

if (existsSync('langium-config.json')) {
  execFileSync(process.execPath, ['node_modules/langium-cli/bin/langium.js', 'generate'], { stdio: 'inherit' });
}

// z3-built.js starts its threads from its own file and finds the wasm beside itself, so it stays out of the bundle.
const z3 = path.dirname(require.resolve('z3-solver/build/z3-built.js'));
cpSync(path.join(z3, 'z3-built.js'), 'dist/z3/z3-built.cjs');
cpSync(path.join(z3, 'z3-built.wasm'), 'dist/z3/z3-built.wasm');

await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, file]) => existsSync(file))),
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  plugins: [
    {
      name: 'z3',
      setup: (bundler) =>
        bundler.onResolve({ filter: /z3-built(\.js)?$/ }, () => ({ path: './z3/z3-built.cjs', external: true })),
    },
  ],
});
