// Turns the folders of examples/ into programs for the menu.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Example } from "../src/protocol.ts";

const first = "hello";
const documentation = /^(README\.md|expected.*\.txt)$/;

/** Reads every folder that has a main.sim. */
export function readExamples(root: string): Example[] {
  return readdirSync(root)
    .filter((name) => existsSync(path.join(root, name, "main.sim")))
    .sort((a, b) => Number(b === first) - Number(a === first) || a.localeCompare(b))
    .map((name) => readExample(root, name));
}

function readExample(root: string, name: string): Example {
  const files = new Map([["main.sim", ""], ...readFolder(path.join(root, name))]);
  const borrowed = borrowedFiles(root, files);
  // Names need their folders only if there are several.
  const folder = borrowed.size > 0 ? `${name}/` : "";
  const own = [...files].map(([file, text]) => [folder + file, text] as const);
  const readme = path.join(root, name, "README.md");
  const title = existsSync(readme) ? /^# (.*)/.exec(readFileSync(readme, "utf8"))?.[1]?.replaceAll("`", "") : undefined;
  return { name, title: title ?? name, program: { main: `${folder}main.sim`, files: Object.fromEntries([...own, ...borrowed]), input: "" } };
}

/** Returns the text files in a folder and below it, other than those about the example. */
function readFolder(folder: string): [name: string, text: string][] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => !documentation.test(name) && statSync(path.join(folder, name)).isFile())
    .sort()
    .map((name): [string, string] => [name.replaceAll(path.sep, "/"), readFileSync(path.join(folder, name), "utf8")])
    .filter(([, text]) => !text.includes("\0"));
}

/** Returns the libraries of each other example that the sources name, as in "../scanner/driver.sim". */
function borrowedFiles(root: string, files: Map<string, string>): Map<string, string> {
  const borrowed = new Map<string, string>();
  const visit = (text: string) => {
    for (const [, other = ""] of text.matchAll(/"\.\.\/([\w-]+)\/[^"]*\.sim"/g)) {
      for (const [file, source] of readFolder(path.join(root, other))) {
        if (!file.endsWith(".sim") || file === "main.sim" || borrowed.has(`${other}/${file}`)) continue;
        borrowed.set(`${other}/${file}`, source);
        visit(source);
      }
    }
  };
  files.forEach(visit);
  return borrowed;
}
