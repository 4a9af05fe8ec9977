import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { type Kind, type Piece, samples, sourceOf, spell } from "../../simula/samples.mts";
import { grammar } from "../src/grammar.ts";

await oniguruma.loadWASM(await readFile(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const simula = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(JSON.stringify(grammar), "simula.json"),
}).loadGrammar(grammar.scopeName);

/** Returns each token's text and innermost scope. */
function tokenize(source: string): [text: string, scope: string][] {
  assert(simula);
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = simula.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((token): [string, string] => [line.slice(token.startIndex, token.endIndex), token.scopes.at(-1) ?? ""]);
  });
}

const kinds: [RegExp, Kind][] = [
  [/directive/, "directive"],
  [/^comment/, "comment"],
  [/^string|escape/, "string"],
  [/numeric/, "number"],
  [/^(keyword|storage|constant)/, "keyword"],
];
const highlight = (source: string): Piece[] =>
  tokenize(source).map(([text, scope]) => [kinds.find(([pattern]) => pattern.test(scope))?.[1] ?? "plain", text]);

for (const [name, pieces] of Object.entries(samples)) {
  test(name, () => assert.deepEqual(spell(highlight(sourceOf(pieces))), spell(pieces)));
}

test("classes and procedures are named", () => {
  const named = tokenize("Link class Kø; ref (Head) procedure första; x :- new Kø").filter(([, scope]) => scope.startsWith("entity"));
  assert.deepEqual(named, [
    ["Kø", "entity.name.type.class.simula"],
    ["Head", "entity.name.type.class.simula"],
    ["första", "entity.name.function.simula"],
    ["Kø", "entity.name.type.class.simula"],
  ]);
});

test("every word that the compiler reserves is a keyword", async () => {
  const lexer = await readFile("../../grammar/SimulaLexer.g4", "utf8");
  const reserved = [...lexer.matchAll(/^\w+: (?:'\W+' \| )?'([a-z]+)'/gm)].map((match) => match[1] ?? "");
  assert(reserved.includes("reactivate") && reserved.includes("ge"));
  for (const word of reserved) assert.deepEqual(highlight(word), [["keyword", word]]);
});
