import path from 'node:path';
import { createConnection } from 'vscode-languageserver/node.js';
import { startServer } from './lsp/server.js';

startServer(createConnection(), path.join(__dirname, 'worker.cjs'));
