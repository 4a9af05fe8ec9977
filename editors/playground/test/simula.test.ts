import assert from "node:assert/strict";
import { test } from "node:test";
import { getIndentation, indentUnit } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { type Kind, type Piece, samples, sourceOf, spell } from "../../simula/samples.mts";
import { simula } from "../src/simula.ts";

const kinds: Record<string, Kind> = {
  "tok-comment": "comment",
  "tok-meta": "directive",
  "tok-string": "string",
  "tok-number": "number",
  "tok-keyword": "keyword",
  "tok-typeName": "keyword",
  "tok-atom": "keyword",
};

function highlight(source: string): Piece[] {
  const pieces: Piece[] = [];
  highlightCode(source, simula.parser.parse(source), classHighlighter, (text, style) => pieces.push([kinds[style] ?? "plain", text]), () => {});
  return pieces;
}

for (const [name, pieces] of Object.entries(samples)) {
  test(name, () => assert.deepEqual(spell(highlight(sourceOf(pieces))), spell(pieces)));
}

test("begin indents, and end returns to its begin", () => {
  const indentationOfLast = (doc: string) =>
    getIndentation(EditorState.create({ doc, extensions: [simula, indentUnit.of("   ")] }), doc.lastIndexOf("\n") + 1);
  assert.equal(indentationOfLast("begin\n   begin ! why;\n"), 6);
  assert.equal(indentationOfLast("begin\n   begin\n      begin x end;\n      end"), 3);
});
