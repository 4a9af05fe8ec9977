// Where the command and the debugged program are. Nothing here needs a running editor.

import { homedir } from "node:os";
import path from "node:path";

/** The command that the setting vistula.path names. A bare name is left for PATH to find. */
export function commandPath(setting: string, workspace: string | undefined): string {
  const command = setting.trim() || "vistula";
  if (/^~[/\\]/.test(command)) return path.join(homedir(), command.slice(2));
  return workspace !== undefined && /[/\\]/.test(command) ? path.resolve(workspace, command) : command;
}

export interface LaunchPaths {
  program: string;
  cwd: string;
  libraries: string[];
}

/** Makes the paths of a launch configuration absolute, or throws an error that names the wrong one. */
export function launchPaths(configuration: Record<string, unknown>, workspace: string | undefined): LaunchPaths {
  const absolute = (argument: string, value: unknown): string => {
    if (typeof value !== "string" || value === "") throw new Error(`"${argument}" in the launch configuration needs a path.`);
    return path.resolve(workspace ?? "", value);
  };
  const { cwd, libraries = [] } = configuration;
  if (!Array.isArray(libraries)) throw new Error('"libraries" in the launch configuration needs a list of folders.');
  const program = absolute("program", configuration.program);
  return {
    program,
    cwd: cwd === undefined ? path.dirname(program) : absolute("cwd", cwd),
    libraries: libraries.map((folder) => absolute("libraries", folder)),
  };
}
