// The extension knows no Simula beyond its grammar: it starts "vistula lsp" and "vistula dap".

import * as vscode from "vscode";
import { registerDebugger } from "./debugger.ts";
import { LanguageServer } from "./server.ts";

let server: LanguageServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Vistula", { log: true });
  server = new LanguageServer(log);
  const restart = () => server?.restart();
  context.subscriptions.push(
    log,
    registerDebugger(),
    vscode.commands.registerCommand("vistula.restartServer", restart),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("vistula") && restart()),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
