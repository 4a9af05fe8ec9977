// Package grammar is the lexer and parser that ANTLR 4 generates from
// SimulaLexer.g4 and SimulaParser.g4. It serves compiler/parse and is no
// supported interface. After changing a grammar, run generate.sh.
package grammar
