import type { Result } from '../core/results/result.js';
import { resultSummary } from '../core/results/text.js';
import { type Measurement, median } from './measurement.js';
import { type Run, run } from './process.js';

export const PROGRAM = 'dist/cli.cjs';

const LIMIT_SECONDS = 120;
const REPEATS = 3;

export function runLeib(args: readonly string[], limitSeconds = LIMIT_SECONDS, input = ''): Promise<Run> {
  return run(process.execPath, [PROGRAM, ...args], limitSeconds, input);
}

/** Each line of `leib eval --json`, in a fresh process. */
export async function evaluate(
  source: string,
  expressions: readonly string[],
): Promise<{ results: (Result & { ms: number })[]; peakMb?: number }> {
  const { stdout, stderr, peakMb } = await runLeib(
    ['eval', '-', '--json', '--jobs', '1', ...expressions.flatMap((e) => ['-e', e])],
    LIMIT_SECONDS,
    source,
  );
  if (stdout === '') throw new Error(`leib eval gave nothing: ${stderr}`);
  return {
    results: stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
    peakMb,
  };
}

/** The median of cold runs: each pays for compiling the code that it uses, as a user's first click does. */
export async function measureLeib(source: string, expression: string): Promise<Measurement> {
  const measurements: Measurement[] = [];
  while (measurements.length < REPEATS) {
    const {
      results: [result],
      peakMb,
    } = await evaluate(source, [expression]);
    const value =
      'dim' in result
        ? String(result.dim)
        : result.kind === 'representation'
          ? String(result.degree)
          : resultSummary(result);
    measurements.push({ value, ms: result.ms, peakMb });
  }
  return median(measurements);
}
