import assert from "node:assert/strict";
import { test } from "node:test";
import { linesOf, marksOf } from "../src/report.ts";

const report = `bank.sim:10:11: error[dangling-reference]: 'yours' was killed: a.sim:1:1: note: no
   10 |    outint(yours.balance, 5) -- b.sim:2:2: error: no  b.sim:3
      |           ^^^^^
bank.sim:5:7: note: killed here
    5 |       kill(a);
note: without a place
operating chain:
    main block  bank.sim:10
`;

test("an error and its notes are marked", () => {
  const message = "'yours' was killed: a.sim:1:1: note: no\nbank.sim:5:7: note: killed here\nnote: without a place";
  assert.deepEqual(marksOf(report), [
    { file: "bank.sim", line: 10, column: 11, length: 5, severity: "error", message },
    { file: "bank.sim", line: 5, column: 7, length: undefined, severity: "note", message: "killed here" },
  ]);
});

test("headings and the operating chain are links, and quoted source is not", () => {
  const links = linesOf(report).flatMap(({ text, link }) => (link ? [text.slice(link.from, link.to)] : []));
  assert.deepEqual(links, ["bank.sim:10:11", "bank.sim:5:7", "bank.sim:10"]);
});
