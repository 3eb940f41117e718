import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createMessageConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node.js';
import { range } from '../core/control/arrays.js';
import { PROGRAM } from './leib.js';
import { type Benchmark, type Measurement, median, type Row } from './measurement.js';

const KEYSTROKES = 21;
const PAUSE_MS = 200;

/** From the change that an editor sends to the underline of the identity that it breaks. */
async function measure(work: string, text: string, mistype: (keystroke: number) => string): Promise<Row> {
  const server = spawn(process.execPath, [PROGRAM, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uri = 'file:///bench.leib';
  let onPublish: (params: PublishDiagnosticsParams) => void = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => onPublish(params));
  connection.listen();
  const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
  try {
    await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    await connection.sendNotification('initialized', {});
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'leib', version: 0, text },
    });
    await pause(15 * PAUSE_MS);
    const times: Measurement[] = [];
    for (const keystroke of range(KEYSTROKES)) {
      const version = keystroke + 1;
      const underlined = new Promise<void>((resolve, reject) => {
        setTimeout(() => reject(new Error(`${work}: no underline came.`)), 10_000).unref();
        onPublish = (params) => {
          if (params.version === version && params.diagnostics.some(({ code }) => `${code}`.startsWith('identity/')))
            resolve();
        };
      });
      const start = performance.now();
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text: mistype(keystroke) }],
      });
      await underlined;
      times.push({ value: 'underlined', ms: performance.now() - start });
      await pause(PAUSE_MS);
    }
    return { work, leib: median(times) };
  } finally {
    connection.dispose();
    server.kill();
  }
}

/** Each keystroke gives the row a new wrong coefficient, so that no answer comes from the cache. */
function typing(place: string, text: string, row: string): Benchmark {
  const work = `Keystroke to diagnostic in ${place}`;
  return {
    work,
    measure: () => measure(work, text, (keystroke) => text.replace(row, row.replace('= ', `= ${keystroke + 3}`))),
  };
}

const witt = range(30).flatMap((i) =>
  range(i).flatMap((j) =>
    i + j + 2 <= 30 ? [`  [e${j + 1}, e${i + 1}] = ${i - j === 1 ? '' : `${i - j} `}e${i + j + 2}`] : [],
  ),
);

export const TYPING: readonly Benchmark[] = [
  typing('dim4-solvable.leib', readFileSync('examples/dim4-solvable.leib', 'utf8'), '[e3, e4] = (1 + γ) e3'),
  typing('a table of dimension 30', `lie algebra W {\n  dim 30\n${witt.join('\n')}\n}\n`, '[e4, e5] = e9'),
];
