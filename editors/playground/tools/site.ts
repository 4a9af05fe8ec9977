// Builds the static site in dist/, and serves it.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { readExamples } from "./examples.ts";
import { playerFile } from "./player.ts";

const outdir = "dist";
export const examplesFolder = "../../examples";

function go(...commandLine: string[]): string {
  const env = { ...process.env, GOOS: "js", GOARCH: "wasm" };
  return execFileSync(process.env.GO ?? "go", commandLine, { env, encoding: "utf8" }).trim();
}

export async function build(): Promise<void> {
  mkdirSync(outdir, { recursive: true });
  go("build", "-trimpath", "-ldflags=-s", "-o", path.join(outdir, "vistula.wasm"), "./wasm");
  const common = { outdir, bundle: true, minify: true, target: "es2022" };
  await esbuild.build({
    ...common,
    entryPoints: ["src/page.ts", "src/page.css", "src/icon.svg"],
    format: "esm",
    loader: { ".svg": "copy" },
    define: { EXAMPLES: JSON.stringify(readExamples(examplesFolder)) },
  });
  const digest = createHash("sha256").update(readFileSync(playerFile)).digest("base64");
  writeFileSync(path.join(outdir, "index.html"), readFileSync("src/index.html", "utf8").replace("sha256-PLAYER", `sha256-${digest}`));
  // The glue must come from the Go release that built the module.
  const glue = readFileSync(path.join(go("env", "GOROOT"), "lib/wasm/wasm_exec.js"), "utf8");
  await esbuild.build({ ...common, entryPoints: ["src/worker.ts"], banner: { js: glue } });
}

/** Serves to this machine only, on the first free port from 8000. */
export async function serve(): Promise<{ address: string; close: () => Promise<void> }> {
  const context = await esbuild.context({});
  const { port } = await context.serve({ servedir: outdir, host: "127.0.0.1" });
  return { address: `http://127.0.0.1:${port}/`, close: () => context.dispose() };
}
