import { type ClientCapabilities, type Connection, TextDocumentSyncKind } from 'vscode-languageserver';
import { answerEditing, EDITING_CAPABILITIES } from '../features/requests.js';
import type { InitializationOptions } from '../protocol.js';
import { hintRefresh } from './hint-refresh.js';
import { LensRefresh } from './lens-refresh.js';
import { lensesOf } from './lenses.js';
import { answerOtherEditors, STANDARD_CAPABILITIES } from './other-editors.js';
import { answerExtension } from './requests.js';
import { Workspace } from './workspace.js';

/** Serves one editor, until it says to exit. */
export function startServer(connection: Connection, workerFile: string): void {
  let client: ClientCapabilities['workspace'];
  let editing: ClientCapabilities['textDocument'];
  let isExtension = false;

  const failed = (error: Error): void => connection.console.log(`The editor did not refresh: ${error.message}`);
  const lensRefresh = new LensRefresh(() => connection.sendRequest('workspace/codeLens/refresh').catch(failed));
  const hintsChanged = hintRefresh(() => connection.languages.inlayHint.refresh().catch(failed));
  const workspace = new Workspace(connection, workerFile, () => {
    if (client?.codeLens?.refreshSupport) lensRefresh.changed();
    if (client?.inlayHint?.refreshSupport && !isExtension) hintsChanged();
  });

  connection.onInitialize((params) => {
    const options: InitializationOptions = params.initializationOptions ?? {};
    client = params.capabilities.workspace;
    editing = params.capabilities.textDocument;
    isExtension = options.extension === true;
    workspace.configure(options.settings);
    return {
      serverInfo: { name: 'leib' },
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        codeLensProvider: { resolveProvider: false },
        ...EDITING_CAPABILITIES,
        ...(!isExtension && STANDARD_CAPABILITIES),
      },
    };
  });
  connection.onDidChangeConfiguration(({ settings }) => workspace.configure(settings?.leib));
  connection.onCodeLens(({ textDocument }) => {
    lensRefresh.asked();
    const file = workspace.get(textDocument.uri);
    return file === undefined ? [] : lensesOf(file, workspace.settings.lenses);
  });
  connection.onShutdown(() => workspace.dispose());
  answerExtension(connection, workspace);
  answerOtherEditors(connection, workspace);
  answerEditing(connection, workspace, () => editing);
  connection.listen();
}
