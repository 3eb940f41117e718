#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { registerCheck } from './check.js';
import { registerConvert } from './convert.js';
import { registerEval } from './eval.js';
import { registerFormat } from './format.js';
import { registerReport } from './report.js';
import { registerLsp } from './lsp.js';
import { EXIT } from './status.js';

// A reader that has had enough, such as `head`, is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) process.stderr.write(`leib: cannot write the output: ${error.message}\n`);
    process.exit(EXIT.usage);
  });
}

const program = new Command('leib').description(manifest.description).version(manifest.version).exitOverride();
registerCheck(program);
registerEval(program);
registerReport(program);
registerFormat(program);
registerConvert(program);
registerLsp(program);

// The process is left to end by itself, so that all output is written first.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  else {
    process.stderr.write(`leib: internal error: ${error instanceof Error ? error.message : String(error)}\n`);
    process.exitCode = EXIT.error;
  }
});
