import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findCommand, pathSetting } from "./command.ts";
import { flagsOf, readingOf } from "./reading.ts";

/** The connection to "vistula lsp". */
export class LanguageServer {
  private client: LanguageClient | undefined;
  /** Starts and stops wait for each other here, so that two servers never run. */
  private pending = Promise.resolve();

  constructor(private readonly log: vscode.LogOutputChannel) {}

  restart(): Promise<void> {
    return (this.pending = this.stop().then(() => this.start()).catch((error: Error) => void offerSetting(error)));
  }

  stop(): Promise<void> {
    return (this.pending = this.pending.then(async () => {
      await this.client?.dispose().catch((error: Error) => this.log.error(error));
      this.client = undefined;
    }));
  }

  private async start(): Promise<void> {
    this.client = new LanguageClient(
      "vistula",
      "Vistula",
      { command: await findCommand(), args: ["lsp", ...flagsOf(readingOf(vscode.workspace.getConfiguration("vistula")))] },
      { documentSelector: [{ language: "simula", scheme: "file" }], outputChannel: this.log },
    );
    await this.client.start();
  }
}

async function offerSetting(error: Error): Promise<void> {
  if (await vscode.window.showErrorMessage(error.message, "Open Setting")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", pathSetting);
  }
}
