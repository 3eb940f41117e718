/** Quick work shows no progress. */
const QUIET_MS = { terminal: 1000, log: 10_000 };

/** Progress on standard error: one line that is rewritten on a terminal, and a line now and then in a log. */
export class Progress {
  private readonly onTerminal = process.stderr.isTTY;
  private readonly started = Date.now();
  private readonly timer = setInterval(() => this.show(), 200).unref();
  private readonly messages = new Map<string, string>();
  private count = '';
  private shown = { text: '', at: 0 };

  setCount(done: number, total: number): void {
    this.count = total > 1 ? `${done} of ${total} done` : '';
  }

  /** Without a message, that work has ended. */
  report(label: string, message?: string): void {
    this.messages.delete(label);
    if (message !== undefined) this.messages.set(label, message);
  }

  /** Before anything else is printed. */
  clear(): void {
    if (!this.onTerminal || this.shown.text === '') return;
    process.stderr.write('\r\x1b[K');
    this.shown = { text: '', at: 0 };
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private show(): void {
    const now = Date.now();
    const latest = [...this.messages].slice(-2).map(([label, message]) => `${label}: ${message}`);
    const parts = [this.count, ...latest];
    const text = parts.filter(Boolean).join('; ');
    if (now - this.started < QUIET_MS[this.onTerminal ? 'terminal' : 'log'] || text === '' || text === this.shown.text)
      return;
    // A log grows ever more slowly.
    if (!this.onTerminal && now - this.shown.at < (now - this.started) / 10) return;
    this.shown = { text, at: now };
    process.stderr.write(
      this.onTerminal ? `\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}` : `${text}\n`,
    );
  }
}
