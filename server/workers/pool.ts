import { availableParallelism, totalmem } from 'node:os';
import type { Query } from '../../core/evaluation/query.js';
import type { ErrorResult } from '../../core/results/result.js';
import { isDecided, type Job, type Timed } from '../jobs.js';
import { contentKey } from '../terms/content.js';
import { AnswerCache } from './cache.js';
import type { Request } from './messages.js';
import { lostOutcome, type Outcome, Thread } from './thread.js';

export const DEFAULT_TIME_LIMIT_MS = 60_000;

const DEFAULT_MEMORY_MB = Math.min(4096, Math.floor(totalmem() / 2 ** 21));

const CACHE_CHARACTERS = 30_000_000;

/** Work that an edit has cancelled may go on this long: it often ends or is wanted again, and a new thread is slow. */
const LINGER_MS = 250;

/** Most urgent first. None ever waits for the work of one after it. */
const PRIORITIES = ['typing', 'requested', 'background'] as const;

export type Priority = (typeof PRIORITIES)[number];

export interface PoolOptions {
  readonly workerFile: string;
  /** How many computations of one priority run at once. */
  readonly size?: number;
  readonly memoryMb?: number;
}

export interface RunOptions {
  readonly priority?: Priority;
  /** For each computation. `Infinity` is none. */
  readonly timeLimitMs?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
}

interface Waiter {
  readonly resolve: (timed: Timed) => void;
  readonly reject: (reason: unknown) => void;
  readonly onProgress?: (message: string) => void;
}

/** One computation, shared by all who ask the same query under the same limit. */
interface Task {
  readonly id: string;
  readonly key: string;
  readonly request: Request;
  readonly waiters: Set<Waiter>;
  priority: Priority;
  thread?: Thread;
}

/** Runs jobs on worker threads, which start when they are needed, and remembers the answers by content. */
export class Pool {
  private size: number;
  private memoryMb: number;
  private threads: Thread[] = [];
  private readonly cache = new AnswerCache(CACHE_CHARACTERS);
  private readonly tasks = new Map<string, Task>();
  private readonly queues = { typing: new Set<Task>(), requested: new Set<Task>(), background: new Set<Task>() };
  /** The identity checks in the queue for typing. They give the underlines, so they go before all else. */
  private readonly checks = new Set<Task>();
  private readonly running = new Set<Task>();

  constructor(private readonly options: PoolOptions) {
    this.size = options.size ?? availableParallelism();
    this.memoryMb = options.memoryMb ?? DEFAULT_MEMORY_MB;
  }

  /** Rejects only when it is cancelled. A thread that dies gives an error as its result. */
  async run<T>(job: Job<T>, options: RunOptions = {}): Promise<T> {
    options.signal?.throwIfAborted();
    let step = job.next();
    while (!step.done) {
      const timed = await this.answer(step.value, options);
      options.signal?.throwIfAborted();
      step = job.next(timed);
    }
    return step.value;
  }

  /** What the job gives if every answer that it needs is at hand. */
  peek<T>(job: Job<T>): T | undefined {
    let step = job.next();
    while (!step.done) {
      const entry = this.cache.get(contentKey(step.value));
      if (entry === undefined) return undefined;
      step = job.next(entry.timed);
    }
    return step.value;
  }

  /** Starts a thread ahead of need, while this one has a file to read. */
  warmUp(): void {
    if (this.threads.length === 0) this.spawn();
  }

  /** What is running keeps the memory that it began with. */
  resize(size: number, memoryMb = DEFAULT_MEMORY_MB): void {
    if (memoryMb !== this.memoryMb) this.cache.forgetProvisional();
    [this.size, this.memoryMb] = [size, memoryMb];
    this.schedule();
  }

  /** Stops every thread, and cancels what is waiting. */
  dispose(): void {
    const waiters = [...this.tasks.values()].flatMap((task) => [...task.waiters]);
    for (const task of this.tasks.values()) this.remove(task);
    for (const thread of this.threads.splice(0)) thread.stop();
    for (const waiter of waiters) waiter.reject(new DOMException('The computation was cancelled.', 'AbortError'));
  }

