// Builds dist/, which is what the package holds.

import { rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";
import { grammar } from "../src/grammar.ts";

await rm("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
await writeFile("dist/simula.tmLanguage.json", JSON.stringify(grammar, undefined, 2));
