// Highlighting and indentation for CodeMirror. It follows grammar/SimulaLexer.g4.

import { StreamLanguage, type StringStream } from "@codemirror/language";
import * as words from "../../simula/words.mts";

interface State {
  mode: "code" | "comment" | "end-comment";
  /** Conditional directives at the start of this line end here, and another directive may follow. */
  textStart: number;
  /** The indentation of the line of each open "begin". */
  blocks: number[];
  afterBegin: boolean;
}

const pattern = (source: string) => new RegExp(`^(?:${source})`, "iu");
const identifier = pattern(words.identifier);
const symbols: [RegExp, string][] = [
  [/^(--|%).*/, "comment"],
  [/^"(?:[^"]|"")*"?/, "string"],
  [pattern(words.characterConstant), "string"],
  [pattern(words.number), "number"],
  [pattern(words.operator), "operator"],
];

const styled = (list: string[], style: string) => list.map((word) => [word, style] as const);
const wordStyles = new Map([
  ...styled([...words.controlWords, ...words.declarationWords, ...words.operatorWords], "keyword"),
  ...styled(words.typeWords, "typeName"),
  ...styled(words.constantWords, "atom"),
]);

/** Directives are interpreted before the text is read, so they also count inside comments (Standard 1.1). */
function directive(stream: StringStream, state: State): boolean {
  if (stream.sol()) state.textStart = 0;
  if (stream.pos !== state.textStart || !stream.match(/^(%[+-]\S*[ \t]?|%.*|#!\/.*)/)) return false;
  state.textStart = stream.pos;
  return true;
}

function readWord(stream: StringStream): string | undefined {
  return stream.match(identifier) ? stream.current().toLowerCase() : undefined;
}

function comment(stream: StringStream, state: State): string {
  stream.match(/^[^;]*/);
  state.mode = stream.eat(";") ? "code" : "comment";
  return "comment";
}

function endComment(stream: StringStream, state: State): string | null {
  const word = readWord(stream) ?? stream.next() ?? "";
  if (word !== ";" && !words.endCommentClosers.includes(word)) return "comment";
  state.mode = "code";
  stream.backUp(word.length);
  return code(stream, state);
}

function code(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  const word = readWord(stream);
  if (word === undefined ? stream.eat("!") : word === "comment") return comment(stream, state);
  const style = word === undefined ? symbol(stream) : (wordStyles.get(word) ?? null);
  if (style !== "comment") state.afterBegin = word === "begin";
  if (word === "begin") state.blocks.push(stream.indentation());
  if (word === "end") state.mode = "end-comment";
  return style;
}

function symbol(stream: StringStream): string | null {
  const found = symbols.find(([symbol]) => stream.match(symbol));
  if (!found) stream.next();
  return found?.[1] ?? null;
}

const readers = { code, comment, "end-comment": endComment };

export const simula = StreamLanguage.define<State>({
  name: "simula",
  startState: () => ({ mode: "code", textStart: 0, blocks: [], afterBegin: false }),
  token(stream, state) {
    if (directive(stream, state)) return "meta";
    const style = readers[state.mode](stream, state);
    if (style === "keyword" && state.mode === "end-comment") state.blocks.pop();
    return style;
  },
  indent(state, textAfter, { unit }) {
    const block = state.blocks.at(-1) ?? 0;
    if (/^end\b/i.test(textAfter)) return block;
    return state.afterBegin ? block + unit : null;
  },
  languageData: { commentTokens: { line: "--" }, indentOnInput: /^\s*end[\s;]$/i },
});
