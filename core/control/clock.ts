import { OutOfTime } from './errors.js';

// A computation is synchronous, so one deadline and one listener serve the whole thread.
let deadline = Infinity;
let listener: ((message: string) => void) | undefined;

/** Called from every loop that can run long, at most a few thousand times a second. */
export function checkpoint(): void {
  if (deadline !== Infinity && Date.now() > deadline) throw new OutOfTime();
}

export function millisecondsLeft(): number {
  return deadline - Date.now();
}

/** Runs `work` under a time limit. A limit that is already in force still holds. */
export function withTimeLimit<R>(milliseconds: number, work: () => R): R {
  return withDeadline(Math.min(deadline, Date.now() + milliseconds), work);
}

/** Runs `work` for at most this long even after the deadline: for putting a partial answer into words. */
export function withGrace<R>(milliseconds: number, work: () => R): R {
  return withDeadline(Math.max(deadline, Date.now() + milliseconds), work);
}

/** Tries an optional step: `undefined` if it outlasts its own allowance. */
export function attempt<R>(milliseconds: number, work: () => R): R | undefined {
  try {
    return withTimeLimit(milliseconds, work);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    checkpoint();
    return undefined;
  }
}

function withDeadline<R>(time: number, work: () => R): R {
  const outer = deadline;
  deadline = time;
  try {
    return work();
  } finally {
    deadline = outer;
  }
}

/** Tells the user how far long work has got, such as "9 ≤ α ≤ 12". */
export function reportProgress(message: string): void {
  listener?.(message);
}

export function withProgress<R>(onProgress: ((message: string) => void) | undefined, work: () => R): R {
  const outer = listener;
  listener = onProgress;
  try {
    return work();
  } finally {
    listener = outer;
  }
}
