import { spawnSync } from 'node:child_process';

/** Runs the built command line from the repository's root. */
export function leib(args: string[], input = '') {
  const options = { input, encoding: 'utf8', maxBuffer: 1 << 26 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.cjs', ...args], options);
  return { status, stderr, stdout, lines: stdout.split('\n').slice(0, -1) };
}
