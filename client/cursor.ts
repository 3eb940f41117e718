import * as vscode from 'vscode';
import type { Place } from '../server/protocol.js';

export function isLeib(document: vscode.TextDocument): boolean {
  return document.languageId === 'leib' && !document.isClosed;
}

/** The cursor in the Leib file that was used last. It stays there while the panel or another file has the focus. */
export class Cursor implements vscode.Disposable {
  private last?: vscode.TextEditor;
  private readonly moved = new vscode.EventEmitter<void>();
  readonly onDidMove = this.moved.event;
  private readonly subscriptions = vscode.Disposable.from(
    this.moved,
    vscode.window.onDidChangeActiveTextEditor(() => this.follow()),
    vscode.window.onDidChangeTextEditorSelection(() => this.follow()),
    // These two also fire when a document changes its language.
    vscode.workspace.onDidOpenTextDocument(() => this.follow()),
    vscode.workspace.onDidCloseTextDocument(() => this.follow()),
  );

  constructor() {
    this.follow();
  }

  get editor(): vscode.TextEditor | undefined {
    return this.last !== undefined && isLeib(this.last.document) ? this.last : undefined;
  }

  get place(): Place | undefined {
    if (this.editor === undefined) return undefined;
    const { line, character } = this.editor.selection.active;
    return { uri: this.editor.document.uri.toString(), position: { line, character } };
  }

  /** A click on a lens does not move the cursor, so the lens's command brings it to the algebra. */
  moveTo({ uri, position }: Place): void {
    const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
    const editor = editors.find((candidate) => candidate?.document.uri.toString() === uri);
    if (editor === undefined) return;
    const point = new vscode.Position(position.line, position.character);
    editor.selection = new vscode.Selection(point, point);
    this.last = editor;
    this.moved.fire();
  }

  private follow(): void {
    const editor = vscode.window.activeTextEditor;
    if (editor !== undefined && isLeib(editor.document)) this.last = editor;
    this.moved.fire();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
