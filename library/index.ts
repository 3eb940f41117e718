import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { resultLatex } from '../core/results/latex.js';
import type { Result } from '../core/results/result.js';
import { resultText } from '../core/results/text.js';
import { checkJob, expressionJob, type Job } from '../server/jobs.js';
import { Program } from '../server/program.js';
import { withoutSites } from '../server/terms/content.js';
import { Pool } from '../server/workers/pool.js';

// Everything exported here is a promise to users: see docs/library.md.

export type { PlainVector, Result } from '../core/results/result.js';

export interface Options {
  /** Seconds for each computation: 60 unless given, and `Infinity` for no limit. */
  readonly timeout?: number;
  /** Stops the work, and rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Told how far long work has got, such as "9 ≤ α ≤ 12". */
  readonly onProgress?: (message: string) => void;
}

/** One line of `leib check`. Lines and columns count from 1. */
export interface Problem {
  /** A warning is something undecided. */
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

// Idle threads do not keep the process alive, so there is nothing to close.
const pool = new Pool({ workerFile: path.join(__dirname, 'worker.cjs') });
let last: Program | undefined;

function read(source: string): Program {
  if (typeof source !== 'string') throw new TypeError('The source must be a string of .leib text.');
  return (last = last?.text === source ? last : new Program(source, last, '.'));
}

function run<T>(job: Job<T>, { timeout, signal, onProgress }: Options): Promise<T> {
  if (timeout !== undefined && !(timeout > 0))
    throw new RangeError('The timeout must be a positive number of seconds.');
  return pool.run(job, { timeLimitMs: timeout === undefined ? undefined : timeout * 1000, signal, onProgress });
}

/** The errors in `.leib` source, and each `expect` that is false or undecided. Empty when all is well. */
export async function check(source: string, options: Options = {}): Promise<Problem[]> {
  const program = read(source);
  const document = TextDocument.create('', 'leib', 0, source);
  const problems: Problem[] = [];
  for (const statement of program.statements) {
    const { diagnostics } = await run(checkJob(program, statement), options);
    for (const { severity, code, message, span } of diagnostics) {
      const { line, character } = document.positionAt(span.start);
      problems.push({ severity, code, message, line: line + 1, column: character + 1 });
    }
  }
  return problems;
}

/** The value of an expression among the names of the source. Bad input gives a result of kind `error`. */
export async function evaluate(source: string, expression: string, options: Options = {}): Promise<Result> {
  if (typeof expression !== 'string') throw new TypeError('The expression must be a string, such as "alpha(L)".');
  const { result } = await run(expressionJob(read(source), expression), options);
  // The pool keeps its own copy, which a caller must not be able to change.
  return JSON.parse(JSON.stringify(withoutSites(result))) as Result;
}

/** As `leib eval` prints it. An algebra is `.leib` source, under the given name. */
export function toText(result: Result, name = 'L'): string {
  return resultText(result, name);
}

/** For math mode, with amsmath and amssymb. */
export function toLatex(result: Result): string {
  return resultLatex(result);
}
