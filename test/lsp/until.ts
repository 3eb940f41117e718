import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a slow, busy machine. A test that passes never waits this long. */
export const PATIENCE_MS = Number(process.env.LEIB_TEST_PATIENCE ?? 90) * 1000;

/** Tries until `condition` gives something other than false or nothing, and throws no more. */
export async function until<T>(condition: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    let failure: unknown = new Error(`Still waiting for ${condition}`);
    try {
      const value = await condition();
      if (value !== false && value !== undefined && value !== null) return value;
    } catch (error) {
      failure = error;
    }
    if (Date.now() > deadline) throw failure;
    await sleep(25);
  }
}

/** Tries until the assertions hold. */
export async function eventually(assertions: () => unknown): Promise<void> {
  await until(async () => (await assertions(), true));
}
