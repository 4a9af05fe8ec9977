import assert from "node:assert/strict";
import { test } from "node:test";
import { flagsOf, readingOf } from "../src/reading.ts";

test("only the settings that have a value become flags", () => {
  const settings = new Map<string, unknown>([["dialect", "cim"], ["select", " "], ["encoding", " cp852"], ["path", "vistula"]]);
  assert.deepEqual(flagsOf(readingOf(settings)), ["--dialect=cim", "--encoding=cp852"]);
  assert.deepEqual(readingOf(new Map([["select", 1]])), {});
});
