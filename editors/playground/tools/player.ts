// Builds the script of a drawing's page. It is committed, so that building Vistula needs only Go.

import * as esbuild from "esbuild";

export const playerFile = "../../runtime/internal/drawing/player.js";

export function buildPlayer(): string {
  const { outputFiles } = esbuild.buildSync({
    entryPoints: ["player/main.ts"],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    banner: { js: "// Code generated from editors/playground/player. DO NOT EDIT." },
  });
  return outputFiles.map(({ text }) => text).join("");
}
