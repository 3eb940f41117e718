import type { Diagnostic } from '../server/diagnostics/diagnostic.js';

export const EXIT = { ok: 0, error: 1, usage: 2, undecided: 3 } as const;

const SEVERITY: readonly number[] = [EXIT.ok, EXIT.undecided, EXIT.error, EXIT.usage];

/** Makes this the exit status, unless something worse has happened. */
export function raiseStatus(outcome: keyof typeof EXIT | 'decided'): void {
  const status = outcome === 'decided' ? EXIT.ok : EXIT[outcome];
  if (SEVERITY.indexOf(status) > SEVERITY.indexOf(Number(process.exitCode ?? 0))) process.exitCode = status;
}

export function raiseStatusFor({ severity }: Diagnostic): void {
  raiseStatus(severity === 'error' ? 'error' : 'undecided');
}