  private answer(query: Query, options: RunOptions): Timed | Promise<Timed> {
    const { priority = 'requested', timeLimitMs = DEFAULT_TIME_LIMIT_MS, signal, onProgress } = options;
    const key = contentKey(query);
    const known = this.cache.get(key);
    const limit = known?.provisionalAtMs;
    if (known && (limit === undefined || (priority !== 'requested' && timeLimitMs <= limit))) return known.timed;

    const task = this.enqueue(key, { query, timeLimitMs }, priority);
    return new Promise((resolve, reject) => {
      const abort = (): void => {
        task.waiters.delete(waiter);
        reject(signal?.reason);
        if (task.thread && priority !== 'requested') setTimeout(() => this.dropIfUnwanted(task), LINGER_MS).unref();
        else this.dropIfUnwanted(task);
      };
      const settle = (timed: Timed): void => {
        signal?.removeEventListener('abort', abort);
        resolve(timed);
      };
      const waiter: Waiter = { resolve: settle, reject, onProgress };
      task.waiters.add(waiter);
      signal?.addEventListener('abort', abort, { once: true });
      this.schedule();
    });
  }

  private enqueue(key: string, request: Request, priority: Priority): Task {
    const id = `${key} ${request.timeLimitMs}`;
    const task = this.tasks.get(id) ?? { id, key, request, priority, waiters: new Set<Waiter>() };
    this.tasks.set(id, task);
    if (task.thread) return task;
    if (PRIORITIES.indexOf(priority) < PRIORITIES.indexOf(task.priority)) {
      this.queues[task.priority].delete(task);
      task.priority = priority;
    }
    this.queues[task.priority].add(task);
    if (task.priority === 'typing' && request.query.kind === 'identity') this.checks.add(task);
    return task;
  }

  private remove(task: Task): void {
    this.tasks.delete(task.id);
    this.dequeue(task);
    this.running.delete(task);
  }

  private dequeue(task: Task): void {
    this.queues[task.priority].delete(task);
    this.checks.delete(task);
  }

  private dropIfUnwanted(task: Task): void {
    if (task.waiters.size > 0 || this.tasks.get(task.id) !== task) return;
    task.thread?.stop();
    this.remove(task);
    this.schedule();
  }

  private finish(task: Task, { timed, weight, lost }: Outcome): void {
    const isFinal = !lost && isDecided(timed.answer);
    const known = this.cache.get(task.key);
    if (known === undefined || known.provisionalAtMs !== undefined) {
      this.cache.set(task.key, { timed, weight, provisionalAtMs: isFinal ? undefined : task.request.timeLimitMs });
    }
    this.remove(task);
    for (const waiter of task.waiters) waiter.resolve(timed);
    this.schedule();
  }

  private nextTask(): Task | undefined {
    const count = (priority: Priority): number => [...this.running].filter((task) => task.priority === priority).length;
    const hasRoom = {
      typing: count('typing') < Math.max(2, this.size),
      requested: count('requested') < this.size,
      background: count('requested') + count('background') < this.size,
    };
    const priority = PRIORITIES.find((p) => hasRoom[p] && this.queues[p].size > 0);
    if (priority === 'typing' && this.checks.size > 0) return this.checks.values().next().value;
    return priority && this.queues[priority].values().next().value;
  }

  private schedule(): void {
    for (const thread of this.threads) if (thread.state !== 'busy' && thread.memoryMb !== this.memoryMb) thread.stop();
    this.threads = this.threads.filter(({ state }) => state !== 'gone');
    const idle = this.threads.filter(({ state }) => state === 'idle');
    for (let next = this.nextTask(); next; next = this.nextTask()) {
      const [task, thread] = [next, idle.shift()];
      if (thread === undefined) {
        // One at a time, so that a few quick tasks do not start a thread on every core.
        if (!this.threads.some(({ state }) => state === 'starting')) this.spawn();
        return;
      }
      this.dequeue(task);
      this.running.add(task);
      task.thread = thread;
      const report = (message: string): void => task.waiters.forEach((waiter) => waiter.onProgress?.(message));
      thread.start(task.request, report, (outcome) => this.finish(task, outcome));
    }
    for (const spare of idle.slice(this.size + 1)) spare.stop();
  }

  private spawn(): void {
    const onChange = (startFailure?: ErrorResult): void => {
      const task = startFailure && this.nextTask();
      if (task) this.finish(task, lostOutcome(task.request, startFailure));
      else this.schedule();
    };
    this.threads.push(new Thread(this.options.workerFile, this.memoryMb, onChange));
  }
}
