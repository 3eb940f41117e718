import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

/** The panel's page. It may load the extension's own script, styles and fonts, and nothing else. */
export function pageHtml(webview: vscode.Webview, assets: vscode.Uri): string {
  const url = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, file)).toString();
  const nonce = randomUUID();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    `font-src ${webview.cspSource}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Leib Results</title>
    <link rel="stylesheet" href="${url('panel.css')}">
  </head>
  <body>
    <main></main>
    <script nonce="${nonce}" src="${url('panel.js')}"></script>
  </body>
</html>`;
}
