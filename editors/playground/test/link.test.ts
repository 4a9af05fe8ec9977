import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { decode, encode, maxProgramBytes } from "../src/link.ts";

const program = { main: "main.sim", files: { "main.sim": 'begin outtext("Wisła 🌊") end', "data.txt": "1\n" }, input: "2\n" };
const linkOf = (value: unknown) => deflateSync(JSON.stringify(value)).toString("base64url");

test("a link carries files and input", async () => {
  const encoded = await encode(program);
  assert.match(encoded, /^[\w-]+$/);
  assert.deepEqual(await decode(encoded), program);
});

test("the format is deflated JSON in base64url", async () => {
  assert.deepEqual(await decode(linkOf(program)), program);
});

test("a damaged link is refused", async () => {
  const wrongShapes = [null, [], { ...program, main: "toString" }, { ...program, input: 1 }, { ...program, files: { "main.sim": {} } }];
  for (const encoded of ["", "%%", linkOf(program).slice(0, -8), ...wrongShapes.map(linkOf)]) {
    assert.equal(await decode(encoded), undefined, encoded);
  }
});

test("a link is neither made nor opened beyond the limit", async () => {
  const large = { ...program, input: "x".repeat(maxProgramBytes) };
  await assert.rejects(encode(large), /too large/);
  assert.equal(await decode(linkOf(large)), undefined);
});
