import assert from "node:assert/strict";
import { homedir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { commandPath, launchPaths } from "../src/paths.ts";

const workspace = path.resolve("/project");
const inside = (name: string) => path.join(workspace, name);

test("the command is a name on PATH, or a path", () => {
  assert.equal(commandPath(" ", workspace), "vistula");
  assert.equal(commandPath("vistula-next", workspace), "vistula-next");
  assert.equal(commandPath("bin/vistula", workspace), inside("bin/vistula"));
  assert.equal(commandPath(inside("vistula"), undefined), inside("vistula"));
  assert.equal(commandPath("~/go/bin/vistula", workspace), path.join(homedir(), "go/bin/vistula"));
});

test("a program runs in its own folder unless told otherwise", () => {
  assert.deepEqual(launchPaths({ program: "bank/main.sim" }, workspace), { program: inside("bank/main.sim"), cwd: inside("bank"), libraries: [] });
  assert.deepEqual(launchPaths({ program: inside("a.sim"), cwd: "data", libraries: ["lib"] }, workspace), {
    program: inside("a.sim"),
    cwd: inside("data"),
    libraries: [inside("lib")],
  });
});

test("a wrong launch argument is named", () => {
  assert.throws(() => launchPaths({}, workspace), /"program"/);
  assert.throws(() => launchPaths({ program: "a.sim", cwd: 1 }, workspace), /"cwd"/);
  assert.throws(() => launchPaths({ program: "a.sim", libraries: "lib" }, workspace), /"libraries"/);
});
