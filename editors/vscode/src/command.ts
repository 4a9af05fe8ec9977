import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { commandPath } from "./paths.ts";

export const pathSetting = "vistula.path";

/** Returns the vistula command, or throws an error that says how to get one. */
export async function findCommand(): Promise<string> {
  const setting = vscode.workspace.getConfiguration().get(pathSetting, "");
  // A relative path would lead to a program of the workspace's choosing.
  const workspace = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  const command = commandPath(setting, workspace);
  try {
    await promisify(execFile)(command, ["version"], { timeout: 10_000 });
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code === "ENOENT" ? "it was not found" : String(cause).trim();
    throw new Error(`Cannot run "${command}": ${reason}. Put Vistula on PATH, or set ${pathSetting}.`, { cause });
  }
  return command;
}
