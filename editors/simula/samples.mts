// What both highlighters must make of Simula's awkward corners.

export type Kind = "comment" | "directive" | "string" | "number" | "keyword" | "plain";

/** A stretch of source, and the kind of every character in it other than white space. */
export type Piece = readonly [Kind, string];

export const samples: Record<string, readonly Piece[]> = {
  "a comment runs over lines to its semicolon": [["comment", '! if "\nbegin;'], ["keyword", " begin"]],
  "the word comment, in any case": [["comment", "COMMENT end\nx;"], ["plain", " commentary no_comment łcomment"]],
  "an empty comment": [["comment", "comment; !;"], ["plain", "x"]],
  "a line comment ignores semicolons": [["plain", "x "], ["comment", "-- a; if\n"], ["keyword", "if"]],
  "an end-comment stops before a semicolon": [["keyword", "end"], ["comment", ' of "if\nloop'], ["plain", "; x"]],
  "an end-comment stops at four words": [
    ["keyword", "End"], ["comment", " a "], ["keyword", "end"], ["comment", " b\n"], ["keyword", "ELSE"], ["plain", " c "],
    ["keyword", "end when"], ["plain", " d "], ["keyword", "end otherwise"], ["plain", " e"],
  ],
  "an end-comment passes longer words": [["keyword", "end"], ["comment", " weekend elsewhere whenå"], ["plain", ";"]],
  "an end-comment holds no other comment": [["keyword", "end"], ["comment", " ! -- "], ["keyword", "else"], ["plain", " x"]],
  "a directive is one line": [["directive", '%title "a ! b\n'], ["keyword", "begin"]],
  "a directive does not close a comment": [["comment", "! a\n"], ["directive", "% b;\n"], ["comment", "c;"], ["plain", "d"]],
  "a directive does not close an end-comment": [["keyword", "end\n"], ["directive", "% else;\n"], ["comment", "c"], ["plain", ";"]],
  "a conditional line holds program text": [["directive", "%+A-b %-C"], ["keyword", " if"], ["plain", " x"]],
  "a first line may name the interpreter": [["directive", "#!/usr/bin/env vistula\n"], ["keyword", "begin"]],
  "a string hides comments and doubled quotes": [["string", '"! -- ""end"" !10! %;"'], ["plain", " x"]],
  "a backslash escapes nothing": [["string", '"\\"'], ["plain", " x"]],
  "an open string ends with its line": [["string", '"abc\n'], ["keyword", "if"]],
  "characters": [["string", `'"' '!' ''' '!65!' 'ż'`], ["plain", " x"]],
  "numbers": [["number", "1_000 16RfF 2.5&-3 .5 &&2"], ["plain", " x1 a_2"]],
  "keywords are whole words": [["plain", "beginning żif if_ "], ["keyword", "Integer ARRAY none qua"]],
};

export const sourceOf = (pieces: readonly Piece[]): string => pieces.map(([, text]) => text).join("");

/** Lists each character other than white space with its kind, so that a failure shows the place. */
export function spell(pieces: readonly Piece[]): string[] {
  return pieces.flatMap(([kind, text]) => [...text.replace(/\s/g, "")].map((character) => `${character} ${kind}`));
}
