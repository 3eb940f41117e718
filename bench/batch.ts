import { runLeib } from './leib.js';
import type { Benchmark, Row } from './measurement.js';
import { run } from './process.js';

const LIMIT_SECONDS = 900;

/** The whole of `leib check`, parsing included, on all cores. */
async function measure(work: string, count: number): Promise<Row> {
  const file = await run(
    process.execPath,
    ['--import', 'tsx', 'test/support/classification-file.ts', `${count}`],
    LIMIT_SECONDS,
  );
  if (file.status !== 0) throw new Error(file.stderr);
  const { status, wallMs, peakMb } = await runLeib(['check', '-'], LIMIT_SECONDS, file.stdout);
  return { work, known: 'passes', leib: { value: status === 0 ? 'passes' : `status ${status}`, ms: wallMs, peakMb } };
}

export const BATCHES: readonly Benchmark[] = [1000, 10_000].map((count) => {
  const work = `Check of ${count.toLocaleString('en')} algebras of dimension 9 over GF(2)`;
  return { work, measure: () => measure(work, count) };
});
