// The TextMate grammar. It follows grammar/SimulaLexer.g4, and the build writes it out as JSON.

import * as simula from "../../simula/words.mts";

const { identifier, wordCharacter } = simula;
const wholeWord = (words: string[]) => `(?i:(?<!${wordCharacter})(?:${words.join("|")})(?!${wordCharacter}))`;
const scope = (name: string) => ({ name: `${name}.simula` });
const token = (name: string, match: string) => ({ ...scope(name), match });

/** Directives are interpreted before the text is read, so they also count inside comments (Standard 1.1). */
const directives = [
  token("meta.directive.simula keyword.control.directive", String.raw`^(?:%[+-]\S*[ \t]?)+|^%.*|\A#!.*`),
];

const comments = [
  { ...scope("comment.block"), begin: `!|${wholeWord(["comment"])}`, end: ";", patterns: directives },
  token("comment.line.double-dash", "--.*"),
  token("comment.line.percentage", "%.*"),
  {
    begin: wholeWord(["end"]),
    beginCaptures: { 0: scope("keyword.control") },
    contentName: "comment.block.end.simula",
    end: `(?=;|${wholeWord(simula.endCommentClosers)})`,
    patterns: directives,
  },
];

const constants = [
  {
    ...scope("string.quoted.double"),
    begin: '"',
    end: '"(?!")|$',
    patterns: [token("constant.character.escape", '""|![0-9]{1,3}!')],
  },
  token("string.quoted.single", simula.characterConstant),
  token("constant.numeric", `(?i:${simula.number})`),
  token("constant.language", wholeWord(simula.constantWords)),
];

/** A reserved word, and the name that it introduces. */
function introduction(words: string[], wordScope: string, between: string, nameScope: string) {
  return {
    match: `(${wholeWord(words)})${between}(?!${wholeWord(["comment", "end"])})(${identifier})`,
    captures: { 1: scope(wordScope), 2: scope(nameScope) },
  };
}

const words = [
  introduction(["class"], "storage.modifier", String.raw`\s+`, "entity.name.type.class"),
  introduction(["procedure"], "storage.modifier", String.raw`\s+`, "entity.name.function"),
  introduction(["ref"], "storage.type", String.raw`\s*\(\s*`, "entity.name.type.class"),
  introduction(["new", "qua", "this"], "keyword.operator.expression", String.raw`\s+`, "entity.name.type.class"),
  token("keyword.control", wholeWord(simula.controlWords)),
  token("storage.modifier", wholeWord(simula.declarationWords)),
  token("storage.type", wholeWord(simula.typeWords)),
  token("keyword.operator.expression", wholeWord(simula.operatorWords)),
  // Taking a name whole keeps its digits from being read as a number.
  { match: identifier },
];

export const grammar = {
  name: "Simula",
  scopeName: "source.simula",
  patterns: [...directives, ...comments, ...constants, ...words, token("keyword.operator", simula.operator)],
};
