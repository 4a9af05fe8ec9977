// The reserved words of Simula (Standard 1.3), by the way that both editors colour them.

export const controlWords = [
  "activate", "after", "at", "before", "begin", "delay", "do", "else", "end", "for", "go", "goto", "if",
  "inner", "inspect", "otherwise", "prior", "reactivate", "step", "then", "to", "until", "when", "while",
];
export const declarationWords = [
  "array", "class", "external", "hidden", "label", "name", "procedure", "protected", "switch", "value", "virtual",
];
export const typeWords = ["boolean", "character", "integer", "long", "real", "ref", "short", "text"];
export const operatorWords = [
  "and", "eq", "eqv", "ge", "gt", "imp", "in", "is", "le", "lt", "ne", "new", "not", "or", "qua", "this",
];
export const constantWords = ["false", "none", "notext", "true"];

/** The words that close an end-comment, as a semicolon does (Standard 1.8.1). */
export const endCommentClosers = ["else", "end", "otherwise", "when"];

// These patterns mean the same to Oniguruma and to JavaScript, with case ignored.

export const wordCharacter = String.raw`[\p{L}\p{M}\p{Nd}_]`;
export const identifier = String.raw`\p{L}${wordCharacter}*`;
export const characterConstant = "'(?:![0-9]{1,3}!|.)'";
export const operator = String.raw`:=|:-|[-<>=+*/&]`;

const digits = "[0-9][0-9_]*";
const exponent = `&&?[+-]?${digits}`;
export const number = String.raw`(?:2|4|8|16)r[0-9a-f][0-9a-f_]*|(?:${digits})?(?:\.${digits}(?:${exponent})?|${exponent})|${digits}`;
