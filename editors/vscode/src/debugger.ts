import * as vscode from "vscode";
import { findCommand } from "./command.ts";
import { launchPaths } from "./paths.ts";
import { readingOf } from "./reading.ts";

const type = "vistula";

/** Connects the editor to "vistula dap". */
export function registerDebugger(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugAdapterDescriptorFactory(type, {
      createDebugAdapterDescriptor: async () => new vscode.DebugAdapterExecutable(await findCommand(), ["dap"]),
    }),
    vscode.debug.registerDebugConfigurationProvider(type, {
      // Without a launch.json, F5 gives an empty configuration.
      resolveDebugConfiguration: (_folder, configuration) =>
        configuration.request ? configuration : { ...configuration, type, request: "launch", name: "Debug this file", program: "${file}" },
      resolveDebugConfigurationWithSubstitutedVariables: (folder, configuration) => ({
        ...readingOf(vscode.workspace.getConfiguration("vistula")),
        ...configuration,
        ...launchPaths(configuration, folder?.uri.fsPath),
      }),
    }),
  );
}
