import * as vscode from "vscode";

export function page(webview: vscode.Webview, extension: vscode.Uri): string {
  const asset = (...path: string[]): string => webview.asWebviewUri(vscode.Uri.joinPath(extension, ...path)).toString();
  const nonce = crypto.randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
  <link rel="stylesheet" href="${asset("media", "panel.css")}">
  <title>Grammar</title>
</head>
<body>
  <div id="panel"></div>
  <script nonce="${nonce}" src="${asset("dist", "panel.js")}"></script>
</body>
</html>`;
}
