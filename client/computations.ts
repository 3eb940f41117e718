import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node.js';
import { Cancel, type Computation, Compute, Progress, Report } from '../server/protocol.js';

/** Work that ends sooner needs no progress notification. */
const QUIET_MS = 400;

/** Notifications read `[text](target)` as a link. */
const withoutLinks = (text: string): string => text.replaceAll('](', ']\u200b(');

/** Computations that the user asked for, each with a progress notification that can cancel it. */
export class Computations {
  private readonly reporters = new Map<Computation, (message: string) => void>();

  constructor(private readonly client: LanguageClient) {
    client.onNotification(Progress, ({ uri, expressions, message }) => {
      for (const [computation, report] of this.reporters) {
        if (computation.uri === uri && computation.expressions.join() === expressions.join()) report(message);
      }
    });
  }

  async compute(computation: Computation, keep = false): Promise<void> {
    await this.withProgress(`Computing ${computation.expressions.join(', ')}`, computation, (token) =>
      this.client.sendRequest(Compute, { ...computation, keep }, token),
    );
  }

  /** Nothing, if it is cancelled. */
  report(uri: string, format: string): Promise<string | null> {
    return this.withProgress('Writing the report', { uri, expressions: [] }, (token) =>
      this.client.sendRequest(Report, { uri, format }, token),
    );
  }

  cancel(computation: Partial<Computation> = {}): Promise<void> {
    return this.client.sendNotification(Cancel, computation);
  }

  private async withProgress<T>(
    title: string,
    computation: Computation,
    request: (token: vscode.CancellationToken) => Promise<T>,
  ): Promise<T> {
    const source = new vscode.CancellationTokenSource();
    try {
      const work = request(source.token);
      if (await Promise.race([work.then(() => true), sleep(QUIET_MS, false)])) return await work;
      const options = { title: withoutLinks(title), location: vscode.ProgressLocation.Notification, cancellable: true };
      return await vscode.window.withProgress(options, (progress, token) => {
        token.onCancellationRequested(() => source.cancel());
        this.reporters.set(computation, (message) => progress.report({ message: withoutLinks(message) }));
        return work;
      });
    } finally {
      this.reporters.delete(computation);
      source.dispose();
    }
  }
}
