import path from 'node:path';
import type { Command } from 'commander';

export function registerLsp(program: Command): void {
  program
    .command('lsp')
    .description('serve an editor by the Language Server Protocol, on standard input and output')
    .option('--stdio', 'the default, for editors that always ask for it')
    .action(async () => {
      // The other commands start sooner without these.
      const { createConnection } = await import('vscode-languageserver/node.js');
      const { startServer } = await import('../server/lsp/server.js');
      startServer(createConnection(process.stdin, process.stdout), path.join(__dirname, 'worker.cjs'));
    });
}
