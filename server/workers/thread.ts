import { Worker } from 'node:worker_threads';
import { fromMessage } from '../../core/results/json.js';
import type { ErrorResult, UndecidedResult } from '../../core/results/result.js';
import type { Timed } from '../jobs.js';
import { answerInstead, type Reply, type Request } from './messages.js';

/** How long past its limit a computation may take to put its bounds into words. */
const OVERRUN_MS = 3000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Outcome {
  readonly timed: Timed;
  readonly weight: number;
  /** Whether the thread gave no answer, and this stands in for one. */
  readonly lost: boolean;
}

interface Running {
  readonly request: Request;
  readonly started: number;
  readonly timer: NodeJS.Timeout;
  readonly onProgress: (message: string) => void;
  readonly onDone: (outcome: Outcome) => void;
  progress?: string;
}

export function lostOutcome({ query }: Request, result: ErrorResult | UndecidedResult, ms = 0): Outcome {
  return { timed: { answer: answerInstead(query, result), ms }, weight: 0, lost: true };
}

function failure(message: string): ErrorResult {
  return { kind: 'error', code: 'worker/failed', message: `The computation failed inside Leib: ${message}` };
}

/** One worker thread, which answers one request at a time until it is stopped or dies. */
export class Thread {
  state: 'starting' | 'idle' | 'busy' | 'gone' = 'starting';
  private readonly worker: Worker;
  private running?: Running;

  /** @param onChange Called when it is ready, and when it dies; with the reason if it never was ready. */
  constructor(
    file: string,
    readonly memoryMb: number,
    private readonly onChange: (startFailure?: ErrorResult) => void,
  ) {
    // What a library prints in a worker must not reach a language server's standard output.
    this.worker = new Worker(file, {
      resourceLimits: { maxOldGenerationSizeMb: memoryMb, stackSizeMb: 32 },
      stdout: true,
      execArgv: [],
    });
    this.worker.on('message', (reply: Reply) => this.receive(reply));
    this.worker.on('error', (error: NodeJS.ErrnoException) => this.die(error));
    this.worker.on('exit', (code) => this.die(new Error(`its thread ended with status ${code}.`)));
  }

  start(request: Request, onProgress: Running['onProgress'], onDone: Running['onDone']): void {
    const timer = setTimeout(() => this.overrun(), Math.min(request.timeLimitMs + OVERRUN_MS, LONGEST_TIMER_MS));
    this.running = { request, started: performance.now(), timer, onProgress, onDone };
    this.state = 'busy';
    this.worker.ref();
    this.worker.postMessage(request);
  }

  /** What it was doing gets no answer. */
  stop(): void {
    clearTimeout(this.running?.timer);
    [this.state, this.running] = ['gone', undefined];
    void this.worker.terminate();
  }

  private receive(reply: Reply): void {
    const { running } = this;
    if (this.state === 'gone') return;
    if (reply.kind === 'failure') return this.abandon(failure(reply.message));
    if (reply.kind === 'progress') {
      if (running) running.onProgress((running.progress = reply.message));
      return;
    }
    clearTimeout(running?.timer);
    [this.state, this.running] = ['idle', undefined];
    this.worker.unref();
    if (reply.kind === 'ready') this.onChange();
    else running?.onDone({ timed: fromMessage(reply.json) as Timed, weight: reply.json.length, lost: false });
  }

  private overrun(): void {
    const progress = this.running?.progress;
    this.abandon({ kind: 'undecided', reason: `the time limit was reached${progress ? `, at ${progress}` : ''}` });
  }

  private die(error: NodeJS.ErrnoException): void {
    if (this.state === 'gone') return;
    const wasStarting = this.state === 'starting';
    const message = `The computation needs more than the ${this.memoryMb} MB of memory that it may use.`;
    const result: ErrorResult =
      error.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? { kind: 'error', code: 'limit/memory', message }
        : failure(error.message);
    this.abandon(result);
    this.onChange(wasStarting ? result : undefined);
  }

  private abandon(result: ErrorResult | UndecidedResult): void {
    const { running } = this;
    this.stop();
    running?.onDone(lostOutcome(running.request, result, Math.round(performance.now() - running.started)));
  }
}
