// Code generated from the .g4 files by generate.sh. DO NOT EDIT.

package grammar // SimulaParser
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type SimulaParser struct {
	*antlr.BaseParser
}

var SimulaParserParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func simulaparserParserInit() {
	staticData := &SimulaParserParserStaticData
	staticData.LiteralNames = []string{
		"", "", "", "", "", "", "", "", "", "'activate'", "'after'", "'and'",
		"'array'", "'at'", "'before'", "'begin'", "'boolean'", "'character'",
		"'class'", "'delay'", "'do'", "'else'", "'eqv'", "'external'", "'false'",
		"'for'", "'go'", "'goto'", "'hidden'", "'if'", "'imp'", "'in'", "'inner'",
		"'inspect'", "'integer'", "'is'", "'label'", "'long'", "'name'", "'new'",
		"'none'", "'not'", "'notext'", "'or'", "'otherwise'", "'prior'", "'procedure'",
		"'protected'", "'qua'", "'reactivate'", "'real'", "'ref'", "'short'",
		"'step'", "'switch'", "'text'", "'then'", "'this'", "'to'", "'true'",
		"'until'", "'value'", "'virtual'", "'when'", "'while'", "", "", "",
		"", "", "", "'=='", "'=/='", "'+'", "'-'", "'*'", "'/'", "'//'", "'**'",
		"'&'", "':='", "':-'", "':'", "';'", "','", "'.'", "'('", "')'", "'['",
		"']'",
	}
	staticData.SymbolicNames = []string{
		"", "LABEL_IDENTIFIER", "PREFIX_IDENTIFIER", "SWITCH_STATEMENT", "COMMENT",
		"LINE_COMMENT", "ANNOTATION", "SPACE", "END", "ACTIVATE", "AFTER", "AND",
		"ARRAY", "AT", "BEFORE", "BEGIN", "BOOLEAN", "CHARACTER", "CLASS", "DELAY",
		"DO", "ELSE", "EQV", "EXTERNAL", "FALSE", "FOR", "GO", "GOTO", "HIDDEN_KEYWORD",
		"IF", "IMP", "IN", "INNER", "INSPECT", "INTEGER", "IS", "LABEL", "LONG",
		"NAME", "NEW", "NONE", "NOT", "NOTEXT", "OR", "OTHERWISE", "PRIOR",
		"PROCEDURE", "PROTECTED", "QUA", "REACTIVATE", "REAL", "REF", "SHORT",
		"STEP", "SWITCH", "TEXT", "THEN", "THIS", "TO", "TRUE", "UNTIL", "VALUE",
		"VIRTUAL", "WHEN", "WHILE", "LESS", "LESS_EQUAL", "EQUAL", "GREATER_EQUAL",
		"GREATER", "NOT_EQUAL", "SAME", "NOT_SAME", "PLUS", "MINUS", "TIMES",
		"DIVIDE", "INTEGER_DIVIDE", "POWER", "AMPERSAND", "BECOMES", "DENOTES",
		"COLON", "SEMICOLON", "COMMA", "DOT", "OPEN", "CLOSE", "OPEN_BRACKET",
		"CLOSE_BRACKET", "IDENTIFIER", "UNSIGNED_INTEGER", "UNSIGNED_REAL",
		"SIMPLE_STRING", "CHARACTER_CONSTANT", "UNTERMINATED_STRING", "BAD_CHARACTER_CONSTANT",
		"CURLY_STRING", "CURLY_CHARACTER_CONSTANT", "FOREIGN_OPERATOR", "ILLEGAL_CHARACTER",
		"END_COMMENT_TEXT",
	}
	staticData.RuleNames = []string{
		"module", "items", "item", "declaration", "typeName", "variable", "arrays",
		"arraySegment", "boundPair", "switchDeclaration", "procedure", "formals",
		"modePart", "specification", "binding", "identifiers", "classDeclaration",
		"protection", "externalDeclaration", "externalItem", "statement", "labeledStatement",
		"simpleStatement", "concatenation", "assignment", "block", "ifStatement",
		"elsePart", "whileStatement", "forStatement", "forElement", "gotoStatement",
		"connectionStatement", "whenClause", "otherwiseClause", "activationStatement",
		"switchStatement", "switchCase", "caseKey", "expression", "prefixOperator",
		"infixOperator", "primary", "selector", "arguments", "text",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 101, 622, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 1, 0, 1, 0, 1, 0,
		1, 1, 1, 1, 1, 1, 5, 1, 99, 8, 1, 10, 1, 12, 1, 102, 9, 1, 1, 2, 1, 2,
		3, 2, 106, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 112, 8, 3, 10, 3, 12, 3,
		115, 9, 3, 1, 3, 1, 3, 3, 3, 119, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3,
		3, 126, 8, 3, 1, 4, 3, 4, 129, 8, 4, 1, 4, 1, 4, 3, 4, 133, 8, 4, 1, 4,
		1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 1, 4, 3, 4, 143, 8, 4, 1, 5, 1, 5,
		1, 5, 3, 5, 148, 8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 5, 6, 154, 8, 6, 10, 6,
		12, 6, 157, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 164, 8, 7, 10, 7,
		12, 7, 167, 9, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 5, 7, 175, 8, 7,
		10, 7, 12, 7, 178, 9, 7, 1, 7, 1, 7, 3, 7, 182, 8, 7, 1, 8, 1, 8, 1, 8,
		1, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 5, 9, 194, 8, 9, 10, 9, 12, 9,
		197, 9, 9, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 203, 8, 10, 1, 11, 1, 11,
		1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 211, 8, 11, 1, 11, 1, 11, 5, 11, 215,
		8, 11, 10, 11, 12, 11, 218, 9, 11, 1, 11, 3, 11, 221, 8, 11, 1, 12, 1,
		12, 1, 12, 1, 13, 1, 13, 3, 13, 228, 8, 13, 1, 13, 1, 13, 3, 13, 232, 8,
		13, 1, 13, 1, 13, 1, 13, 3, 13, 237, 8, 13, 3, 13, 239, 8, 13, 1, 14, 1,
		14, 3, 14, 243, 8, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 5, 15, 250, 8,
		15, 10, 15, 12, 15, 253, 9, 15, 1, 16, 3, 16, 256, 8, 16, 1, 16, 1, 16,
		1, 16, 1, 16, 1, 16, 1, 16, 5, 16, 264, 8, 16, 10, 16, 12, 16, 267, 9,
		16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 4, 16, 274, 8, 16, 11, 16, 12, 16,
		275, 3, 16, 278, 8, 16, 1, 16, 3, 16, 281, 8, 16, 1, 17, 1, 17, 3, 17,
		285, 8, 17, 1, 17, 1, 17, 3, 17, 289, 8, 17, 3, 17, 291, 8, 17, 1, 17,
		1, 17, 1, 18, 1, 18, 1, 18, 3, 18, 298, 8, 18, 1, 18, 3, 18, 301, 8, 18,
		1, 18, 3, 18, 304, 8, 18, 1, 18, 1, 18, 1, 18, 5, 18, 309, 8, 18, 10, 18,
		12, 18, 312, 9, 18, 1, 18, 3, 18, 315, 8, 18, 1, 19, 1, 19, 1, 19, 3, 19,
		320, 8, 19, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1,
		20, 1, 20, 1, 20, 3, 20, 333, 8, 20, 1, 21, 1, 21, 1, 21, 3, 21, 338, 8,
		21, 1, 22, 1, 22, 5, 22, 342, 8, 22, 10, 22, 12, 22, 345, 9, 22, 1, 22,
		1, 22, 4, 22, 349, 8, 22, 11, 22, 12, 22, 350, 3, 22, 353, 8, 22, 1, 23,
		1, 23, 1, 23, 1, 24, 1, 24, 1, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 26, 1,
		26, 1, 26, 1, 26, 3, 26, 369, 8, 26, 1, 26, 3, 26, 372, 8, 26, 1, 27, 1,
		27, 3, 27, 376, 8, 27, 1, 28, 1, 28, 1, 28, 1, 28, 3, 28, 382, 8, 28, 1,
		29, 1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 5, 29, 390, 8, 29, 10, 29, 12, 29,
		393, 9, 29, 1, 29, 1, 29, 3, 29, 397, 8, 29, 1, 30, 1, 30, 1, 30, 1, 30,
		1, 30, 1, 30, 1, 30, 1, 30, 3, 30, 407, 8, 30, 1, 31, 1, 31, 1, 31, 3,
		31, 412, 8, 31, 1, 31, 1, 31, 1, 32, 1, 32, 1, 32, 1, 32, 3, 32, 420, 8,
		32, 1, 32, 4, 32, 423, 8, 32, 11, 32, 12, 32, 424, 3, 32, 427, 8, 32, 1,
		32, 3, 32, 430, 8, 32, 1, 33, 1, 33, 1, 33, 1, 33, 3, 33, 436, 8, 33, 1,
		34, 1, 34, 3, 34, 440, 8, 34, 1, 35, 1, 35, 1, 35, 1, 35, 1, 35, 3, 35,
		447, 8, 35, 1, 35, 1, 35, 3, 35, 451, 8, 35, 1, 36, 1, 36, 1, 36, 1, 36,
		1, 36, 1, 36, 1, 36, 3, 36, 460, 8, 36, 1, 36, 1, 36, 3, 36, 464, 8, 36,
		5, 36, 466, 8, 36, 10, 36, 12, 36, 469, 9, 36, 1, 36, 1, 36, 1, 37, 1,
		37, 1, 37, 1, 37, 5, 37, 477, 8, 37, 10, 37, 12, 37, 480, 9, 37, 1, 37,
		1, 37, 3, 37, 484, 8, 37, 1, 38, 1, 38, 1, 38, 3, 38, 489, 8, 38, 1, 39,
		1, 39, 1, 39, 1, 39, 1, 39, 1, 39, 1, 39, 1, 39, 5, 39, 499, 8, 39, 10,
		39, 12, 39, 502, 9, 39, 1, 39, 1, 39, 1, 39, 5, 39, 507, 8, 39, 10, 39,
		12, 39, 510, 9, 39, 1, 39, 1, 39, 5, 39, 514, 8, 39, 10, 39, 12, 39, 517,
		9, 39, 3, 39, 519, 8, 39, 1, 40, 1, 40, 1, 41, 1, 41, 1, 41, 1, 41, 1,
		41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41,
		1, 41, 1, 41, 1, 41, 1, 41, 3, 41, 542, 8, 41, 1, 41, 1, 41, 3, 41, 546,
		8, 41, 1, 41, 1, 41, 3, 41, 550, 8, 41, 1, 42, 1, 42, 3, 42, 554, 8, 42,
		1, 42, 1, 42, 1, 42, 3, 42, 559, 8, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1,
		42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 1, 42, 3, 42,
		575, 8, 42, 1, 42, 5, 42, 578, 8, 42, 10, 42, 12, 42, 581, 9, 42, 1, 43,
		1, 43, 1, 43, 3, 43, 586, 8, 43, 1, 43, 1, 43, 3, 43, 590, 8, 43, 1, 44,
		1, 44, 1, 44, 1, 44, 5, 44, 596, 8, 44, 10, 44, 12, 44, 599, 9, 44, 3,
		44, 601, 8, 44, 1, 44, 1, 44, 1, 44, 1, 44, 1, 44, 5, 44, 608, 8, 44, 10,
		44, 12, 44, 611, 9, 44, 1, 44, 1, 44, 3, 44, 615, 8, 44, 1, 45, 4, 45,
		618, 8, 45, 11, 45, 12, 45, 619, 1, 45, 0, 0, 46, 0, 2, 4, 6, 8, 10, 12,
		14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48,
		50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80, 82, 84,
		86, 88, 90, 0, 8, 2, 0, 38, 38, 61, 61, 2, 0, 12, 12, 46, 46, 4, 0, 12,
		12, 36, 36, 46, 46, 54, 54, 1, 0, 80, 81, 2, 0, 9, 9, 49, 49, 2, 0, 13,
		13, 19, 19, 2, 0, 10, 10, 14, 14, 2, 0, 41, 41, 73, 74, 709, 0, 92, 1,
		0, 0, 0, 2, 95, 1, 0, 0, 0, 4, 105, 1, 0, 0, 0, 6, 125, 1, 0, 0, 0, 8,
		142, 1, 0, 0, 0, 10, 144, 1, 0, 0, 0, 12, 149, 1, 0, 0, 0, 14, 158, 1,
		0, 0, 0, 16, 183, 1, 0, 0, 0, 18, 187, 1, 0, 0, 0, 20, 198, 1, 0, 0, 0,
		22, 220, 1, 0, 0, 0, 24, 222, 1, 0, 0, 0, 26, 238, 1, 0, 0, 0, 28, 240,
		1, 0, 0, 0, 30, 246, 1, 0, 0, 0, 32, 255, 1, 0, 0, 0, 34, 290, 1, 0, 0,
		0, 36, 294, 1, 0, 0, 0, 38, 316, 1, 0, 0, 0, 40, 332, 1, 0, 0, 0, 42, 334,
		1, 0, 0, 0, 44, 339, 1, 0, 0, 0, 46, 354, 1, 0, 0, 0, 48, 357, 1, 0, 0,
		0, 50, 360, 1, 0, 0, 0, 52, 364, 1, 0, 0, 0, 54, 373, 1, 0, 0, 0, 56, 377,
		1, 0, 0, 0, 58, 383, 1, 0, 0, 0, 60, 398, 1, 0, 0, 0, 62, 411, 1, 0, 0,
		0, 64, 415, 1, 0, 0, 0, 66, 431, 1, 0, 0, 0, 68, 437, 1, 0, 0, 0, 70, 441,
		1, 0, 0, 0, 72, 452, 1, 0, 0, 0, 74, 472, 1, 0, 0, 0, 76, 485, 1, 0, 0,
		0, 78, 518, 1, 0, 0, 0, 80, 520, 1, 0, 0, 0, 82, 549, 1, 0, 0, 0, 84, 574,
		1, 0, 0, 0, 86, 589, 1, 0, 0, 0, 88, 614, 1, 0, 0, 0, 90, 617, 1, 0, 0,
		0, 92, 93, 3, 2, 1, 0, 93, 94, 5, 0, 0, 1, 94, 1, 1, 0, 0, 0, 95, 100,
		3, 4, 2, 0, 96, 97, 5, 83, 0, 0, 97, 99, 3, 4, 2, 0, 98, 96, 1, 0, 0, 0,
		99, 102, 1, 0, 0, 0, 100, 98, 1, 0, 0, 0, 100, 101, 1, 0, 0, 0, 101, 3,
		1, 0, 0, 0, 102, 100, 1, 0, 0, 0, 103, 106, 3, 6, 3, 0, 104, 106, 3, 40,
		20, 0, 105, 103, 1, 0, 0, 0, 105, 104, 1, 0, 0, 0, 105, 106, 1, 0, 0, 0,
		106, 5, 1, 0, 0, 0, 107, 118, 3, 8, 4, 0, 108, 113, 3, 10, 5, 0, 109, 110,
		5, 84, 0, 0, 110, 112, 3, 10, 5, 0, 111, 109, 1, 0, 0, 0, 112, 115, 1,
		0, 0, 0, 113, 111, 1, 0, 0, 0, 113, 114, 1, 0, 0, 0, 114, 119, 1, 0, 0,
		0, 115, 113, 1, 0, 0, 0, 116, 119, 3, 12, 6, 0, 117, 119, 3, 20, 10, 0,
		118, 108, 1, 0, 0, 0, 118, 116, 1, 0, 0, 0, 118, 117, 1, 0, 0, 0, 119,
		126, 1, 0, 0, 0, 120, 126, 3, 12, 6, 0, 121, 126, 3, 20, 10, 0, 122, 126,
		3, 18, 9, 0, 123, 126, 3, 32, 16, 0, 124, 126, 3, 36, 18, 0, 125, 107,
		1, 0, 0, 0, 125, 120, 1, 0, 0, 0, 125, 121, 1, 0, 0, 0, 125, 122, 1, 0,
		0, 0, 125, 123, 1, 0, 0, 0, 125, 124, 1, 0, 0, 0, 126, 7, 1, 0, 0, 0, 127,
		129, 5, 52, 0, 0, 128, 127, 1, 0, 0, 0, 128, 129, 1, 0, 0, 0, 129, 130,
		1, 0, 0, 0, 130, 143, 5, 34, 0, 0, 131, 133, 5, 37, 0, 0, 132, 131, 1,
		0, 0, 0, 132, 133, 1, 0, 0, 0, 133, 134, 1, 0, 0, 0, 134, 143, 5, 50, 0,
		0, 135, 143, 5, 16, 0, 0, 136, 143, 5, 17, 0, 0, 137, 143, 5, 55, 0, 0,
		138, 139, 5, 51, 0, 0, 139, 140, 5, 86, 0, 0, 140, 141, 5, 90, 0, 0, 141,
		143, 5, 87, 0, 0, 142, 128, 1, 0, 0, 0, 142, 132, 1, 0, 0, 0, 142, 135,
		1, 0, 0, 0, 142, 136, 1, 0, 0, 0, 142, 137, 1, 0, 0, 0, 142, 138, 1, 0,
		0, 0, 143, 9, 1, 0, 0, 0, 144, 147, 5, 90, 0, 0, 145, 146, 5, 67, 0, 0,
		146, 148, 3, 78, 39, 0, 147, 145, 1, 0, 0, 0, 147, 148, 1, 0, 0, 0, 148,
		11, 1, 0, 0, 0, 149, 150, 5, 12, 0, 0, 150, 155, 3, 14, 7, 0, 151, 152,
		5, 84, 0, 0, 152, 154, 3, 14, 7, 0, 153, 151, 1, 0, 0, 0, 154, 157, 1,
		0, 0, 0, 155, 153, 1, 0, 0, 0, 155, 156, 1, 0, 0, 0, 156, 13, 1, 0, 0,
		0, 157, 155, 1, 0, 0, 0, 158, 181, 3, 30, 15, 0, 159, 160, 5, 86, 0, 0,
		160, 165, 3, 16, 8, 0, 161, 162, 5, 84, 0, 0, 162, 164, 3, 16, 8, 0, 163,
		161, 1, 0, 0, 0, 164, 167, 1, 0, 0, 0, 165, 163, 1, 0, 0, 0, 165, 166,
		1, 0, 0, 0, 166, 168, 1, 0, 0, 0, 167, 165, 1, 0, 0, 0, 168, 169, 5, 87,
		0, 0, 169, 182, 1, 0, 0, 0, 170, 171, 5, 88, 0, 0, 171, 176, 3, 16, 8,
		0, 172, 173, 5, 84, 0, 0, 173, 175, 3, 16, 8, 0, 174, 172, 1, 0, 0, 0,
		175, 178, 1, 0, 0, 0, 176, 174, 1, 0, 0, 0, 176, 177, 1, 0, 0, 0, 177,
		179, 1, 0, 0, 0, 178, 176, 1, 0, 0, 0, 179, 180, 5, 89, 0, 0, 180, 182,
		1, 0, 0, 0, 181, 159, 1, 0, 0, 0, 181, 170, 1, 0, 0, 0, 182, 15, 1, 0,
		0, 0, 183, 184, 3, 78, 39, 0, 184, 185, 5, 82, 0, 0, 185, 186, 3, 78, 39,
		0, 186, 17, 1, 0, 0, 0, 187, 188, 5, 54, 0, 0, 188, 189, 5, 90, 0, 0, 189,
		190, 5, 80, 0, 0, 190, 195, 3, 78, 39, 0, 191, 192, 5, 84, 0, 0, 192, 194,
		3, 78, 39, 0, 193, 191, 1, 0, 0, 0, 194, 197, 1, 0, 0, 0, 195, 193, 1,
		0, 0, 0, 195, 196, 1, 0, 0, 0, 196, 19, 1, 0, 0, 0, 197, 195, 1, 0, 0,
		0, 198, 199, 5, 46, 0, 0, 199, 200, 5, 90, 0, 0, 200, 202, 3, 22, 11, 0,
		201, 203, 3, 40, 20, 0, 202, 201, 1, 0, 0, 0, 202, 203, 1, 0, 0, 0, 203,
		21, 1, 0, 0, 0, 204, 205, 5, 86, 0, 0, 205, 206, 3, 30, 15, 0, 206, 207,
		5, 87, 0, 0, 207, 216, 5, 83, 0, 0, 208, 211, 3, 24, 12, 0, 209, 211, 3,
		26, 13, 0, 210, 208, 1, 0, 0, 0, 210, 209, 1, 0, 0, 0, 211, 212, 1, 0,
		0, 0, 212, 213, 5, 83, 0, 0, 213, 215, 1, 0, 0, 0, 214, 210, 1, 0, 0, 0,
		215, 218, 1, 0, 0, 0, 216, 214, 1, 0, 0, 0, 216, 217, 1, 0, 0, 0, 217,
		221, 1, 0, 0, 0, 218, 216, 1, 0, 0, 0, 219, 221, 5, 83, 0, 0, 220, 204,
		1, 0, 0, 0, 220, 219, 1, 0, 0, 0, 221, 23, 1, 0, 0, 0, 222, 223, 7, 0,
		0, 0, 223, 224, 3, 30, 15, 0, 224, 25, 1, 0, 0, 0, 225, 227, 3, 8, 4, 0,
		226, 228, 7, 1, 0, 0, 227, 226, 1, 0, 0, 0, 227, 228, 1, 0, 0, 0, 228,
		229, 1, 0, 0, 0, 229, 231, 3, 30, 15, 0, 230, 232, 3, 28, 14, 0, 231, 230,
		1, 0, 0, 0, 231, 232, 1, 0, 0, 0, 232, 239, 1, 0, 0, 0, 233, 234, 7, 2,
		0, 0, 234, 236, 3, 30, 15, 0, 235, 237, 3, 28, 14, 0, 236, 235, 1, 0, 0,
		0, 236, 237, 1, 0, 0, 0, 237, 239, 1, 0, 0, 0, 238, 225, 1, 0, 0, 0, 238,
		233, 1, 0, 0, 0, 239, 27, 1, 0, 0, 0, 240, 242, 5, 35, 0, 0, 241, 243,
		3, 8, 4, 0, 242, 241, 1, 0, 0, 0, 242, 243, 1, 0, 0, 0, 243, 244, 1, 0,
		0, 0, 244, 245, 3, 20, 10, 0, 245, 29, 1, 0, 0, 0, 246, 251, 5, 90, 0,
		0, 247, 248, 5, 84, 0, 0, 248, 250, 5, 90, 0, 0, 249, 247, 1, 0, 0, 0,
		250, 253, 1, 0, 0, 0, 251, 249, 1, 0, 0, 0, 251, 252, 1, 0, 0, 0, 252,
		31, 1, 0, 0, 0, 253, 251, 1, 0, 0, 0, 254, 256, 5, 2, 0, 0, 255, 254, 1,
		0, 0, 0, 255, 256, 1, 0, 0, 0, 256, 257, 1, 0, 0, 0, 257, 258, 5, 18, 0,
		0, 258, 259, 5, 90, 0, 0, 259, 265, 3, 22, 11, 0, 260, 261, 3, 34, 17,
		0, 261, 262, 5, 83, 0, 0, 262, 264, 1, 0, 0, 0, 263, 260, 1, 0, 0, 0, 264,
		267, 1, 0, 0, 0, 265, 263, 1, 0, 0, 0, 265, 266, 1, 0, 0, 0, 266, 277,
		1, 0, 0, 0, 267, 265, 1, 0, 0, 0, 268, 269, 5, 62, 0, 0, 269, 273, 5, 82,
		0, 0, 270, 271, 3, 26, 13, 0, 271, 272, 5, 83, 0, 0, 272, 274, 1, 0, 0,
		0, 273, 270, 1, 0, 0, 0, 274, 275, 1, 0, 0, 0, 275, 273, 1, 0, 0, 0, 275,
		276, 1, 0, 0, 0, 276, 278, 1, 0, 0, 0, 277, 268, 1, 0, 0, 0, 277, 278,
		1, 0, 0, 0, 278, 280, 1, 0, 0, 0, 279, 281, 3, 40, 20, 0, 280, 279, 1,
		0, 0, 0, 280, 281, 1, 0, 0, 0, 281, 33, 1, 0, 0, 0, 282, 284, 5, 28, 0,
		0, 283, 285, 5, 47, 0, 0, 284, 283, 1, 0, 0, 0, 284, 285, 1, 0, 0, 0, 285,
		291, 1, 0, 0, 0, 286, 288, 5, 47, 0, 0, 287, 289, 5, 28, 0, 0, 288, 287,
		1, 0, 0, 0, 288, 289, 1, 0, 0, 0, 289, 291, 1, 0, 0, 0, 290, 282, 1, 0,
		0, 0, 290, 286, 1, 0, 0, 0, 291, 292, 1, 0, 0, 0, 292, 293, 3, 30, 15,
		0, 293, 35, 1, 0, 0, 0, 294, 303, 5, 23, 0, 0, 295, 304, 5, 18, 0, 0, 296,
		298, 5, 90, 0, 0, 297, 296, 1, 0, 0, 0, 297, 298, 1, 0, 0, 0, 298, 300,
		1, 0, 0, 0, 299, 301, 3, 8, 4, 0, 300, 299, 1, 0, 0, 0, 300, 301, 1, 0,
		0, 0, 301, 302, 1, 0, 0, 0, 302, 304, 5, 46, 0, 0, 303, 295, 1, 0, 0, 0,
		303, 297, 1, 0, 0, 0, 304, 305, 1, 0, 0, 0, 305, 310, 3, 38, 19, 0, 306,
		307, 5, 84, 0, 0, 307, 309, 3, 38, 19, 0, 308, 306, 1, 0, 0, 0, 309, 312,
		1, 0, 0, 0, 310, 308, 1, 0, 0, 0, 310, 311, 1, 0, 0, 0, 311, 314, 1, 0,
		0, 0, 312, 310, 1, 0, 0, 0, 313, 315, 3, 28, 14, 0, 314, 313, 1, 0, 0,
		0, 314, 315, 1, 0, 0, 0, 315, 37, 1, 0, 0, 0, 316, 319, 5, 90, 0, 0, 317,
		318, 5, 67, 0, 0, 318, 320, 3, 90, 45, 0, 319, 317, 1, 0, 0, 0, 319, 320,
		1, 0, 0, 0, 320, 39, 1, 0, 0, 0, 321, 333, 3, 42, 21, 0, 322, 333, 3, 44,
		22, 0, 323, 333, 3, 50, 25, 0, 324, 333, 3, 52, 26, 0, 325, 333, 3, 56,
		28, 0, 326, 333, 3, 58, 29, 0, 327, 333, 3, 62, 31, 0, 328, 333, 3, 64,
		32, 0, 329, 333, 3, 70, 35, 0, 330, 333, 3, 72, 36, 0, 331, 333, 5, 32,
		0, 0, 332, 321, 1, 0, 0, 0, 332, 322, 1, 0, 0, 0, 332, 323, 1, 0, 0, 0,
		332, 324, 1, 0, 0, 0, 332, 325, 1, 0, 0, 0, 332, 326, 1, 0, 0, 0, 332,
		327, 1, 0, 0, 0, 332, 328, 1, 0, 0, 0, 332, 329, 1, 0, 0, 0, 332, 330,
		1, 0, 0, 0, 332, 331, 1, 0, 0, 0, 333, 41, 1, 0, 0, 0, 334, 335, 5, 1,
		0, 0, 335, 337, 5, 82, 0, 0, 336, 338, 3, 40, 20, 0, 337, 336, 1, 0, 0,
		0, 337, 338, 1, 0, 0, 0, 338, 43, 1, 0, 0, 0, 339, 343, 3, 84, 42, 0, 340,
		342, 3, 46, 23, 0, 341, 340, 1, 0, 0, 0, 342, 345, 1, 0, 0, 0, 343, 341,
		1, 0, 0, 0, 343, 344, 1, 0, 0, 0, 344, 352, 1, 0, 0, 0, 345, 343, 1, 0,
		0, 0, 346, 353, 3, 50, 25, 0, 347, 349, 3, 48, 24, 0, 348, 347, 1, 0, 0,
		0, 349, 350, 1, 0, 0, 0, 350, 348, 1, 0, 0, 0, 350, 351, 1, 0, 0, 0, 351,
		353, 1, 0, 0, 0, 352, 346, 1, 0, 0, 0, 352, 348, 1, 0, 0, 0, 352, 353,
		1, 0, 0, 0, 353, 45, 1, 0, 0, 0, 354, 355, 5, 79, 0, 0, 355, 356, 3, 84,
		42, 0, 356, 47, 1, 0, 0, 0, 357, 358, 7, 3, 0, 0, 358, 359, 3, 78, 39,
		0, 359, 49, 1, 0, 0, 0, 360, 361, 5, 15, 0, 0, 361, 362, 3, 2, 1, 0, 362,
		363, 5, 8, 0, 0, 363, 51, 1, 0, 0, 0, 364, 365, 5, 29, 0, 0, 365, 366,
		3, 78, 39, 0, 366, 368, 5, 56, 0, 0, 367, 369, 3, 40, 20, 0, 368, 367,
		1, 0, 0, 0, 368, 369, 1, 0, 0, 0, 369, 371, 1, 0, 0, 0, 370, 372, 3, 54,
		27, 0, 371, 370, 1, 0, 0, 0, 371, 372, 1, 0, 0, 0, 372, 53, 1, 0, 0, 0,
		373, 375, 5, 21, 0, 0, 374, 376, 3, 40, 20, 0, 375, 374, 1, 0, 0, 0, 375,
		376, 1, 0, 0, 0, 376, 55, 1, 0, 0, 0, 377, 378, 5, 64, 0, 0, 378, 379,
		3, 78, 39, 0, 379, 381, 5, 20, 0, 0, 380, 382, 3, 40, 20, 0, 381, 380,
		1, 0, 0, 0, 381, 382, 1, 0, 0, 0, 382, 57, 1, 0, 0, 0, 383, 384, 5, 25,
		0, 0, 384, 385, 5, 90, 0, 0, 385, 386, 7, 3, 0, 0, 386, 391, 3, 60, 30,
		0, 387, 388, 5, 84, 0, 0, 388, 390, 3, 60, 30, 0, 389, 387, 1, 0, 0, 0,
		390, 393, 1, 0, 0, 0, 391, 389, 1, 0, 0, 0, 391, 392, 1, 0, 0, 0, 392,
		394, 1, 0, 0, 0, 393, 391, 1, 0, 0, 0, 394, 396, 5, 20, 0, 0, 395, 397,
		3, 40, 20, 0, 396, 395, 1, 0, 0, 0, 396, 397, 1, 0, 0, 0, 397, 59, 1, 0,
		0, 0, 398, 406, 3, 78, 39, 0, 399, 400, 5, 53, 0, 0, 400, 401, 3, 78, 39,
		0, 401, 402, 5, 60, 0, 0, 402, 403, 3, 78, 39, 0, 403, 407, 1, 0, 0, 0,
		404, 405, 5, 64, 0, 0, 405, 407, 3, 78, 39, 0, 406, 399, 1, 0, 0, 0, 406,
		404, 1, 0, 0, 0, 406, 407, 1, 0, 0, 0, 407, 61, 1, 0, 0, 0, 408, 412, 5,
		27, 0, 0, 409, 410, 5, 26, 0, 0, 410, 412, 5, 58, 0, 0, 411, 408, 1, 0,
		0, 0, 411, 409, 1, 0, 0, 0, 412, 413, 1, 0, 0, 0, 413, 414, 3, 78, 39,
		0, 414, 63, 1, 0, 0, 0, 415, 416, 5, 33, 0, 0, 416, 426, 3, 78, 39, 0,
		417, 419, 5, 20, 0, 0, 418, 420, 3, 40, 20, 0, 419, 418, 1, 0, 0, 0, 419,
		420, 1, 0, 0, 0, 420, 427, 1, 0, 0, 0, 421, 423, 3, 66, 33, 0, 422, 421,
		1, 0, 0, 0, 423, 424, 1, 0, 0, 0, 424, 422, 1, 0, 0, 0, 424, 425, 1, 0,
		0, 0, 425, 427, 1, 0, 0, 0, 426, 417, 1, 0, 0, 0, 426, 422, 1, 0, 0, 0,
		427, 429, 1, 0, 0, 0, 428, 430, 3, 68, 34, 0, 429, 428, 1, 0, 0, 0, 429,
		430, 1, 0, 0, 0, 430, 65, 1, 0, 0, 0, 431, 432, 5, 63, 0, 0, 432, 433,
		5, 90, 0, 0, 433, 435, 5, 20, 0, 0, 434, 436, 3, 40, 20, 0, 435, 434, 1,
		0, 0, 0, 435, 436, 1, 0, 0, 0, 436, 67, 1, 0, 0, 0, 437, 439, 5, 44, 0,
		0, 438, 440, 3, 40, 20, 0, 439, 438, 1, 0, 0, 0, 439, 440, 1, 0, 0, 0,
		440, 69, 1, 0, 0, 0, 441, 442, 7, 4, 0, 0, 442, 450, 3, 78, 39, 0, 443,
		444, 7, 5, 0, 0, 444, 446, 3, 78, 39, 0, 445, 447, 5, 45, 0, 0, 446, 445,
		1, 0, 0, 0, 446, 447, 1, 0, 0, 0, 447, 451, 1, 0, 0, 0, 448, 449, 7, 6,
		0, 0, 449, 451, 3, 78, 39, 0, 450, 443, 1, 0, 0, 0, 450, 448, 1, 0, 0,
		0, 450, 451, 1, 0, 0, 0, 451, 71, 1, 0, 0, 0, 452, 453, 5, 3, 0, 0, 453,
		454, 5, 86, 0, 0, 454, 455, 3, 16, 8, 0, 455, 456, 5, 87, 0, 0, 456, 457,
		3, 78, 39, 0, 457, 459, 5, 15, 0, 0, 458, 460, 3, 74, 37, 0, 459, 458,
		1, 0, 0, 0, 459, 460, 1, 0, 0, 0, 460, 467, 1, 0, 0, 0, 461, 463, 5, 83,
		0, 0, 462, 464, 3, 74, 37, 0, 463, 462, 1, 0, 0, 0, 463, 464, 1, 0, 0,
		0, 464, 466, 1, 0, 0, 0, 465, 461, 1, 0, 0, 0, 466, 469, 1, 0, 0, 0, 467,
		465, 1, 0, 0, 0, 467, 468, 1, 0, 0, 0, 468, 470, 1, 0, 0, 0, 469, 467,
		1, 0, 0, 0, 470, 471, 5, 8, 0, 0, 471, 73, 1, 0, 0, 0, 472, 473, 5, 63,
		0, 0, 473, 478, 3, 76, 38, 0, 474, 475, 5, 84, 0, 0, 475, 477, 3, 76, 38,
		0, 476, 474, 1, 0, 0, 0, 477, 480, 1, 0, 0, 0, 478, 476, 1, 0, 0, 0, 478,
		479, 1, 0, 0, 0, 479, 481, 1, 0, 0, 0, 480, 478, 1, 0, 0, 0, 481, 483,
		5, 20, 0, 0, 482, 484, 3, 40, 20, 0, 483, 482, 1, 0, 0, 0, 483, 484, 1,
		0, 0, 0, 484, 75, 1, 0, 0, 0, 485, 488, 3, 78, 39, 0, 486, 487, 5, 82,
		0, 0, 487, 489, 3, 78, 39, 0, 488, 486, 1, 0, 0, 0, 488, 489, 1, 0, 0,
		0, 489, 77, 1, 0, 0, 0, 490, 491, 5, 29, 0, 0, 491, 492, 3, 78, 39, 0,
		492, 493, 5, 56, 0, 0, 493, 494, 3, 78, 39, 0, 494, 495, 5, 21, 0, 0, 495,
		496, 3, 78, 39, 0, 496, 519, 1, 0, 0, 0, 497, 499, 3, 80, 40, 0, 498, 497,
		1, 0, 0, 0, 499, 502, 1, 0, 0, 0, 500, 498, 1, 0, 0, 0, 500, 501, 1, 0,
		0, 0, 501, 503, 1, 0, 0, 0, 502, 500, 1, 0, 0, 0, 503, 515, 3, 84, 42,
		0, 504, 508, 3, 82, 41, 0, 505, 507, 3, 80, 40, 0, 506, 505, 1, 0, 0, 0,
		507, 510, 1, 0, 0, 0, 508, 506, 1, 0, 0, 0, 508, 509, 1, 0, 0, 0, 509,
		511, 1, 0, 0, 0, 510, 508, 1, 0, 0, 0, 511, 512, 3, 84, 42, 0, 512, 514,
		1, 0, 0, 0, 513, 504, 1, 0, 0, 0, 514, 517, 1, 0, 0, 0, 515, 513, 1, 0,
		0, 0, 515, 516, 1, 0, 0, 0, 516, 519, 1, 0, 0, 0, 517, 515, 1, 0, 0, 0,
		518, 490, 1, 0, 0, 0, 518, 500, 1, 0, 0, 0, 519, 79, 1, 0, 0, 0, 520, 521,
		7, 7, 0, 0, 521, 81, 1, 0, 0, 0, 522, 550, 5, 78, 0, 0, 523, 550, 5, 75,
		0, 0, 524, 550, 5, 76, 0, 0, 525, 550, 5, 77, 0, 0, 526, 550, 5, 73, 0,
		0, 527, 550, 5, 74, 0, 0, 528, 550, 5, 79, 0, 0, 529, 550, 5, 65, 0, 0,
		530, 550, 5, 66, 0, 0, 531, 550, 5, 67, 0, 0, 532, 550, 5, 68, 0, 0, 533,
		550, 5, 69, 0, 0, 534, 550, 5, 70, 0, 0, 535, 550, 5, 71, 0, 0, 536, 550,
		5, 72, 0, 0, 537, 550, 5, 35, 0, 0, 538, 550, 5, 31, 0, 0, 539, 541, 5,
		11, 0, 0, 540, 542, 5, 56, 0, 0, 541, 540, 1, 0, 0, 0, 541, 542, 1, 0,
		0, 0, 542, 550, 1, 0, 0, 0, 543, 545, 5, 43, 0, 0, 544, 546, 5, 21, 0,
		0, 545, 544, 1, 0, 0, 0, 545, 546, 1, 0, 0, 0, 546, 550, 1, 0, 0, 0, 547,
		550, 5, 30, 0, 0, 548, 550, 5, 22, 0, 0, 549, 522, 1, 0, 0, 0, 549, 523,
		1, 0, 0, 0, 549, 524, 1, 0, 0, 0, 549, 525, 1, 0, 0, 0, 549, 526, 1, 0,
		0, 0, 549, 527, 1, 0, 0, 0, 549, 528, 1, 0, 0, 0, 549, 529, 1, 0, 0, 0,
		549, 530, 1, 0, 0, 0, 549, 531, 1, 0, 0, 0, 549, 532, 1, 0, 0, 0, 549,
		533, 1, 0, 0, 0, 549, 534, 1, 0, 0, 0, 549, 535, 1, 0, 0, 0, 549, 536,
		1, 0, 0, 0, 549, 537, 1, 0, 0, 0, 549, 538, 1, 0, 0, 0, 549, 539, 1, 0,
		0, 0, 549, 543, 1, 0, 0, 0, 549, 547, 1, 0, 0, 0, 549, 548, 1, 0, 0, 0,
		550, 83, 1, 0, 0, 0, 551, 553, 5, 90, 0, 0, 552, 554, 3, 88, 44, 0, 553,
		552, 1, 0, 0, 0, 553, 554, 1, 0, 0, 0, 554, 575, 1, 0, 0, 0, 555, 556,
		5, 39, 0, 0, 556, 558, 5, 90, 0, 0, 557, 559, 3, 88, 44, 0, 558, 557, 1,
		0, 0, 0, 558, 559, 1, 0, 0, 0, 559, 575, 1, 0, 0, 0, 560, 561, 5, 57, 0,
		0, 561, 575, 5, 90, 0, 0, 562, 563, 5, 86, 0, 0, 563, 564, 3, 78, 39, 0,
		564, 565, 5, 87, 0, 0, 565, 575, 1, 0, 0, 0, 566, 575, 3, 90, 45, 0, 567,
		575, 5, 91, 0, 0, 568, 575, 5, 92, 0, 0, 569, 575, 5, 94, 0, 0, 570, 575,
		5, 59, 0, 0, 571, 575, 5, 24, 0, 0, 572, 575, 5, 40, 0, 0, 573, 575, 5,
		42, 0, 0, 574, 551, 1, 0, 0, 0, 574, 555, 1, 0, 0, 0, 574, 560, 1, 0, 0,
		0, 574, 562, 1, 0, 0, 0, 574, 566, 1, 0, 0, 0, 574, 567, 1, 0, 0, 0, 574,
		568, 1, 0, 0, 0, 574, 569, 1, 0, 0, 0, 574, 570, 1, 0, 0, 0, 574, 571,
		1, 0, 0, 0, 574, 572, 1, 0, 0, 0, 574, 573, 1, 0, 0, 0, 575, 579, 1, 0,
		0, 0, 576, 578, 3, 86, 43, 0, 577, 576, 1, 0, 0, 0, 578, 581, 1, 0, 0,
		0, 579, 577, 1, 0, 0, 0, 579, 580, 1, 0, 0, 0, 580, 85, 1, 0, 0, 0, 581,
		579, 1, 0, 0, 0, 582, 583, 5, 85, 0, 0, 583, 585, 5, 90, 0, 0, 584, 586,
		3, 88, 44, 0, 585, 584, 1, 0, 0, 0, 585, 586, 1, 0, 0, 0, 586, 590, 1,
		0, 0, 0, 587, 588, 5, 48, 0, 0, 588, 590, 5, 90, 0, 0, 589, 582, 1, 0,
		0, 0, 589, 587, 1, 0, 0, 0, 590, 87, 1, 0, 0, 0, 591, 600, 5, 86, 0, 0,
		592, 597, 3, 78, 39, 0, 593, 594, 5, 84, 0, 0, 594, 596, 3, 78, 39, 0,
		595, 593, 1, 0, 0, 0, 596, 599, 1, 0, 0, 0, 597, 595, 1, 0, 0, 0, 597,
		598, 1, 0, 0, 0, 598, 601, 1, 0, 0, 0, 599, 597, 1, 0, 0, 0, 600, 592,
		1, 0, 0, 0, 600, 601, 1, 0, 0, 0, 601, 602, 1, 0, 0, 0, 602, 615, 5, 87,
		0, 0, 603, 604, 5, 88, 0, 0, 604, 609, 3, 78, 39, 0, 605, 606, 5, 84, 0,
		0, 606, 608, 3, 78, 39, 0, 607, 605, 1, 0, 0, 0, 608, 611, 1, 0, 0, 0,
		609, 607, 1, 0, 0, 0, 609, 610, 1, 0, 0, 0, 610, 612, 1, 0, 0, 0, 611,
		609, 1, 0, 0, 0, 612, 613, 5, 89, 0, 0, 613, 615, 1, 0, 0, 0, 614, 591,
		1, 0, 0, 0, 614, 603, 1, 0, 0, 0, 615, 89, 1, 0, 0, 0, 616, 618, 5, 93,
		0, 0, 617, 616, 1, 0, 0, 0, 618, 619, 1, 0, 0, 0, 619, 617, 1, 0, 0, 0,
		619, 620, 1, 0, 0, 0, 620, 91, 1, 0, 0, 0, 83, 100, 105, 113, 118, 125,
		128, 132, 142, 147, 155, 165, 176, 181, 195, 202, 210, 216, 220, 227, 231,
		236, 238, 242, 251, 255, 265, 275, 277, 280, 284, 288, 290, 297, 300, 303,
		310, 314, 319, 332, 337, 343, 350, 352, 368, 371, 375, 381, 391, 396, 406,
		411, 419, 424, 426, 429, 435, 439, 446, 450, 459, 463, 467, 478, 483, 488,
		500, 508, 515, 518, 541, 545, 549, 553, 558, 574, 579, 585, 589, 597, 600,
		609, 614, 619,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// SimulaParserInit initializes any static state used to implement SimulaParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewSimulaParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func SimulaParserInit() {
	staticData := &SimulaParserParserStaticData
	staticData.once.Do(simulaparserParserInit)
}

// NewSimulaParser produces a new parser instance for the optional input antlr.TokenStream.
func NewSimulaParser(input antlr.TokenStream) *SimulaParser {
	SimulaParserInit()
	this := new(SimulaParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &SimulaParserParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "SimulaParser.g4"

	return this
}

// SimulaParser tokens.
const (
	SimulaParserEOF                      = antlr.TokenEOF
	SimulaParserLABEL_IDENTIFIER         = 1
	SimulaParserPREFIX_IDENTIFIER        = 2
	SimulaParserSWITCH_STATEMENT         = 3
	SimulaParserCOMMENT                  = 4
	SimulaParserLINE_COMMENT             = 5
	SimulaParserANNOTATION               = 6
	SimulaParserSPACE                    = 7
	SimulaParserEND                      = 8
	SimulaParserACTIVATE                 = 9
	SimulaParserAFTER                    = 10
	SimulaParserAND                      = 11
	SimulaParserARRAY                    = 12
	SimulaParserAT                       = 13
	SimulaParserBEFORE                   = 14
	SimulaParserBEGIN                    = 15
	SimulaParserBOOLEAN                  = 16
	SimulaParserCHARACTER                = 17
	SimulaParserCLASS                    = 18
	SimulaParserDELAY                    = 19
	SimulaParserDO                       = 20
	SimulaParserELSE                     = 21
	SimulaParserEQV                      = 22
	SimulaParserEXTERNAL                 = 23
	SimulaParserFALSE                    = 24
	SimulaParserFOR                      = 25
	SimulaParserGO                       = 26
	SimulaParserGOTO                     = 27
	SimulaParserHIDDEN_KEYWORD           = 28
	SimulaParserIF                       = 29
	SimulaParserIMP                      = 30
	SimulaParserIN                       = 31
	SimulaParserINNER                    = 32
	SimulaParserINSPECT                  = 33
	SimulaParserINTEGER                  = 34
	SimulaParserIS                       = 35
	SimulaParserLABEL                    = 36
	SimulaParserLONG                     = 37
	SimulaParserNAME                     = 38
	SimulaParserNEW                      = 39
	SimulaParserNONE                     = 40
	SimulaParserNOT                      = 41
	SimulaParserNOTEXT                   = 42
	SimulaParserOR                       = 43
	SimulaParserOTHERWISE                = 44
	SimulaParserPRIOR                    = 45
	SimulaParserPROCEDURE                = 46
	SimulaParserPROTECTED                = 47
	SimulaParserQUA                      = 48
	SimulaParserREACTIVATE               = 49
	SimulaParserREAL                     = 50
	SimulaParserREF                      = 51
	SimulaParserSHORT                    = 52
	SimulaParserSTEP                     = 53
	SimulaParserSWITCH                   = 54
	SimulaParserTEXT                     = 55
	SimulaParserTHEN                     = 56
	SimulaParserTHIS                     = 57
	SimulaParserTO                       = 58
	SimulaParserTRUE                     = 59
	SimulaParserUNTIL                    = 60
	SimulaParserVALUE                    = 61
	SimulaParserVIRTUAL                  = 62
	SimulaParserWHEN                     = 63
	SimulaParserWHILE                    = 64
	SimulaParserLESS                     = 65
	SimulaParserLESS_EQUAL               = 66
	SimulaParserEQUAL                    = 67
	SimulaParserGREATER_EQUAL            = 68
	SimulaParserGREATER                  = 69
	SimulaParserNOT_EQUAL                = 70
	SimulaParserSAME                     = 71
	SimulaParserNOT_SAME                 = 72
	SimulaParserPLUS                     = 73
	SimulaParserMINUS                    = 74
	SimulaParserTIMES                    = 75
	SimulaParserDIVIDE                   = 76
	SimulaParserINTEGER_DIVIDE           = 77
	SimulaParserPOWER                    = 78
	SimulaParserAMPERSAND                = 79
	SimulaParserBECOMES                  = 80
	SimulaParserDENOTES                  = 81
	SimulaParserCOLON                    = 82
	SimulaParserSEMICOLON                = 83
	SimulaParserCOMMA                    = 84
	SimulaParserDOT                      = 85
	SimulaParserOPEN                     = 86
	SimulaParserCLOSE                    = 87
	SimulaParserOPEN_BRACKET             = 88
	SimulaParserCLOSE_BRACKET            = 89
	SimulaParserIDENTIFIER               = 90
	SimulaParserUNSIGNED_INTEGER         = 91
	SimulaParserUNSIGNED_REAL            = 92
	SimulaParserSIMPLE_STRING            = 93
	SimulaParserCHARACTER_CONSTANT       = 94
	SimulaParserUNTERMINATED_STRING      = 95
	SimulaParserBAD_CHARACTER_CONSTANT   = 96
	SimulaParserCURLY_STRING             = 97
	SimulaParserCURLY_CHARACTER_CONSTANT = 98
	SimulaParserFOREIGN_OPERATOR         = 99
	SimulaParserILLEGAL_CHARACTER        = 100
	SimulaParserEND_COMMENT_TEXT         = 101
)

// SimulaParser rules.
const (
	SimulaParserRULE_module              = 0
	SimulaParserRULE_items               = 1
	SimulaParserRULE_item                = 2
	SimulaParserRULE_declaration         = 3
	SimulaParserRULE_typeName            = 4
	SimulaParserRULE_variable            = 5
	SimulaParserRULE_arrays              = 6
	SimulaParserRULE_arraySegment        = 7
	SimulaParserRULE_boundPair           = 8
	SimulaParserRULE_switchDeclaration   = 9
	SimulaParserRULE_procedure           = 10
	SimulaParserRULE_formals             = 11
	SimulaParserRULE_modePart            = 12
	SimulaParserRULE_specification       = 13
	SimulaParserRULE_binding             = 14
	SimulaParserRULE_identifiers         = 15
	SimulaParserRULE_classDeclaration    = 16
	SimulaParserRULE_protection          = 17
	SimulaParserRULE_externalDeclaration = 18
	SimulaParserRULE_externalItem        = 19
	SimulaParserRULE_statement           = 20
	SimulaParserRULE_labeledStatement    = 21
	SimulaParserRULE_simpleStatement     = 22
	SimulaParserRULE_concatenation       = 23
	SimulaParserRULE_assignment          = 24
	SimulaParserRULE_block               = 25
	SimulaParserRULE_ifStatement         = 26
	SimulaParserRULE_elsePart            = 27
	SimulaParserRULE_whileStatement      = 28
	SimulaParserRULE_forStatement        = 29
	SimulaParserRULE_forElement          = 30
	SimulaParserRULE_gotoStatement       = 31
	SimulaParserRULE_connectionStatement = 32
	SimulaParserRULE_whenClause          = 33
	SimulaParserRULE_otherwiseClause     = 34
	SimulaParserRULE_activationStatement = 35
	SimulaParserRULE_switchStatement     = 36
	SimulaParserRULE_switchCase          = 37
	SimulaParserRULE_caseKey             = 38
	SimulaParserRULE_expression          = 39
	SimulaParserRULE_prefixOperator      = 40
	SimulaParserRULE_infixOperator       = 41
	SimulaParserRULE_primary             = 42
	SimulaParserRULE_selector            = 43
	SimulaParserRULE_arguments           = 44
	SimulaParserRULE_text                = 45
)

// IModuleContext is an interface to support dynamic dispatch.
type IModuleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Items() IItemsContext
	EOF() antlr.TerminalNode

	// IsModuleContext differentiates from other interfaces.
	IsModuleContext()
}

type ModuleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModuleContext() *ModuleContext {
	var p = new(ModuleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_module
	return p
}

func InitEmptyModuleContext(p *ModuleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_module
}

func (*ModuleContext) IsModuleContext() {}

func NewModuleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModuleContext {
	var p = new(ModuleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_module

	return p
}

func (s *ModuleContext) GetParser() antlr.Parser { return s.parser }

func (s *ModuleContext) Items() IItemsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemsContext)
}

func (s *ModuleContext) EOF() antlr.TerminalNode {
	return s.GetToken(SimulaParserEOF, 0)
}

func (s *ModuleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModuleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Module() (localctx IModuleContext) {
	localctx = NewModuleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, SimulaParserRULE_module)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(92)
		p.Items()
	}
	{
		p.SetState(93)
		p.Match(SimulaParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IItemsContext is an interface to support dynamic dispatch.
type IItemsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllItem() []IItemContext
	Item(i int) IItemContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsItemsContext differentiates from other interfaces.
	IsItemsContext()
}

type ItemsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemsContext() *ItemsContext {
	var p = new(ItemsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_items
	return p
}

func InitEmptyItemsContext(p *ItemsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_items
}

func (*ItemsContext) IsItemsContext() {}

func NewItemsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemsContext {
	var p = new(ItemsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_items

	return p
}

func (s *ItemsContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemsContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *ItemsContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *ItemsContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserSEMICOLON)
}

func (s *ItemsContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserSEMICOLON, i)
}

func (s *ItemsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Items() (localctx IItemsContext) {
	localctx = NewItemsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, SimulaParserRULE_items)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(95)
		p.Item()
	}
	p.SetState(100)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserSEMICOLON {
		{
			p.SetState(96)
			p.Match(SimulaParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(97)
			p.Item()
		}

		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Declaration() IDeclarationContext
	Statement() IStatementContext

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *ItemContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, SimulaParserRULE_item)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(105)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case SimulaParserPREFIX_IDENTIFIER, SimulaParserARRAY, SimulaParserBOOLEAN, SimulaParserCHARACTER, SimulaParserCLASS, SimulaParserEXTERNAL, SimulaParserINTEGER, SimulaParserLONG, SimulaParserPROCEDURE, SimulaParserREAL, SimulaParserREF, SimulaParserSHORT, SimulaParserSWITCH, SimulaParserTEXT:
		{
			p.SetState(103)
			p.Declaration()
		}

	case SimulaParserLABEL_IDENTIFIER, SimulaParserSWITCH_STATEMENT, SimulaParserACTIVATE, SimulaParserBEGIN, SimulaParserFALSE, SimulaParserFOR, SimulaParserGO, SimulaParserGOTO, SimulaParserIF, SimulaParserINNER, SimulaParserINSPECT, SimulaParserNEW, SimulaParserNONE, SimulaParserNOTEXT, SimulaParserREACTIVATE, SimulaParserTHIS, SimulaParserTRUE, SimulaParserWHILE, SimulaParserOPEN, SimulaParserIDENTIFIER, SimulaParserUNSIGNED_INTEGER, SimulaParserUNSIGNED_REAL, SimulaParserSIMPLE_STRING, SimulaParserCHARACTER_CONSTANT:
		{
			p.SetState(104)
			p.Statement()
		}

	case SimulaParserEOF, SimulaParserEND, SimulaParserSEMICOLON:

	default:
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TypeName() ITypeNameContext
	AllVariable() []IVariableContext
	Variable(i int) IVariableContext
	Arrays() IArraysContext
	Procedure() IProcedureContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	SwitchDeclaration() ISwitchDeclarationContext
	ClassDeclaration() IClassDeclarationContext
	ExternalDeclaration() IExternalDeclarationContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *DeclarationContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *DeclarationContext) Arrays() IArraysContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArraysContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArraysContext)
}

func (s *DeclarationContext) Procedure() IProcedureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcedureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcedureContext)
}

func (s *DeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *DeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *DeclarationContext) SwitchDeclaration() ISwitchDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISwitchDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISwitchDeclarationContext)
}

func (s *DeclarationContext) ClassDeclaration() IClassDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClassDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClassDeclarationContext)
}

func (s *DeclarationContext) ExternalDeclaration() IExternalDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExternalDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExternalDeclarationContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, SimulaParserRULE_declaration)
	var _la int

	p.SetState(125)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserBOOLEAN, SimulaParserCHARACTER, SimulaParserINTEGER, SimulaParserLONG, SimulaParserREAL, SimulaParserREF, SimulaParserSHORT, SimulaParserTEXT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(107)
			p.TypeName()
		}
		p.SetState(118)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case SimulaParserIDENTIFIER:
			{
				p.SetState(108)
				p.Variable()
			}
			p.SetState(113)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SimulaParserCOMMA {
				{
					p.SetState(109)
					p.Match(SimulaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(110)
					p.Variable()
				}

				p.SetState(115)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case SimulaParserARRAY:
			{
				p.SetState(116)
				p.Arrays()
			}

		case SimulaParserPROCEDURE:
			{
				p.SetState(117)
				p.Procedure()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case SimulaParserARRAY:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(120)
			p.Arrays()
		}

	case SimulaParserPROCEDURE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(121)
			p.Procedure()
		}

	case SimulaParserSWITCH:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(122)
			p.SwitchDeclaration()
		}

	case SimulaParserPREFIX_IDENTIFIER, SimulaParserCLASS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(123)
			p.ClassDeclaration()
		}

	case SimulaParserEXTERNAL:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(124)
			p.ExternalDeclaration()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeNameContext is an interface to support dynamic dispatch.
type ITypeNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INTEGER() antlr.TerminalNode
	SHORT() antlr.TerminalNode
	REAL() antlr.TerminalNode
	LONG() antlr.TerminalNode
	BOOLEAN() antlr.TerminalNode
	CHARACTER() antlr.TerminalNode
	TEXT() antlr.TerminalNode
	REF() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	CLOSE() antlr.TerminalNode

	// IsTypeNameContext differentiates from other interfaces.
	IsTypeNameContext()
}

type TypeNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypeNameContext() *TypeNameContext {
	var p = new(TypeNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_typeName
	return p
}

func InitEmptyTypeNameContext(p *TypeNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_typeName
}

func (*TypeNameContext) IsTypeNameContext() {}

func NewTypeNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeNameContext {
	var p = new(TypeNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_typeName

	return p
}

func (s *TypeNameContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeNameContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(SimulaParserINTEGER, 0)
}

func (s *TypeNameContext) SHORT() antlr.TerminalNode {
	return s.GetToken(SimulaParserSHORT, 0)
}

func (s *TypeNameContext) REAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserREAL, 0)
}

func (s *TypeNameContext) LONG() antlr.TerminalNode {
	return s.GetToken(SimulaParserLONG, 0)
}

func (s *TypeNameContext) BOOLEAN() antlr.TerminalNode {
	return s.GetToken(SimulaParserBOOLEAN, 0)
}

func (s *TypeNameContext) CHARACTER() antlr.TerminalNode {
	return s.GetToken(SimulaParserCHARACTER, 0)
}

func (s *TypeNameContext) TEXT() antlr.TerminalNode {
	return s.GetToken(SimulaParserTEXT, 0)
}

func (s *TypeNameContext) REF() antlr.TerminalNode {
	return s.GetToken(SimulaParserREF, 0)
}

func (s *TypeNameContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN, 0)
}

func (s *TypeNameContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *TypeNameContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE, 0)
}

func (s *TypeNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) TypeName() (localctx ITypeNameContext) {
	localctx = NewTypeNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, SimulaParserRULE_typeName)
	var _la int

	p.SetState(142)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserINTEGER, SimulaParserSHORT:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(128)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserSHORT {
			{
				p.SetState(127)
				p.Match(SimulaParserSHORT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(130)
			p.Match(SimulaParserINTEGER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserLONG, SimulaParserREAL:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(132)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserLONG {
			{
				p.SetState(131)
				p.Match(SimulaParserLONG)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(134)
			p.Match(SimulaParserREAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserBOOLEAN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(135)
			p.Match(SimulaParserBOOLEAN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserCHARACTER:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(136)
			p.Match(SimulaParserCHARACTER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserTEXT:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(137)
			p.Match(SimulaParserTEXT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserREF:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(138)
			p.Match(SimulaParserREF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)
			p.Match(SimulaParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(140)
			p.Match(SimulaParserIDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(141)
			p.Match(SimulaParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IDENTIFIER() antlr.TerminalNode
	EQUAL() antlr.TerminalNode
	Expression() IExpressionContext

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *VariableContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserEQUAL, 0)
}

func (s *VariableContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Variable() (localctx IVariableContext) {
	localctx = NewVariableContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, SimulaParserRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(144)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(147)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SimulaParserEQUAL {
		{
			p.SetState(145)
			p.Match(SimulaParserEQUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(146)
			p.Expression()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArraysContext is an interface to support dynamic dispatch.
type IArraysContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ARRAY() antlr.TerminalNode
	AllArraySegment() []IArraySegmentContext
	ArraySegment(i int) IArraySegmentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArraysContext differentiates from other interfaces.
	IsArraysContext()
}

type ArraysContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArraysContext() *ArraysContext {
	var p = new(ArraysContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_arrays
	return p
}

func InitEmptyArraysContext(p *ArraysContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_arrays
}

func (*ArraysContext) IsArraysContext() {}

func NewArraysContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArraysContext {
	var p = new(ArraysContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_arrays

	return p
}

func (s *ArraysContext) GetParser() antlr.Parser { return s.parser }

func (s *ArraysContext) ARRAY() antlr.TerminalNode {
	return s.GetToken(SimulaParserARRAY, 0)
}

func (s *ArraysContext) AllArraySegment() []IArraySegmentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArraySegmentContext); ok {
			len++
		}
	}

	tst := make([]IArraySegmentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArraySegmentContext); ok {
			tst[i] = t.(IArraySegmentContext)
			i++
		}
	}

	return tst
}

func (s *ArraysContext) ArraySegment(i int) IArraySegmentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArraySegmentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArraySegmentContext)
}

func (s *ArraysContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *ArraysContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *ArraysContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArraysContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Arrays() (localctx IArraysContext) {
	localctx = NewArraysContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, SimulaParserRULE_arrays)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(149)
		p.Match(SimulaParserARRAY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(150)
		p.ArraySegment()
	}
	p.SetState(155)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserCOMMA {
		{
			p.SetState(151)
			p.Match(SimulaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(152)
			p.ArraySegment()
		}

		p.SetState(157)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArraySegmentContext is an interface to support dynamic dispatch.
type IArraySegmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Identifiers() IIdentifiersContext
	OPEN() antlr.TerminalNode
	AllBoundPair() []IBoundPairContext
	BoundPair(i int) IBoundPairContext
	CLOSE() antlr.TerminalNode
	OPEN_BRACKET() antlr.TerminalNode
	CLOSE_BRACKET() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArraySegmentContext differentiates from other interfaces.
	IsArraySegmentContext()
}

type ArraySegmentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArraySegmentContext() *ArraySegmentContext {
	var p = new(ArraySegmentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_arraySegment
	return p
}

func InitEmptyArraySegmentContext(p *ArraySegmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_arraySegment
}

func (*ArraySegmentContext) IsArraySegmentContext() {}

func NewArraySegmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArraySegmentContext {
	var p = new(ArraySegmentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_arraySegment

	return p
}

func (s *ArraySegmentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArraySegmentContext) Identifiers() IIdentifiersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifiersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifiersContext)
}

func (s *ArraySegmentContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN, 0)
}

func (s *ArraySegmentContext) AllBoundPair() []IBoundPairContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBoundPairContext); ok {
			len++
		}
	}

	tst := make([]IBoundPairContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBoundPairContext); ok {
			tst[i] = t.(IBoundPairContext)
			i++
		}
	}

	return tst
}

func (s *ArraySegmentContext) BoundPair(i int) IBoundPairContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundPairContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundPairContext)
}

func (s *ArraySegmentContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE, 0)
}

func (s *ArraySegmentContext) OPEN_BRACKET() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN_BRACKET, 0)
}

func (s *ArraySegmentContext) CLOSE_BRACKET() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE_BRACKET, 0)
}

func (s *ArraySegmentContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *ArraySegmentContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *ArraySegmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArraySegmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ArraySegment() (localctx IArraySegmentContext) {
	localctx = NewArraySegmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, SimulaParserRULE_arraySegment)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(158)
		p.Identifiers()
	}
	p.SetState(181)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserOPEN:
		{
			p.SetState(159)
			p.Match(SimulaParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(160)
			p.BoundPair()
		}
		p.SetState(165)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SimulaParserCOMMA {
			{
				p.SetState(161)
				p.Match(SimulaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(162)
				p.BoundPair()
			}

			p.SetState(167)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(168)
			p.Match(SimulaParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserOPEN_BRACKET:
		{
			p.SetState(170)
			p.Match(SimulaParserOPEN_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(171)
			p.BoundPair()
		}
		p.SetState(176)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SimulaParserCOMMA {
			{
				p.SetState(172)
				p.Match(SimulaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(173)
				p.BoundPair()
			}

			p.SetState(178)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(179)
			p.Match(SimulaParserCLOSE_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBoundPairContext is an interface to support dynamic dispatch.
type IBoundPairContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLower returns the lower rule contexts.
	GetLower() IExpressionContext

	// GetUpper returns the upper rule contexts.
	GetUpper() IExpressionContext

	// SetLower sets the lower rule contexts.
	SetLower(IExpressionContext)

	// SetUpper sets the upper rule contexts.
	SetUpper(IExpressionContext)

	// Getter signatures
	COLON() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsBoundPairContext differentiates from other interfaces.
	IsBoundPairContext()
}

type BoundPairContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	lower  IExpressionContext
	upper  IExpressionContext
}

func NewEmptyBoundPairContext() *BoundPairContext {
	var p = new(BoundPairContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_boundPair
	return p
}

func InitEmptyBoundPairContext(p *BoundPairContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_boundPair
}

func (*BoundPairContext) IsBoundPairContext() {}

func NewBoundPairContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BoundPairContext {
	var p = new(BoundPairContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_boundPair

	return p
}

func (s *BoundPairContext) GetParser() antlr.Parser { return s.parser }

func (s *BoundPairContext) GetLower() IExpressionContext { return s.lower }

func (s *BoundPairContext) GetUpper() IExpressionContext { return s.upper }

func (s *BoundPairContext) SetLower(v IExpressionContext) { s.lower = v }

func (s *BoundPairContext) SetUpper(v IExpressionContext) { s.upper = v }

func (s *BoundPairContext) COLON() antlr.TerminalNode {
	return s.GetToken(SimulaParserCOLON, 0)
}

func (s *BoundPairContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *BoundPairContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *BoundPairContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoundPairContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) BoundPair() (localctx IBoundPairContext) {
	localctx = NewBoundPairContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, SimulaParserRULE_boundPair)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(183)

		var _x = p.Expression()

		localctx.(*BoundPairContext).lower = _x
	}
	{
		p.SetState(184)
		p.Match(SimulaParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(185)

		var _x = p.Expression()

		localctx.(*BoundPairContext).upper = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISwitchDeclarationContext is an interface to support dynamic dispatch.
type ISwitchDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SWITCH() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSwitchDeclarationContext differentiates from other interfaces.
	IsSwitchDeclarationContext()
}

type SwitchDeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySwitchDeclarationContext() *SwitchDeclarationContext {
	var p = new(SwitchDeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_switchDeclaration
	return p
}

func InitEmptySwitchDeclarationContext(p *SwitchDeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_switchDeclaration
}

func (*SwitchDeclarationContext) IsSwitchDeclarationContext() {}

func NewSwitchDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SwitchDeclarationContext {
	var p = new(SwitchDeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_switchDeclaration

	return p
}

func (s *SwitchDeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *SwitchDeclarationContext) SWITCH() antlr.TerminalNode {
	return s.GetToken(SimulaParserSWITCH, 0)
}

func (s *SwitchDeclarationContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *SwitchDeclarationContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(SimulaParserBECOMES, 0)
}

func (s *SwitchDeclarationContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *SwitchDeclarationContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SwitchDeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *SwitchDeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *SwitchDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SwitchDeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) SwitchDeclaration() (localctx ISwitchDeclarationContext) {
	localctx = NewSwitchDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, SimulaParserRULE_switchDeclaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(187)
		p.Match(SimulaParserSWITCH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(188)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(189)
		p.Match(SimulaParserBECOMES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(190)
		p.Expression()
	}
	p.SetState(195)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserCOMMA {
		{
			p.SetState(191)
			p.Match(SimulaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(192)
			p.Expression()
		}

		p.SetState(197)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IProcedureContext is an interface to support dynamic dispatch.
type IProcedureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PROCEDURE() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	Formals() IFormalsContext
	Statement() IStatementContext

	// IsProcedureContext differentiates from other interfaces.
	IsProcedureContext()
}

type ProcedureContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProcedureContext() *ProcedureContext {
	var p = new(ProcedureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_procedure
	return p
}

func InitEmptyProcedureContext(p *ProcedureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_procedure
}

func (*ProcedureContext) IsProcedureContext() {}

func NewProcedureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProcedureContext {
	var p = new(ProcedureContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_procedure

	return p
}

func (s *ProcedureContext) GetParser() antlr.Parser { return s.parser }

func (s *ProcedureContext) PROCEDURE() antlr.TerminalNode {
	return s.GetToken(SimulaParserPROCEDURE, 0)
}

func (s *ProcedureContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *ProcedureContext) Formals() IFormalsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormalsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormalsContext)
}

func (s *ProcedureContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ProcedureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProcedureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Procedure() (localctx IProcedureContext) {
	localctx = NewProcedureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, SimulaParserRULE_procedure)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(198)
		p.Match(SimulaParserPROCEDURE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(199)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(200)
		p.Formals()
	}
	p.SetState(202)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(201)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFormalsContext is an interface to support dynamic dispatch.
type IFormalsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPEN() antlr.TerminalNode
	Identifiers() IIdentifiersContext
	CLOSE() antlr.TerminalNode
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	AllModePart() []IModePartContext
	ModePart(i int) IModePartContext
	AllSpecification() []ISpecificationContext
	Specification(i int) ISpecificationContext

	// IsFormalsContext differentiates from other interfaces.
	IsFormalsContext()
}

type FormalsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFormalsContext() *FormalsContext {
	var p = new(FormalsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_formals
	return p
}

func InitEmptyFormalsContext(p *FormalsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_formals
}

func (*FormalsContext) IsFormalsContext() {}

func NewFormalsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormalsContext {
	var p = new(FormalsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_formals

	return p
}

func (s *FormalsContext) GetParser() antlr.Parser { return s.parser }

func (s *FormalsContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN, 0)
}

func (s *FormalsContext) Identifiers() IIdentifiersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifiersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifiersContext)
}

func (s *FormalsContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE, 0)
}

func (s *FormalsContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserSEMICOLON)
}

func (s *FormalsContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserSEMICOLON, i)
}

func (s *FormalsContext) AllModePart() []IModePartContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModePartContext); ok {
			len++
		}
	}

	tst := make([]IModePartContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModePartContext); ok {
			tst[i] = t.(IModePartContext)
			i++
		}
	}

	return tst
}

func (s *FormalsContext) ModePart(i int) IModePartContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModePartContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModePartContext)
}

func (s *FormalsContext) AllSpecification() []ISpecificationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISpecificationContext); ok {
			len++
		}
	}

	tst := make([]ISpecificationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISpecificationContext); ok {
			tst[i] = t.(ISpecificationContext)
			i++
		}
	}

	return tst
}

func (s *FormalsContext) Specification(i int) ISpecificationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpecificationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpecificationContext)
}

func (s *FormalsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormalsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Formals() (localctx IFormalsContext) {
	localctx = NewFormalsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, SimulaParserRULE_formals)
	var _la int

	p.SetState(220)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserOPEN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(204)
			p.Match(SimulaParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(205)
			p.Identifiers()
		}
		{
			p.SetState(206)
			p.Match(SimulaParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(207)
			p.Match(SimulaParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(216)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2367838371050622976) != 0 {
			p.SetState(210)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case SimulaParserNAME, SimulaParserVALUE:
				{
					p.SetState(208)
					p.ModePart()
				}

			case SimulaParserARRAY, SimulaParserBOOLEAN, SimulaParserCHARACTER, SimulaParserINTEGER, SimulaParserLABEL, SimulaParserLONG, SimulaParserPROCEDURE, SimulaParserREAL, SimulaParserREF, SimulaParserSHORT, SimulaParserSWITCH, SimulaParserTEXT:
				{
					p.SetState(209)
					p.Specification()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			{
				p.SetState(212)
				p.Match(SimulaParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(218)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case SimulaParserSEMICOLON:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(219)
			p.Match(SimulaParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IModePartContext is an interface to support dynamic dispatch.
type IModePartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Identifiers() IIdentifiersContext
	VALUE() antlr.TerminalNode
	NAME() antlr.TerminalNode

	// IsModePartContext differentiates from other interfaces.
	IsModePartContext()
}

type ModePartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModePartContext() *ModePartContext {
	var p = new(ModePartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_modePart
	return p
}

func InitEmptyModePartContext(p *ModePartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_modePart
}

func (*ModePartContext) IsModePartContext() {}

func NewModePartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModePartContext {
	var p = new(ModePartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_modePart

	return p
}

func (s *ModePartContext) GetParser() antlr.Parser { return s.parser }

func (s *ModePartContext) Identifiers() IIdentifiersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifiersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifiersContext)
}

func (s *ModePartContext) VALUE() antlr.TerminalNode {
	return s.GetToken(SimulaParserVALUE, 0)
}

func (s *ModePartContext) NAME() antlr.TerminalNode {
	return s.GetToken(SimulaParserNAME, 0)
}

func (s *ModePartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModePartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ModePart() (localctx IModePartContext) {
	localctx = NewModePartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, SimulaParserRULE_modePart)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(222)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SimulaParserNAME || _la == SimulaParserVALUE) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(223)
		p.Identifiers()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISpecificationContext is an interface to support dynamic dispatch.
type ISpecificationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TypeName() ITypeNameContext
	Identifiers() IIdentifiersContext
	Binding() IBindingContext
	ARRAY() antlr.TerminalNode
	PROCEDURE() antlr.TerminalNode
	LABEL() antlr.TerminalNode
	SWITCH() antlr.TerminalNode

	// IsSpecificationContext differentiates from other interfaces.
	IsSpecificationContext()
}

type SpecificationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySpecificationContext() *SpecificationContext {
	var p = new(SpecificationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_specification
	return p
}

func InitEmptySpecificationContext(p *SpecificationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_specification
}

func (*SpecificationContext) IsSpecificationContext() {}

func NewSpecificationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SpecificationContext {
	var p = new(SpecificationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_specification

	return p
}

func (s *SpecificationContext) GetParser() antlr.Parser { return s.parser }

func (s *SpecificationContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *SpecificationContext) Identifiers() IIdentifiersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifiersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifiersContext)
}

func (s *SpecificationContext) Binding() IBindingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
}

func (s *SpecificationContext) ARRAY() antlr.TerminalNode {
	return s.GetToken(SimulaParserARRAY, 0)
}

func (s *SpecificationContext) PROCEDURE() antlr.TerminalNode {
	return s.GetToken(SimulaParserPROCEDURE, 0)
}

func (s *SpecificationContext) LABEL() antlr.TerminalNode {
	return s.GetToken(SimulaParserLABEL, 0)
}

func (s *SpecificationContext) SWITCH() antlr.TerminalNode {
	return s.GetToken(SimulaParserSWITCH, 0)
}

func (s *SpecificationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SpecificationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Specification() (localctx ISpecificationContext) {
	localctx = NewSpecificationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, SimulaParserRULE_specification)
	var _la int

	p.SetState(238)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserBOOLEAN, SimulaParserCHARACTER, SimulaParserINTEGER, SimulaParserLONG, SimulaParserREAL, SimulaParserREF, SimulaParserSHORT, SimulaParserTEXT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(225)
			p.TypeName()
		}
		p.SetState(227)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserARRAY || _la == SimulaParserPROCEDURE {
			{
				p.SetState(226)
				_la = p.GetTokenStream().LA(1)

				if !(_la == SimulaParserARRAY || _la == SimulaParserPROCEDURE) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}
		{
			p.SetState(229)
			p.Identifiers()
		}
		p.SetState(231)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserIS {
			{
				p.SetState(230)
				p.Binding()
			}

		}

	case SimulaParserARRAY, SimulaParserLABEL, SimulaParserPROCEDURE, SimulaParserSWITCH:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(233)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&18084835973140480) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(234)
			p.Identifiers()
		}
		p.SetState(236)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserIS {
			{
				p.SetState(235)
				p.Binding()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindingContext is an interface to support dynamic dispatch.
type IBindingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IS() antlr.TerminalNode
	Procedure() IProcedureContext
	TypeName() ITypeNameContext

	// IsBindingContext differentiates from other interfaces.
	IsBindingContext()
}

type BindingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindingContext() *BindingContext {
	var p = new(BindingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_binding
	return p
}

func InitEmptyBindingContext(p *BindingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_binding
}

func (*BindingContext) IsBindingContext() {}

func NewBindingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingContext {
	var p = new(BindingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_binding

	return p
}

func (s *BindingContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingContext) IS() antlr.TerminalNode {
	return s.GetToken(SimulaParserIS, 0)
}

func (s *BindingContext) Procedure() IProcedureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProcedureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProcedureContext)
}

func (s *BindingContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *BindingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Binding() (localctx IBindingContext) {
	localctx = NewBindingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, SimulaParserRULE_binding)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(240)
		p.Match(SimulaParserIS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(242)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&43910250985881600) != 0 {
		{
			p.SetState(241)
			p.TypeName()
		}

	}
	{
		p.SetState(244)
		p.Procedure()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIdentifiersContext is an interface to support dynamic dispatch.
type IIdentifiersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllIDENTIFIER() []antlr.TerminalNode
	IDENTIFIER(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsIdentifiersContext differentiates from other interfaces.
	IsIdentifiersContext()
}

type IdentifiersContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIdentifiersContext() *IdentifiersContext {
	var p = new(IdentifiersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_identifiers
	return p
}

func InitEmptyIdentifiersContext(p *IdentifiersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_identifiers
}

func (*IdentifiersContext) IsIdentifiersContext() {}

func NewIdentifiersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IdentifiersContext {
	var p = new(IdentifiersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_identifiers

	return p
}

func (s *IdentifiersContext) GetParser() antlr.Parser { return s.parser }

func (s *IdentifiersContext) AllIDENTIFIER() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserIDENTIFIER)
}

func (s *IdentifiersContext) IDENTIFIER(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, i)
}

func (s *IdentifiersContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *IdentifiersContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *IdentifiersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IdentifiersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Identifiers() (localctx IIdentifiersContext) {
	localctx = NewIdentifiersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, SimulaParserRULE_identifiers)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(246)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(251)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserCOMMA {
		{
			p.SetState(247)
			p.Match(SimulaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(248)
			p.Match(SimulaParserIDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(253)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClassDeclarationContext is an interface to support dynamic dispatch.
type IClassDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	CLASS() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	Formals() IFormalsContext
	PREFIX_IDENTIFIER() antlr.TerminalNode
	AllProtection() []IProtectionContext
	Protection(i int) IProtectionContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode
	VIRTUAL() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Statement() IStatementContext
	AllSpecification() []ISpecificationContext
	Specification(i int) ISpecificationContext

	// IsClassDeclarationContext differentiates from other interfaces.
	IsClassDeclarationContext()
}

type ClassDeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClassDeclarationContext() *ClassDeclarationContext {
	var p = new(ClassDeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_classDeclaration
	return p
}

func InitEmptyClassDeclarationContext(p *ClassDeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_classDeclaration
}

func (*ClassDeclarationContext) IsClassDeclarationContext() {}

func NewClassDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClassDeclarationContext {
	var p = new(ClassDeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_classDeclaration

	return p
}

func (s *ClassDeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *ClassDeclarationContext) CLASS() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLASS, 0)
}

func (s *ClassDeclarationContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *ClassDeclarationContext) Formals() IFormalsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormalsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormalsContext)
}

func (s *ClassDeclarationContext) PREFIX_IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserPREFIX_IDENTIFIER, 0)
}

func (s *ClassDeclarationContext) AllProtection() []IProtectionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IProtectionContext); ok {
			len++
		}
	}

	tst := make([]IProtectionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IProtectionContext); ok {
			tst[i] = t.(IProtectionContext)
			i++
		}
	}

	return tst
}

func (s *ClassDeclarationContext) Protection(i int) IProtectionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProtectionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProtectionContext)
}

func (s *ClassDeclarationContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserSEMICOLON)
}

func (s *ClassDeclarationContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserSEMICOLON, i)
}

func (s *ClassDeclarationContext) VIRTUAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserVIRTUAL, 0)
}

func (s *ClassDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(SimulaParserCOLON, 0)
}

func (s *ClassDeclarationContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ClassDeclarationContext) AllSpecification() []ISpecificationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISpecificationContext); ok {
			len++
		}
	}

	tst := make([]ISpecificationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISpecificationContext); ok {
			tst[i] = t.(ISpecificationContext)
			i++
		}
	}

	return tst
}

func (s *ClassDeclarationContext) Specification(i int) ISpecificationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISpecificationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISpecificationContext)
}

func (s *ClassDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClassDeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ClassDeclaration() (localctx IClassDeclarationContext) {
	localctx = NewClassDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, SimulaParserRULE_classDeclaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(255)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SimulaParserPREFIX_IDENTIFIER {
		{
			p.SetState(254)
			p.Match(SimulaParserPREFIX_IDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(257)
		p.Match(SimulaParserCLASS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(258)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(259)
		p.Formals()
	}
	p.SetState(265)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserHIDDEN_KEYWORD || _la == SimulaParserPROTECTED {
		{
			p.SetState(260)
			p.Protection()
		}
		{
			p.SetState(261)
			p.Match(SimulaParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(267)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(277)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SimulaParserVIRTUAL {
		{
			p.SetState(268)
			p.Match(SimulaParserVIRTUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(269)
			p.Match(SimulaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(273)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&61995086959022080) != 0) {
			{
				p.SetState(270)
				p.Specification()
			}
			{
				p.SetState(271)
				p.Match(SimulaParserSEMICOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(275)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(280)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(279)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IProtectionContext is an interface to support dynamic dispatch.
type IProtectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Identifiers() IIdentifiersContext
	HIDDEN_KEYWORD() antlr.TerminalNode
	PROTECTED() antlr.TerminalNode

	// IsProtectionContext differentiates from other interfaces.
	IsProtectionContext()
}

type ProtectionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProtectionContext() *ProtectionContext {
	var p = new(ProtectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_protection
	return p
}

func InitEmptyProtectionContext(p *ProtectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_protection
}

func (*ProtectionContext) IsProtectionContext() {}

func NewProtectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProtectionContext {
	var p = new(ProtectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_protection

	return p
}

func (s *ProtectionContext) GetParser() antlr.Parser { return s.parser }

func (s *ProtectionContext) Identifiers() IIdentifiersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifiersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifiersContext)
}

func (s *ProtectionContext) HIDDEN_KEYWORD() antlr.TerminalNode {
	return s.GetToken(SimulaParserHIDDEN_KEYWORD, 0)
}

func (s *ProtectionContext) PROTECTED() antlr.TerminalNode {
	return s.GetToken(SimulaParserPROTECTED, 0)
}

func (s *ProtectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProtectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Protection() (localctx IProtectionContext) {
	localctx = NewProtectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, SimulaParserRULE_protection)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(290)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserHIDDEN_KEYWORD:
		{
			p.SetState(282)
			p.Match(SimulaParserHIDDEN_KEYWORD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(284)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserPROTECTED {
			{
				p.SetState(283)
				p.Match(SimulaParserPROTECTED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case SimulaParserPROTECTED:
		{
			p.SetState(286)
			p.Match(SimulaParserPROTECTED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(288)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserHIDDEN_KEYWORD {
			{
				p.SetState(287)
				p.Match(SimulaParserHIDDEN_KEYWORD)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(292)
		p.Identifiers()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExternalDeclarationContext is an interface to support dynamic dispatch.
type IExternalDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EXTERNAL() antlr.TerminalNode
	AllExternalItem() []IExternalItemContext
	ExternalItem(i int) IExternalItemContext
	CLASS() antlr.TerminalNode
	PROCEDURE() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	Binding() IBindingContext
	IDENTIFIER() antlr.TerminalNode
	TypeName() ITypeNameContext

	// IsExternalDeclarationContext differentiates from other interfaces.
	IsExternalDeclarationContext()
}

type ExternalDeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExternalDeclarationContext() *ExternalDeclarationContext {
	var p = new(ExternalDeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_externalDeclaration
	return p
}

func InitEmptyExternalDeclarationContext(p *ExternalDeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_externalDeclaration
}

func (*ExternalDeclarationContext) IsExternalDeclarationContext() {}

func NewExternalDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExternalDeclarationContext {
	var p = new(ExternalDeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_externalDeclaration

	return p
}

func (s *ExternalDeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *ExternalDeclarationContext) EXTERNAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserEXTERNAL, 0)
}

func (s *ExternalDeclarationContext) AllExternalItem() []IExternalItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExternalItemContext); ok {
			len++
		}
	}

	tst := make([]IExternalItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExternalItemContext); ok {
			tst[i] = t.(IExternalItemContext)
			i++
		}
	}

	return tst
}

func (s *ExternalDeclarationContext) ExternalItem(i int) IExternalItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExternalItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExternalItemContext)
}

func (s *ExternalDeclarationContext) CLASS() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLASS, 0)
}

func (s *ExternalDeclarationContext) PROCEDURE() antlr.TerminalNode {
	return s.GetToken(SimulaParserPROCEDURE, 0)
}

func (s *ExternalDeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *ExternalDeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *ExternalDeclarationContext) Binding() IBindingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindingContext)
}

func (s *ExternalDeclarationContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *ExternalDeclarationContext) TypeName() ITypeNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeNameContext)
}

func (s *ExternalDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExternalDeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ExternalDeclaration() (localctx IExternalDeclarationContext) {
	localctx = NewExternalDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, SimulaParserRULE_externalDeclaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(294)
		p.Match(SimulaParserEXTERNAL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(303)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserCLASS:
		{
			p.SetState(295)
			p.Match(SimulaParserCLASS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserBOOLEAN, SimulaParserCHARACTER, SimulaParserINTEGER, SimulaParserLONG, SimulaParserPROCEDURE, SimulaParserREAL, SimulaParserREF, SimulaParserSHORT, SimulaParserTEXT, SimulaParserIDENTIFIER:
		p.SetState(297)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserIDENTIFIER {
			{
				p.SetState(296)
				p.Match(SimulaParserIDENTIFIER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(300)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&43910250985881600) != 0 {
			{
				p.SetState(299)
				p.TypeName()
			}

		}
		{
			p.SetState(302)
			p.Match(SimulaParserPROCEDURE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(305)
		p.ExternalItem()
	}
	p.SetState(310)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserCOMMA {
		{
			p.SetState(306)
			p.Match(SimulaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(307)
			p.ExternalItem()
		}

		p.SetState(312)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(314)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SimulaParserIS {
		{
			p.SetState(313)
			p.Binding()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExternalItemContext is an interface to support dynamic dispatch.
type IExternalItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IDENTIFIER() antlr.TerminalNode
	EQUAL() antlr.TerminalNode
	Text() ITextContext

	// IsExternalItemContext differentiates from other interfaces.
	IsExternalItemContext()
}

type ExternalItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExternalItemContext() *ExternalItemContext {
	var p = new(ExternalItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_externalItem
	return p
}

func InitEmptyExternalItemContext(p *ExternalItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_externalItem
}

func (*ExternalItemContext) IsExternalItemContext() {}

func NewExternalItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExternalItemContext {
	var p = new(ExternalItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_externalItem

	return p
}

func (s *ExternalItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ExternalItemContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *ExternalItemContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserEQUAL, 0)
}

func (s *ExternalItemContext) Text() ITextContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITextContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITextContext)
}

func (s *ExternalItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExternalItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ExternalItem() (localctx IExternalItemContext) {
	localctx = NewExternalItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, SimulaParserRULE_externalItem)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(316)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(319)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SimulaParserEQUAL {
		{
			p.SetState(317)
			p.Match(SimulaParserEQUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(318)
			p.Text()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LabeledStatement() ILabeledStatementContext
	SimpleStatement() ISimpleStatementContext
	Block() IBlockContext
	IfStatement() IIfStatementContext
	WhileStatement() IWhileStatementContext
	ForStatement() IForStatementContext
	GotoStatement() IGotoStatementContext
	ConnectionStatement() IConnectionStatementContext
	ActivationStatement() IActivationStatementContext
	SwitchStatement() ISwitchStatementContext
	INNER() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) LabeledStatement() ILabeledStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILabeledStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILabeledStatementContext)
}

func (s *StatementContext) SimpleStatement() ISimpleStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleStatementContext)
}

func (s *StatementContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *StatementContext) IfStatement() IIfStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIfStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIfStatementContext)
}

func (s *StatementContext) WhileStatement() IWhileStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhileStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhileStatementContext)
}

func (s *StatementContext) ForStatement() IForStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IForStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IForStatementContext)
}

func (s *StatementContext) GotoStatement() IGotoStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGotoStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGotoStatementContext)
}

func (s *StatementContext) ConnectionStatement() IConnectionStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConnectionStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConnectionStatementContext)
}

func (s *StatementContext) ActivationStatement() IActivationStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActivationStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActivationStatementContext)
}

func (s *StatementContext) SwitchStatement() ISwitchStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISwitchStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISwitchStatementContext)
}

func (s *StatementContext) INNER() antlr.TerminalNode {
	return s.GetToken(SimulaParserINNER, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, SimulaParserRULE_statement)
	p.SetState(332)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserLABEL_IDENTIFIER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(321)
			p.LabeledStatement()
		}

	case SimulaParserFALSE, SimulaParserNEW, SimulaParserNONE, SimulaParserNOTEXT, SimulaParserTHIS, SimulaParserTRUE, SimulaParserOPEN, SimulaParserIDENTIFIER, SimulaParserUNSIGNED_INTEGER, SimulaParserUNSIGNED_REAL, SimulaParserSIMPLE_STRING, SimulaParserCHARACTER_CONSTANT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(322)
			p.SimpleStatement()
		}

	case SimulaParserBEGIN:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(323)
			p.Block()
		}

	case SimulaParserIF:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(324)
			p.IfStatement()
		}

	case SimulaParserWHILE:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(325)
			p.WhileStatement()
		}

	case SimulaParserFOR:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(326)
			p.ForStatement()
		}

	case SimulaParserGO, SimulaParserGOTO:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(327)
			p.GotoStatement()
		}

	case SimulaParserINSPECT:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(328)
			p.ConnectionStatement()
		}

	case SimulaParserACTIVATE, SimulaParserREACTIVATE:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(329)
			p.ActivationStatement()
		}

	case SimulaParserSWITCH_STATEMENT:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(330)
			p.SwitchStatement()
		}

	case SimulaParserINNER:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(331)
			p.Match(SimulaParserINNER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILabeledStatementContext is an interface to support dynamic dispatch.
type ILabeledStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LABEL_IDENTIFIER() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Statement() IStatementContext

	// IsLabeledStatementContext differentiates from other interfaces.
	IsLabeledStatementContext()
}

type LabeledStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLabeledStatementContext() *LabeledStatementContext {
	var p = new(LabeledStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_labeledStatement
	return p
}

func InitEmptyLabeledStatementContext(p *LabeledStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_labeledStatement
}

func (*LabeledStatementContext) IsLabeledStatementContext() {}

func NewLabeledStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LabeledStatementContext {
	var p = new(LabeledStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_labeledStatement

	return p
}

func (s *LabeledStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *LabeledStatementContext) LABEL_IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserLABEL_IDENTIFIER, 0)
}

func (s *LabeledStatementContext) COLON() antlr.TerminalNode {
	return s.GetToken(SimulaParserCOLON, 0)
}

func (s *LabeledStatementContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *LabeledStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LabeledStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) LabeledStatement() (localctx ILabeledStatementContext) {
	localctx = NewLabeledStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, SimulaParserRULE_labeledStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(334)
		p.Match(SimulaParserLABEL_IDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(335)
		p.Match(SimulaParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(337)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(336)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISimpleStatementContext is an interface to support dynamic dispatch.
type ISimpleStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Primary() IPrimaryContext
	AllConcatenation() []IConcatenationContext
	Concatenation(i int) IConcatenationContext
	Block() IBlockContext
	AllAssignment() []IAssignmentContext
	Assignment(i int) IAssignmentContext

	// IsSimpleStatementContext differentiates from other interfaces.
	IsSimpleStatementContext()
}

type SimpleStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySimpleStatementContext() *SimpleStatementContext {
	var p = new(SimpleStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_simpleStatement
	return p
}

func InitEmptySimpleStatementContext(p *SimpleStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_simpleStatement
}

func (*SimpleStatementContext) IsSimpleStatementContext() {}

func NewSimpleStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SimpleStatementContext {
	var p = new(SimpleStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_simpleStatement

	return p
}

func (s *SimpleStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *SimpleStatementContext) Primary() IPrimaryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimaryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimaryContext)
}

func (s *SimpleStatementContext) AllConcatenation() []IConcatenationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConcatenationContext); ok {
			len++
		}
	}

	tst := make([]IConcatenationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConcatenationContext); ok {
			tst[i] = t.(IConcatenationContext)
			i++
		}
	}

	return tst
}

func (s *SimpleStatementContext) Concatenation(i int) IConcatenationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConcatenationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConcatenationContext)
}

func (s *SimpleStatementContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *SimpleStatementContext) AllAssignment() []IAssignmentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAssignmentContext); ok {
			len++
		}
	}

	tst := make([]IAssignmentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAssignmentContext); ok {
			tst[i] = t.(IAssignmentContext)
			i++
		}
	}

	return tst
}

func (s *SimpleStatementContext) Assignment(i int) IAssignmentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssignmentContext)
}

func (s *SimpleStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimpleStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) SimpleStatement() (localctx ISimpleStatementContext) {
	localctx = NewSimpleStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, SimulaParserRULE_simpleStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(339)
		p.Primary()
	}
	p.SetState(343)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserAMPERSAND {
		{
			p.SetState(340)
			p.Concatenation()
		}

		p.SetState(345)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(352)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case SimulaParserBEGIN:
		{
			p.SetState(346)
			p.Block()
		}

	case SimulaParserBECOMES, SimulaParserDENOTES:
		p.SetState(348)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == SimulaParserBECOMES || _la == SimulaParserDENOTES {
			{
				p.SetState(347)
				p.Assignment()
			}

			p.SetState(350)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case SimulaParserEOF, SimulaParserEND, SimulaParserELSE, SimulaParserOTHERWISE, SimulaParserWHEN, SimulaParserSEMICOLON:

	default:
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConcatenationContext is an interface to support dynamic dispatch.
type IConcatenationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AMPERSAND() antlr.TerminalNode
	Primary() IPrimaryContext

	// IsConcatenationContext differentiates from other interfaces.
	IsConcatenationContext()
}

type ConcatenationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConcatenationContext() *ConcatenationContext {
	var p = new(ConcatenationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_concatenation
	return p
}

func InitEmptyConcatenationContext(p *ConcatenationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_concatenation
}

func (*ConcatenationContext) IsConcatenationContext() {}

func NewConcatenationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConcatenationContext {
	var p = new(ConcatenationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_concatenation

	return p
}

func (s *ConcatenationContext) GetParser() antlr.Parser { return s.parser }

func (s *ConcatenationContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(SimulaParserAMPERSAND, 0)
}

func (s *ConcatenationContext) Primary() IPrimaryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimaryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimaryContext)
}

func (s *ConcatenationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConcatenationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Concatenation() (localctx IConcatenationContext) {
	localctx = NewConcatenationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, SimulaParserRULE_concatenation)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(354)
		p.Match(SimulaParserAMPERSAND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(355)
		p.Primary()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAssignmentContext is an interface to support dynamic dispatch.
type IAssignmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	BECOMES() antlr.TerminalNode
	DENOTES() antlr.TerminalNode

	// IsAssignmentContext differentiates from other interfaces.
	IsAssignmentContext()
}

type AssignmentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAssignmentContext() *AssignmentContext {
	var p = new(AssignmentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_assignment
	return p
}

func InitEmptyAssignmentContext(p *AssignmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_assignment
}

func (*AssignmentContext) IsAssignmentContext() {}

func NewAssignmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssignmentContext {
	var p = new(AssignmentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_assignment

	return p
}

func (s *AssignmentContext) GetParser() antlr.Parser { return s.parser }

func (s *AssignmentContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AssignmentContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(SimulaParserBECOMES, 0)
}

func (s *AssignmentContext) DENOTES() antlr.TerminalNode {
	return s.GetToken(SimulaParserDENOTES, 0)
}

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Assignment() (localctx IAssignmentContext) {
	localctx = NewAssignmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, SimulaParserRULE_assignment)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(357)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SimulaParserBECOMES || _la == SimulaParserDENOTES) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(358)
		p.Expression()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BEGIN() antlr.TerminalNode
	Items() IItemsContext
	END() antlr.TerminalNode

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) BEGIN() antlr.TerminalNode {
	return s.GetToken(SimulaParserBEGIN, 0)
}

func (s *BlockContext) Items() IItemsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemsContext)
}

func (s *BlockContext) END() antlr.TerminalNode {
	return s.GetToken(SimulaParserEND, 0)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, SimulaParserRULE_block)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(360)
		p.Match(SimulaParserBEGIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(361)
		p.Items()
	}
	{
		p.SetState(362)
		p.Match(SimulaParserEND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIfStatementContext is an interface to support dynamic dispatch.
type IIfStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IF() antlr.TerminalNode
	Expression() IExpressionContext
	THEN() antlr.TerminalNode
	Statement() IStatementContext
	ElsePart() IElsePartContext

	// IsIfStatementContext differentiates from other interfaces.
	IsIfStatementContext()
}

type IfStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIfStatementContext() *IfStatementContext {
	var p = new(IfStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_ifStatement
	return p
}

func InitEmptyIfStatementContext(p *IfStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_ifStatement
}

func (*IfStatementContext) IsIfStatementContext() {}

func NewIfStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IfStatementContext {
	var p = new(IfStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_ifStatement

	return p
}

func (s *IfStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *IfStatementContext) IF() antlr.TerminalNode {
	return s.GetToken(SimulaParserIF, 0)
}

func (s *IfStatementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IfStatementContext) THEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserTHEN, 0)
}

func (s *IfStatementContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *IfStatementContext) ElsePart() IElsePartContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IElsePartContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IElsePartContext)
}

func (s *IfStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) IfStatement() (localctx IIfStatementContext) {
	localctx = NewIfStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, SimulaParserRULE_ifStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(364)
		p.Match(SimulaParserIF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(365)
		p.Expression()
	}
	{
		p.SetState(366)
		p.Match(SimulaParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(367)
			p.Statement()
		}

	}
	p.SetState(371)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 44, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(370)
			p.ElsePart()
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IElsePartContext is an interface to support dynamic dispatch.
type IElsePartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ELSE() antlr.TerminalNode
	Statement() IStatementContext

	// IsElsePartContext differentiates from other interfaces.
	IsElsePartContext()
}

type ElsePartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyElsePartContext() *ElsePartContext {
	var p = new(ElsePartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_elsePart
	return p
}

func InitEmptyElsePartContext(p *ElsePartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_elsePart
}

func (*ElsePartContext) IsElsePartContext() {}

func NewElsePartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ElsePartContext {
	var p = new(ElsePartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_elsePart

	return p
}

func (s *ElsePartContext) GetParser() antlr.Parser { return s.parser }

func (s *ElsePartContext) ELSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserELSE, 0)
}

func (s *ElsePartContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ElsePartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ElsePartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ElsePart() (localctx IElsePartContext) {
	localctx = NewElsePartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, SimulaParserRULE_elsePart)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(373)
		p.Match(SimulaParserELSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(375)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(374)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWhileStatementContext is an interface to support dynamic dispatch.
type IWhileStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHILE() antlr.TerminalNode
	Expression() IExpressionContext
	DO() antlr.TerminalNode
	Statement() IStatementContext

	// IsWhileStatementContext differentiates from other interfaces.
	IsWhileStatementContext()
}

type WhileStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhileStatementContext() *WhileStatementContext {
	var p = new(WhileStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_whileStatement
	return p
}

func InitEmptyWhileStatementContext(p *WhileStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_whileStatement
}

func (*WhileStatementContext) IsWhileStatementContext() {}

func NewWhileStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhileStatementContext {
	var p = new(WhileStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_whileStatement

	return p
}

func (s *WhileStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *WhileStatementContext) WHILE() antlr.TerminalNode {
	return s.GetToken(SimulaParserWHILE, 0)
}

func (s *WhileStatementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WhileStatementContext) DO() antlr.TerminalNode {
	return s.GetToken(SimulaParserDO, 0)
}

func (s *WhileStatementContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *WhileStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhileStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) WhileStatement() (localctx IWhileStatementContext) {
	localctx = NewWhileStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, SimulaParserRULE_whileStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(377)
		p.Match(SimulaParserWHILE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(378)
		p.Expression()
	}
	{
		p.SetState(379)
		p.Match(SimulaParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(381)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(380)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IForStatementContext is an interface to support dynamic dispatch.
type IForStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	FOR() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	AllForElement() []IForElementContext
	ForElement(i int) IForElementContext
	DO() antlr.TerminalNode
	BECOMES() antlr.TerminalNode
	DENOTES() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	Statement() IStatementContext

	// IsForStatementContext differentiates from other interfaces.
	IsForStatementContext()
}

type ForStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyForStatementContext() *ForStatementContext {
	var p = new(ForStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_forStatement
	return p
}

func InitEmptyForStatementContext(p *ForStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_forStatement
}

func (*ForStatementContext) IsForStatementContext() {}

func NewForStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ForStatementContext {
	var p = new(ForStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_forStatement

	return p
}

func (s *ForStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *ForStatementContext) FOR() antlr.TerminalNode {
	return s.GetToken(SimulaParserFOR, 0)
}

func (s *ForStatementContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *ForStatementContext) AllForElement() []IForElementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IForElementContext); ok {
			len++
		}
	}

	tst := make([]IForElementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IForElementContext); ok {
			tst[i] = t.(IForElementContext)
			i++
		}
	}

	return tst
}

func (s *ForStatementContext) ForElement(i int) IForElementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IForElementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IForElementContext)
}

func (s *ForStatementContext) DO() antlr.TerminalNode {
	return s.GetToken(SimulaParserDO, 0)
}

func (s *ForStatementContext) BECOMES() antlr.TerminalNode {
	return s.GetToken(SimulaParserBECOMES, 0)
}

func (s *ForStatementContext) DENOTES() antlr.TerminalNode {
	return s.GetToken(SimulaParserDENOTES, 0)
}

func (s *ForStatementContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *ForStatementContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *ForStatementContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ForStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ForStatement() (localctx IForStatementContext) {
	localctx = NewForStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, SimulaParserRULE_forStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(383)
		p.Match(SimulaParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(384)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(385)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SimulaParserBECOMES || _la == SimulaParserDENOTES) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(386)
		p.ForElement()
	}
	p.SetState(391)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserCOMMA {
		{
			p.SetState(387)
			p.Match(SimulaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(388)
			p.ForElement()
		}

		p.SetState(393)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(394)
		p.Match(SimulaParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(396)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(395)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IForElementContext is an interface to support dynamic dispatch.
type IForElementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// GetStep returns the step rule contexts.
	GetStep() IExpressionContext

	// GetUntil returns the until rule contexts.
	GetUntil() IExpressionContext

	// GetCondition returns the condition rule contexts.
	GetCondition() IExpressionContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// SetStep sets the step rule contexts.
	SetStep(IExpressionContext)

	// SetUntil sets the until rule contexts.
	SetUntil(IExpressionContext)

	// SetCondition sets the condition rule contexts.
	SetCondition(IExpressionContext)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	STEP() antlr.TerminalNode
	UNTIL() antlr.TerminalNode
	WHILE() antlr.TerminalNode

	// IsForElementContext differentiates from other interfaces.
	IsForElementContext()
}

type ForElementContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	value     IExpressionContext
	step      IExpressionContext
	until     IExpressionContext
	condition IExpressionContext
}

func NewEmptyForElementContext() *ForElementContext {
	var p = new(ForElementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_forElement
	return p
}

func InitEmptyForElementContext(p *ForElementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_forElement
}

func (*ForElementContext) IsForElementContext() {}

func NewForElementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ForElementContext {
	var p = new(ForElementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_forElement

	return p
}

func (s *ForElementContext) GetParser() antlr.Parser { return s.parser }

func (s *ForElementContext) GetValue() IExpressionContext { return s.value }

func (s *ForElementContext) GetStep() IExpressionContext { return s.step }

func (s *ForElementContext) GetUntil() IExpressionContext { return s.until }

func (s *ForElementContext) GetCondition() IExpressionContext { return s.condition }

func (s *ForElementContext) SetValue(v IExpressionContext) { s.value = v }

func (s *ForElementContext) SetStep(v IExpressionContext) { s.step = v }

func (s *ForElementContext) SetUntil(v IExpressionContext) { s.until = v }

func (s *ForElementContext) SetCondition(v IExpressionContext) { s.condition = v }

func (s *ForElementContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ForElementContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ForElementContext) STEP() antlr.TerminalNode {
	return s.GetToken(SimulaParserSTEP, 0)
}

func (s *ForElementContext) UNTIL() antlr.TerminalNode {
	return s.GetToken(SimulaParserUNTIL, 0)
}

func (s *ForElementContext) WHILE() antlr.TerminalNode {
	return s.GetToken(SimulaParserWHILE, 0)
}

func (s *ForElementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForElementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ForElement() (localctx IForElementContext) {
	localctx = NewForElementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, SimulaParserRULE_forElement)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(398)

		var _x = p.Expression()

		localctx.(*ForElementContext).value = _x
	}
	p.SetState(406)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case SimulaParserSTEP:
		{
			p.SetState(399)
			p.Match(SimulaParserSTEP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(400)

			var _x = p.Expression()

			localctx.(*ForElementContext).step = _x
		}
		{
			p.SetState(401)
			p.Match(SimulaParserUNTIL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(402)

			var _x = p.Expression()

			localctx.(*ForElementContext).until = _x
		}

	case SimulaParserWHILE:
		{
			p.SetState(404)
			p.Match(SimulaParserWHILE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(405)

			var _x = p.Expression()

			localctx.(*ForElementContext).condition = _x
		}

	case SimulaParserDO, SimulaParserCOMMA:

	default:
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGotoStatementContext is an interface to support dynamic dispatch.
type IGotoStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Expression() IExpressionContext
	GOTO() antlr.TerminalNode
	GO() antlr.TerminalNode
	TO() antlr.TerminalNode

	// IsGotoStatementContext differentiates from other interfaces.
	IsGotoStatementContext()
}

type GotoStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyGotoStatementContext() *GotoStatementContext {
	var p = new(GotoStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_gotoStatement
	return p
}

func InitEmptyGotoStatementContext(p *GotoStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_gotoStatement
}

func (*GotoStatementContext) IsGotoStatementContext() {}

func NewGotoStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GotoStatementContext {
	var p = new(GotoStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_gotoStatement

	return p
}

func (s *GotoStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *GotoStatementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *GotoStatementContext) GOTO() antlr.TerminalNode {
	return s.GetToken(SimulaParserGOTO, 0)
}

func (s *GotoStatementContext) GO() antlr.TerminalNode {
	return s.GetToken(SimulaParserGO, 0)
}

func (s *GotoStatementContext) TO() antlr.TerminalNode {
	return s.GetToken(SimulaParserTO, 0)
}

func (s *GotoStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GotoStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) GotoStatement() (localctx IGotoStatementContext) {
	localctx = NewGotoStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, SimulaParserRULE_gotoStatement)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(411)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserGOTO:
		{
			p.SetState(408)
			p.Match(SimulaParserGOTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserGO:
		{
			p.SetState(409)
			p.Match(SimulaParserGO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(410)
			p.Match(SimulaParserTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(413)
		p.Expression()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConnectionStatementContext is an interface to support dynamic dispatch.
type IConnectionStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INSPECT() antlr.TerminalNode
	Expression() IExpressionContext
	DO() antlr.TerminalNode
	OtherwiseClause() IOtherwiseClauseContext
	Statement() IStatementContext
	AllWhenClause() []IWhenClauseContext
	WhenClause(i int) IWhenClauseContext

	// IsConnectionStatementContext differentiates from other interfaces.
	IsConnectionStatementContext()
}

type ConnectionStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyConnectionStatementContext() *ConnectionStatementContext {
	var p = new(ConnectionStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_connectionStatement
	return p
}

func InitEmptyConnectionStatementContext(p *ConnectionStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_connectionStatement
}

func (*ConnectionStatementContext) IsConnectionStatementContext() {}

func NewConnectionStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConnectionStatementContext {
	var p = new(ConnectionStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_connectionStatement

	return p
}

func (s *ConnectionStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *ConnectionStatementContext) INSPECT() antlr.TerminalNode {
	return s.GetToken(SimulaParserINSPECT, 0)
}

func (s *ConnectionStatementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConnectionStatementContext) DO() antlr.TerminalNode {
	return s.GetToken(SimulaParserDO, 0)
}

func (s *ConnectionStatementContext) OtherwiseClause() IOtherwiseClauseContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOtherwiseClauseContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOtherwiseClauseContext)
}

func (s *ConnectionStatementContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ConnectionStatementContext) AllWhenClause() []IWhenClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IWhenClauseContext); ok {
			len++
		}
	}

	tst := make([]IWhenClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IWhenClauseContext); ok {
			tst[i] = t.(IWhenClauseContext)
			i++
		}
	}

	return tst
}

func (s *ConnectionStatementContext) WhenClause(i int) IWhenClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWhenClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWhenClauseContext)
}

func (s *ConnectionStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConnectionStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ConnectionStatement() (localctx IConnectionStatementContext) {
	localctx = NewConnectionStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, SimulaParserRULE_connectionStatement)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(415)
		p.Match(SimulaParserINSPECT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(416)
		p.Expression()
	}
	p.SetState(426)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserDO:
		{
			p.SetState(417)
			p.Match(SimulaParserDO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(419)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
			{
				p.SetState(418)
				p.Statement()
			}

		}

	case SimulaParserWHEN:
		p.SetState(422)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = 1
		for ok := true; ok; ok = _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			switch _alt {
			case 1:
				{
					p.SetState(421)
					p.WhenClause()
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

			p.SetState(424)
			p.GetErrorHandler().Sync(p)
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 52, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(429)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 54, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(428)
			p.OtherwiseClause()
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWhenClauseContext is an interface to support dynamic dispatch.
type IWhenClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHEN() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	DO() antlr.TerminalNode
	Statement() IStatementContext

	// IsWhenClauseContext differentiates from other interfaces.
	IsWhenClauseContext()
}

type WhenClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWhenClauseContext() *WhenClauseContext {
	var p = new(WhenClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_whenClause
	return p
}

func InitEmptyWhenClauseContext(p *WhenClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_whenClause
}

func (*WhenClauseContext) IsWhenClauseContext() {}

func NewWhenClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WhenClauseContext {
	var p = new(WhenClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_whenClause

	return p
}

func (s *WhenClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *WhenClauseContext) WHEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserWHEN, 0)
}

func (s *WhenClauseContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *WhenClauseContext) DO() antlr.TerminalNode {
	return s.GetToken(SimulaParserDO, 0)
}

func (s *WhenClauseContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *WhenClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhenClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) WhenClause() (localctx IWhenClauseContext) {
	localctx = NewWhenClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, SimulaParserRULE_whenClause)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(431)
		p.Match(SimulaParserWHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(432)
		p.Match(SimulaParserIDENTIFIER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(433)
		p.Match(SimulaParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(435)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(434)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOtherwiseClauseContext is an interface to support dynamic dispatch.
type IOtherwiseClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OTHERWISE() antlr.TerminalNode
	Statement() IStatementContext

	// IsOtherwiseClauseContext differentiates from other interfaces.
	IsOtherwiseClauseContext()
}

type OtherwiseClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOtherwiseClauseContext() *OtherwiseClauseContext {
	var p = new(OtherwiseClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_otherwiseClause
	return p
}

func InitEmptyOtherwiseClauseContext(p *OtherwiseClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_otherwiseClause
}

func (*OtherwiseClauseContext) IsOtherwiseClauseContext() {}

func NewOtherwiseClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OtherwiseClauseContext {
	var p = new(OtherwiseClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_otherwiseClause

	return p
}

func (s *OtherwiseClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *OtherwiseClauseContext) OTHERWISE() antlr.TerminalNode {
	return s.GetToken(SimulaParserOTHERWISE, 0)
}

func (s *OtherwiseClauseContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *OtherwiseClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OtherwiseClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) OtherwiseClause() (localctx IOtherwiseClauseContext) {
	localctx = NewOtherwiseClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, SimulaParserRULE_otherwiseClause)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(437)
		p.Match(SimulaParserOTHERWISE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(439)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(438)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IActivationStatementContext is an interface to support dynamic dispatch.
type IActivationStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetObject returns the object rule contexts.
	GetObject() IExpressionContext

	// GetArgument returns the argument rule contexts.
	GetArgument() IExpressionContext

	// SetObject sets the object rule contexts.
	SetObject(IExpressionContext)

	// SetArgument sets the argument rule contexts.
	SetArgument(IExpressionContext)

	// Getter signatures
	ACTIVATE() antlr.TerminalNode
	REACTIVATE() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AT() antlr.TerminalNode
	DELAY() antlr.TerminalNode
	BEFORE() antlr.TerminalNode
	AFTER() antlr.TerminalNode
	PRIOR() antlr.TerminalNode

	// IsActivationStatementContext differentiates from other interfaces.
	IsActivationStatementContext()
}

type ActivationStatementContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	object   IExpressionContext
	argument IExpressionContext
}

func NewEmptyActivationStatementContext() *ActivationStatementContext {
	var p = new(ActivationStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_activationStatement
	return p
}

func InitEmptyActivationStatementContext(p *ActivationStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_activationStatement
}

func (*ActivationStatementContext) IsActivationStatementContext() {}

func NewActivationStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActivationStatementContext {
	var p = new(ActivationStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_activationStatement

	return p
}

func (s *ActivationStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *ActivationStatementContext) GetObject() IExpressionContext { return s.object }

func (s *ActivationStatementContext) GetArgument() IExpressionContext { return s.argument }

func (s *ActivationStatementContext) SetObject(v IExpressionContext) { s.object = v }

func (s *ActivationStatementContext) SetArgument(v IExpressionContext) { s.argument = v }

func (s *ActivationStatementContext) ACTIVATE() antlr.TerminalNode {
	return s.GetToken(SimulaParserACTIVATE, 0)
}

func (s *ActivationStatementContext) REACTIVATE() antlr.TerminalNode {
	return s.GetToken(SimulaParserREACTIVATE, 0)
}

func (s *ActivationStatementContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ActivationStatementContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ActivationStatementContext) AT() antlr.TerminalNode {
	return s.GetToken(SimulaParserAT, 0)
}

func (s *ActivationStatementContext) DELAY() antlr.TerminalNode {
	return s.GetToken(SimulaParserDELAY, 0)
}

func (s *ActivationStatementContext) BEFORE() antlr.TerminalNode {
	return s.GetToken(SimulaParserBEFORE, 0)
}

func (s *ActivationStatementContext) AFTER() antlr.TerminalNode {
	return s.GetToken(SimulaParserAFTER, 0)
}

func (s *ActivationStatementContext) PRIOR() antlr.TerminalNode {
	return s.GetToken(SimulaParserPRIOR, 0)
}

func (s *ActivationStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActivationStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) ActivationStatement() (localctx IActivationStatementContext) {
	localctx = NewActivationStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, SimulaParserRULE_activationStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(441)
		_la = p.GetTokenStream().LA(1)

		if !(_la == SimulaParserACTIVATE || _la == SimulaParserREACTIVATE) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(442)

		var _x = p.Expression()

		localctx.(*ActivationStatementContext).object = _x
	}
	p.SetState(450)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case SimulaParserAT, SimulaParserDELAY:
		{
			p.SetState(443)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SimulaParserAT || _la == SimulaParserDELAY) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(444)

			var _x = p.Expression()

			localctx.(*ActivationStatementContext).argument = _x
		}
		p.SetState(446)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserPRIOR {
			{
				p.SetState(445)
				p.Match(SimulaParserPRIOR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case SimulaParserAFTER, SimulaParserBEFORE:
		{
			p.SetState(448)
			_la = p.GetTokenStream().LA(1)

			if !(_la == SimulaParserAFTER || _la == SimulaParserBEFORE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(449)

			var _x = p.Expression()

			localctx.(*ActivationStatementContext).argument = _x
		}

	case SimulaParserEOF, SimulaParserEND, SimulaParserELSE, SimulaParserOTHERWISE, SimulaParserWHEN, SimulaParserSEMICOLON:

	default:
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISwitchStatementContext is an interface to support dynamic dispatch.
type ISwitchStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SWITCH_STATEMENT() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	BoundPair() IBoundPairContext
	CLOSE() antlr.TerminalNode
	Expression() IExpressionContext
	BEGIN() antlr.TerminalNode
	END() antlr.TerminalNode
	AllSwitchCase() []ISwitchCaseContext
	SwitchCase(i int) ISwitchCaseContext
	AllSEMICOLON() []antlr.TerminalNode
	SEMICOLON(i int) antlr.TerminalNode

	// IsSwitchStatementContext differentiates from other interfaces.
	IsSwitchStatementContext()
}

type SwitchStatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySwitchStatementContext() *SwitchStatementContext {
	var p = new(SwitchStatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_switchStatement
	return p
}

func InitEmptySwitchStatementContext(p *SwitchStatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_switchStatement
}

func (*SwitchStatementContext) IsSwitchStatementContext() {}

func NewSwitchStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SwitchStatementContext {
	var p = new(SwitchStatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_switchStatement

	return p
}

func (s *SwitchStatementContext) GetParser() antlr.Parser { return s.parser }

func (s *SwitchStatementContext) SWITCH_STATEMENT() antlr.TerminalNode {
	return s.GetToken(SimulaParserSWITCH_STATEMENT, 0)
}

func (s *SwitchStatementContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN, 0)
}

func (s *SwitchStatementContext) BoundPair() IBoundPairContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBoundPairContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBoundPairContext)
}

func (s *SwitchStatementContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE, 0)
}

func (s *SwitchStatementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SwitchStatementContext) BEGIN() antlr.TerminalNode {
	return s.GetToken(SimulaParserBEGIN, 0)
}

func (s *SwitchStatementContext) END() antlr.TerminalNode {
	return s.GetToken(SimulaParserEND, 0)
}

func (s *SwitchStatementContext) AllSwitchCase() []ISwitchCaseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISwitchCaseContext); ok {
			len++
		}
	}

	tst := make([]ISwitchCaseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISwitchCaseContext); ok {
			tst[i] = t.(ISwitchCaseContext)
			i++
		}
	}

	return tst
}

func (s *SwitchStatementContext) SwitchCase(i int) ISwitchCaseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISwitchCaseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISwitchCaseContext)
}

func (s *SwitchStatementContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserSEMICOLON)
}

func (s *SwitchStatementContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserSEMICOLON, i)
}

func (s *SwitchStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SwitchStatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) SwitchStatement() (localctx ISwitchStatementContext) {
	localctx = NewSwitchStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, SimulaParserRULE_switchStatement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(452)
		p.Match(SimulaParserSWITCH_STATEMENT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(453)
		p.Match(SimulaParserOPEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(454)
		p.BoundPair()
	}
	{
		p.SetState(455)
		p.Match(SimulaParserCLOSE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(456)
		p.Expression()
	}
	{
		p.SetState(457)
		p.Match(SimulaParserBEGIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(459)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SimulaParserWHEN {
		{
			p.SetState(458)
			p.SwitchCase()
		}

	}
	p.SetState(467)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserSEMICOLON {
		{
			p.SetState(461)
			p.Match(SimulaParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(463)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserWHEN {
			{
				p.SetState(462)
				p.SwitchCase()
			}

		}

		p.SetState(469)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(470)
		p.Match(SimulaParserEND)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISwitchCaseContext is an interface to support dynamic dispatch.
type ISwitchCaseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	WHEN() antlr.TerminalNode
	AllCaseKey() []ICaseKeyContext
	CaseKey(i int) ICaseKeyContext
	DO() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	Statement() IStatementContext

	// IsSwitchCaseContext differentiates from other interfaces.
	IsSwitchCaseContext()
}

type SwitchCaseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySwitchCaseContext() *SwitchCaseContext {
	var p = new(SwitchCaseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_switchCase
	return p
}

func InitEmptySwitchCaseContext(p *SwitchCaseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_switchCase
}

func (*SwitchCaseContext) IsSwitchCaseContext() {}

func NewSwitchCaseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SwitchCaseContext {
	var p = new(SwitchCaseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_switchCase

	return p
}

func (s *SwitchCaseContext) GetParser() antlr.Parser { return s.parser }

func (s *SwitchCaseContext) WHEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserWHEN, 0)
}

func (s *SwitchCaseContext) AllCaseKey() []ICaseKeyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICaseKeyContext); ok {
			len++
		}
	}

	tst := make([]ICaseKeyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICaseKeyContext); ok {
			tst[i] = t.(ICaseKeyContext)
			i++
		}
	}

	return tst
}

func (s *SwitchCaseContext) CaseKey(i int) ICaseKeyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICaseKeyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICaseKeyContext)
}

func (s *SwitchCaseContext) DO() antlr.TerminalNode {
	return s.GetToken(SimulaParserDO, 0)
}

func (s *SwitchCaseContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *SwitchCaseContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *SwitchCaseContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *SwitchCaseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SwitchCaseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) SwitchCase() (localctx ISwitchCaseContext) {
	localctx = NewSwitchCaseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, SimulaParserRULE_switchCase)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(472)
		p.Match(SimulaParserWHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(473)
		p.CaseKey()
	}
	p.SetState(478)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserCOMMA {
		{
			p.SetState(474)
			p.Match(SimulaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(475)
			p.CaseKey()
		}

		p.SetState(480)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(481)
		p.Match(SimulaParserDO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(483)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&721144951320117770) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2084569089) != 0) {
		{
			p.SetState(482)
			p.Statement()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICaseKeyContext is an interface to support dynamic dispatch.
type ICaseKeyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLow returns the low rule contexts.
	GetLow() IExpressionContext

	// GetHigh returns the high rule contexts.
	GetHigh() IExpressionContext

	// SetLow sets the low rule contexts.
	SetLow(IExpressionContext)

	// SetHigh sets the high rule contexts.
	SetHigh(IExpressionContext)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	COLON() antlr.TerminalNode

	// IsCaseKeyContext differentiates from other interfaces.
	IsCaseKeyContext()
}

type CaseKeyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	low    IExpressionContext
	high   IExpressionContext
}

func NewEmptyCaseKeyContext() *CaseKeyContext {
	var p = new(CaseKeyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_caseKey
	return p
}

func InitEmptyCaseKeyContext(p *CaseKeyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_caseKey
}

func (*CaseKeyContext) IsCaseKeyContext() {}

func NewCaseKeyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CaseKeyContext {
	var p = new(CaseKeyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_caseKey

	return p
}

func (s *CaseKeyContext) GetParser() antlr.Parser { return s.parser }

func (s *CaseKeyContext) GetLow() IExpressionContext { return s.low }

func (s *CaseKeyContext) GetHigh() IExpressionContext { return s.high }

func (s *CaseKeyContext) SetLow(v IExpressionContext) { s.low = v }

func (s *CaseKeyContext) SetHigh(v IExpressionContext) { s.high = v }

func (s *CaseKeyContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *CaseKeyContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *CaseKeyContext) COLON() antlr.TerminalNode {
	return s.GetToken(SimulaParserCOLON, 0)
}

func (s *CaseKeyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CaseKeyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) CaseKey() (localctx ICaseKeyContext) {
	localctx = NewCaseKeyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, SimulaParserRULE_caseKey)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(485)

		var _x = p.Expression()

		localctx.(*CaseKeyContext).low = _x
	}
	p.SetState(488)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == SimulaParserCOLON {
		{
			p.SetState(486)
			p.Match(SimulaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(487)

			var _x = p.Expression()

			localctx.(*CaseKeyContext).high = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCondition returns the condition rule contexts.
	GetCondition() IExpressionContext

	// GetConsequent returns the consequent rule contexts.
	GetConsequent() IExpressionContext

	// GetAlternative returns the alternative rule contexts.
	GetAlternative() IExpressionContext

	// SetCondition sets the condition rule contexts.
	SetCondition(IExpressionContext)

	// SetConsequent sets the consequent rule contexts.
	SetConsequent(IExpressionContext)

	// SetAlternative sets the alternative rule contexts.
	SetAlternative(IExpressionContext)

	// Getter signatures
	IF() antlr.TerminalNode
	THEN() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllPrimary() []IPrimaryContext
	Primary(i int) IPrimaryContext
	AllPrefixOperator() []IPrefixOperatorContext
	PrefixOperator(i int) IPrefixOperatorContext
	AllInfixOperator() []IInfixOperatorContext
	InfixOperator(i int) IInfixOperatorContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	condition   IExpressionContext
	consequent  IExpressionContext
	alternative IExpressionContext
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetCondition() IExpressionContext { return s.condition }

func (s *ExpressionContext) GetConsequent() IExpressionContext { return s.consequent }

func (s *ExpressionContext) GetAlternative() IExpressionContext { return s.alternative }

func (s *ExpressionContext) SetCondition(v IExpressionContext) { s.condition = v }

func (s *ExpressionContext) SetConsequent(v IExpressionContext) { s.consequent = v }

func (s *ExpressionContext) SetAlternative(v IExpressionContext) { s.alternative = v }

func (s *ExpressionContext) IF() antlr.TerminalNode {
	return s.GetToken(SimulaParserIF, 0)
}

func (s *ExpressionContext) THEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserTHEN, 0)
}

func (s *ExpressionContext) ELSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserELSE, 0)
}

func (s *ExpressionContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ExpressionContext) AllPrimary() []IPrimaryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrimaryContext); ok {
			len++
		}
	}

	tst := make([]IPrimaryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrimaryContext); ok {
			tst[i] = t.(IPrimaryContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Primary(i int) IPrimaryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrimaryContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrimaryContext)
}

func (s *ExpressionContext) AllPrefixOperator() []IPrefixOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPrefixOperatorContext); ok {
			len++
		}
	}

	tst := make([]IPrefixOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPrefixOperatorContext); ok {
			tst[i] = t.(IPrefixOperatorContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) PrefixOperator(i int) IPrefixOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPrefixOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPrefixOperatorContext)
}

func (s *ExpressionContext) AllInfixOperator() []IInfixOperatorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IInfixOperatorContext); ok {
			len++
		}
	}

	tst := make([]IInfixOperatorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IInfixOperatorContext); ok {
			tst[i] = t.(IInfixOperatorContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) InfixOperator(i int) IInfixOperatorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInfixOperatorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInfixOperatorContext)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, SimulaParserRULE_expression)
	var _la int

	p.SetState(518)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserIF:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(490)
			p.Match(SimulaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(491)

			var _x = p.Expression()

			localctx.(*ExpressionContext).condition = _x
		}
		{
			p.SetState(492)
			p.Match(SimulaParserTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(493)

			var _x = p.Expression()

			localctx.(*ExpressionContext).consequent = _x
		}
		{
			p.SetState(494)
			p.Match(SimulaParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(495)

			var _x = p.Expression()

			localctx.(*ExpressionContext).alternative = _x
		}

	case SimulaParserFALSE, SimulaParserNEW, SimulaParserNONE, SimulaParserNOT, SimulaParserNOTEXT, SimulaParserTHIS, SimulaParserTRUE, SimulaParserPLUS, SimulaParserMINUS, SimulaParserOPEN, SimulaParserIDENTIFIER, SimulaParserUNSIGNED_INTEGER, SimulaParserUNSIGNED_REAL, SimulaParserSIMPLE_STRING, SimulaParserCHARACTER_CONSTANT:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(500)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-41)) & ^0x3f) == 0 && ((int64(1)<<(_la-41))&12884901889) != 0 {
			{
				p.SetState(497)
				p.PrefixOperator()
			}

			p.SetState(502)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(503)
			p.Primary()
		}
		p.SetState(515)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&8833678182400) != 0) || ((int64((_la-65)) & ^0x3f) == 0 && ((int64(1)<<(_la-65))&32767) != 0) {
			{
				p.SetState(504)
				p.InfixOperator()
			}
			p.SetState(508)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for (int64((_la-41)) & ^0x3f) == 0 && ((int64(1)<<(_la-41))&12884901889) != 0 {
				{
					p.SetState(505)
					p.PrefixOperator()
				}

				p.SetState(510)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(511)
				p.Primary()
			}

			p.SetState(517)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPrefixOperatorContext is an interface to support dynamic dispatch.
type IPrefixOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NOT() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode

	// IsPrefixOperatorContext differentiates from other interfaces.
	IsPrefixOperatorContext()
}

type PrefixOperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrefixOperatorContext() *PrefixOperatorContext {
	var p = new(PrefixOperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_prefixOperator
	return p
}

func InitEmptyPrefixOperatorContext(p *PrefixOperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_prefixOperator
}

func (*PrefixOperatorContext) IsPrefixOperatorContext() {}

func NewPrefixOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrefixOperatorContext {
	var p = new(PrefixOperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_prefixOperator

	return p
}

func (s *PrefixOperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *PrefixOperatorContext) NOT() antlr.TerminalNode {
	return s.GetToken(SimulaParserNOT, 0)
}

func (s *PrefixOperatorContext) PLUS() antlr.TerminalNode {
	return s.GetToken(SimulaParserPLUS, 0)
}

func (s *PrefixOperatorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(SimulaParserMINUS, 0)
}

func (s *PrefixOperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrefixOperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) PrefixOperator() (localctx IPrefixOperatorContext) {
	localctx = NewPrefixOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, SimulaParserRULE_prefixOperator)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(520)
		_la = p.GetTokenStream().LA(1)

		if !((int64((_la-41)) & ^0x3f) == 0 && ((int64(1)<<(_la-41))&12884901889) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IInfixOperatorContext is an interface to support dynamic dispatch.
type IInfixOperatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	POWER() antlr.TerminalNode
	TIMES() antlr.TerminalNode
	DIVIDE() antlr.TerminalNode
	INTEGER_DIVIDE() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	AMPERSAND() antlr.TerminalNode
	LESS() antlr.TerminalNode
	LESS_EQUAL() antlr.TerminalNode
	EQUAL() antlr.TerminalNode
	GREATER_EQUAL() antlr.TerminalNode
	GREATER() antlr.TerminalNode
	NOT_EQUAL() antlr.TerminalNode
	SAME() antlr.TerminalNode
	NOT_SAME() antlr.TerminalNode
	IS() antlr.TerminalNode
	IN() antlr.TerminalNode
	AND() antlr.TerminalNode
	THEN() antlr.TerminalNode
	OR() antlr.TerminalNode
	ELSE() antlr.TerminalNode
	IMP() antlr.TerminalNode
	EQV() antlr.TerminalNode

	// IsInfixOperatorContext differentiates from other interfaces.
	IsInfixOperatorContext()
}

type InfixOperatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInfixOperatorContext() *InfixOperatorContext {
	var p = new(InfixOperatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_infixOperator
	return p
}

func InitEmptyInfixOperatorContext(p *InfixOperatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_infixOperator
}

func (*InfixOperatorContext) IsInfixOperatorContext() {}

func NewInfixOperatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InfixOperatorContext {
	var p = new(InfixOperatorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_infixOperator

	return p
}

func (s *InfixOperatorContext) GetParser() antlr.Parser { return s.parser }

func (s *InfixOperatorContext) POWER() antlr.TerminalNode {
	return s.GetToken(SimulaParserPOWER, 0)
}

func (s *InfixOperatorContext) TIMES() antlr.TerminalNode {
	return s.GetToken(SimulaParserTIMES, 0)
}

func (s *InfixOperatorContext) DIVIDE() antlr.TerminalNode {
	return s.GetToken(SimulaParserDIVIDE, 0)
}

func (s *InfixOperatorContext) INTEGER_DIVIDE() antlr.TerminalNode {
	return s.GetToken(SimulaParserINTEGER_DIVIDE, 0)
}

func (s *InfixOperatorContext) PLUS() antlr.TerminalNode {
	return s.GetToken(SimulaParserPLUS, 0)
}

func (s *InfixOperatorContext) MINUS() antlr.TerminalNode {
	return s.GetToken(SimulaParserMINUS, 0)
}

func (s *InfixOperatorContext) AMPERSAND() antlr.TerminalNode {
	return s.GetToken(SimulaParserAMPERSAND, 0)
}

func (s *InfixOperatorContext) LESS() antlr.TerminalNode {
	return s.GetToken(SimulaParserLESS, 0)
}

func (s *InfixOperatorContext) LESS_EQUAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserLESS_EQUAL, 0)
}

func (s *InfixOperatorContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserEQUAL, 0)
}

func (s *InfixOperatorContext) GREATER_EQUAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserGREATER_EQUAL, 0)
}

func (s *InfixOperatorContext) GREATER() antlr.TerminalNode {
	return s.GetToken(SimulaParserGREATER, 0)
}

func (s *InfixOperatorContext) NOT_EQUAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserNOT_EQUAL, 0)
}

func (s *InfixOperatorContext) SAME() antlr.TerminalNode {
	return s.GetToken(SimulaParserSAME, 0)
}

func (s *InfixOperatorContext) NOT_SAME() antlr.TerminalNode {
	return s.GetToken(SimulaParserNOT_SAME, 0)
}

func (s *InfixOperatorContext) IS() antlr.TerminalNode {
	return s.GetToken(SimulaParserIS, 0)
}

func (s *InfixOperatorContext) IN() antlr.TerminalNode {
	return s.GetToken(SimulaParserIN, 0)
}

func (s *InfixOperatorContext) AND() antlr.TerminalNode {
	return s.GetToken(SimulaParserAND, 0)
}

func (s *InfixOperatorContext) THEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserTHEN, 0)
}

func (s *InfixOperatorContext) OR() antlr.TerminalNode {
	return s.GetToken(SimulaParserOR, 0)
}

func (s *InfixOperatorContext) ELSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserELSE, 0)
}

func (s *InfixOperatorContext) IMP() antlr.TerminalNode {
	return s.GetToken(SimulaParserIMP, 0)
}

func (s *InfixOperatorContext) EQV() antlr.TerminalNode {
	return s.GetToken(SimulaParserEQV, 0)
}

func (s *InfixOperatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InfixOperatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) InfixOperator() (localctx IInfixOperatorContext) {
	localctx = NewInfixOperatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, SimulaParserRULE_infixOperator)
	var _la int

	p.SetState(549)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserPOWER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(522)
			p.Match(SimulaParserPOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserTIMES:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(523)
			p.Match(SimulaParserTIMES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserDIVIDE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(524)
			p.Match(SimulaParserDIVIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserINTEGER_DIVIDE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(525)
			p.Match(SimulaParserINTEGER_DIVIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserPLUS:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(526)
			p.Match(SimulaParserPLUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserMINUS:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(527)
			p.Match(SimulaParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserAMPERSAND:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(528)
			p.Match(SimulaParserAMPERSAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserLESS:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(529)
			p.Match(SimulaParserLESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserLESS_EQUAL:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(530)
			p.Match(SimulaParserLESS_EQUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserEQUAL:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(531)
			p.Match(SimulaParserEQUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserGREATER_EQUAL:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(532)
			p.Match(SimulaParserGREATER_EQUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserGREATER:
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(533)
			p.Match(SimulaParserGREATER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserNOT_EQUAL:
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(534)
			p.Match(SimulaParserNOT_EQUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserSAME:
		p.EnterOuterAlt(localctx, 14)
		{
			p.SetState(535)
			p.Match(SimulaParserSAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserNOT_SAME:
		p.EnterOuterAlt(localctx, 15)
		{
			p.SetState(536)
			p.Match(SimulaParserNOT_SAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserIS:
		p.EnterOuterAlt(localctx, 16)
		{
			p.SetState(537)
			p.Match(SimulaParserIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserIN:
		p.EnterOuterAlt(localctx, 17)
		{
			p.SetState(538)
			p.Match(SimulaParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserAND:
		p.EnterOuterAlt(localctx, 18)
		{
			p.SetState(539)
			p.Match(SimulaParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(541)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserTHEN {
			{
				p.SetState(540)
				p.Match(SimulaParserTHEN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case SimulaParserOR:
		p.EnterOuterAlt(localctx, 19)
		{
			p.SetState(543)
			p.Match(SimulaParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(545)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserELSE {
			{
				p.SetState(544)
				p.Match(SimulaParserELSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case SimulaParserIMP:
		p.EnterOuterAlt(localctx, 20)
		{
			p.SetState(547)
			p.Match(SimulaParserIMP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserEQV:
		p.EnterOuterAlt(localctx, 21)
		{
			p.SetState(548)
			p.Match(SimulaParserEQV)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPrimaryContext is an interface to support dynamic dispatch.
type IPrimaryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IDENTIFIER() antlr.TerminalNode
	NEW() antlr.TerminalNode
	THIS() antlr.TerminalNode
	OPEN() antlr.TerminalNode
	Expression() IExpressionContext
	CLOSE() antlr.TerminalNode
	Text() ITextContext
	UNSIGNED_INTEGER() antlr.TerminalNode
	UNSIGNED_REAL() antlr.TerminalNode
	CHARACTER_CONSTANT() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	NONE() antlr.TerminalNode
	NOTEXT() antlr.TerminalNode
	AllSelector() []ISelectorContext
	Selector(i int) ISelectorContext
	Arguments() IArgumentsContext

	// IsPrimaryContext differentiates from other interfaces.
	IsPrimaryContext()
}

type PrimaryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPrimaryContext() *PrimaryContext {
	var p = new(PrimaryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_primary
	return p
}

func InitEmptyPrimaryContext(p *PrimaryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_primary
}

func (*PrimaryContext) IsPrimaryContext() {}

func NewPrimaryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PrimaryContext {
	var p = new(PrimaryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_primary

	return p
}

func (s *PrimaryContext) GetParser() antlr.Parser { return s.parser }

func (s *PrimaryContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *PrimaryContext) NEW() antlr.TerminalNode {
	return s.GetToken(SimulaParserNEW, 0)
}

func (s *PrimaryContext) THIS() antlr.TerminalNode {
	return s.GetToken(SimulaParserTHIS, 0)
}

func (s *PrimaryContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN, 0)
}

func (s *PrimaryContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *PrimaryContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE, 0)
}

func (s *PrimaryContext) Text() ITextContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITextContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITextContext)
}

func (s *PrimaryContext) UNSIGNED_INTEGER() antlr.TerminalNode {
	return s.GetToken(SimulaParserUNSIGNED_INTEGER, 0)
}

func (s *PrimaryContext) UNSIGNED_REAL() antlr.TerminalNode {
	return s.GetToken(SimulaParserUNSIGNED_REAL, 0)
}

func (s *PrimaryContext) CHARACTER_CONSTANT() antlr.TerminalNode {
	return s.GetToken(SimulaParserCHARACTER_CONSTANT, 0)
}

func (s *PrimaryContext) TRUE() antlr.TerminalNode {
	return s.GetToken(SimulaParserTRUE, 0)
}

func (s *PrimaryContext) FALSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserFALSE, 0)
}

func (s *PrimaryContext) NONE() antlr.TerminalNode {
	return s.GetToken(SimulaParserNONE, 0)
}

func (s *PrimaryContext) NOTEXT() antlr.TerminalNode {
	return s.GetToken(SimulaParserNOTEXT, 0)
}

func (s *PrimaryContext) AllSelector() []ISelectorContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISelectorContext); ok {
			len++
		}
	}

	tst := make([]ISelectorContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISelectorContext); ok {
			tst[i] = t.(ISelectorContext)
			i++
		}
	}

	return tst
}

func (s *PrimaryContext) Selector(i int) ISelectorContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISelectorContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISelectorContext)
}

func (s *PrimaryContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *PrimaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PrimaryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Primary() (localctx IPrimaryContext) {
	localctx = NewPrimaryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, SimulaParserRULE_primary)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(574)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserIDENTIFIER:
		{
			p.SetState(551)
			p.Match(SimulaParserIDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(553)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserOPEN || _la == SimulaParserOPEN_BRACKET {
			{
				p.SetState(552)
				p.Arguments()
			}

		}

	case SimulaParserNEW:
		{
			p.SetState(555)
			p.Match(SimulaParserNEW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(556)
			p.Match(SimulaParserIDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(558)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserOPEN || _la == SimulaParserOPEN_BRACKET {
			{
				p.SetState(557)
				p.Arguments()
			}

		}

	case SimulaParserTHIS:
		{
			p.SetState(560)
			p.Match(SimulaParserTHIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(561)
			p.Match(SimulaParserIDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserOPEN:
		{
			p.SetState(562)
			p.Match(SimulaParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(563)
			p.Expression()
		}
		{
			p.SetState(564)
			p.Match(SimulaParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserSIMPLE_STRING:
		{
			p.SetState(566)
			p.Text()
		}

	case SimulaParserUNSIGNED_INTEGER:
		{
			p.SetState(567)
			p.Match(SimulaParserUNSIGNED_INTEGER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserUNSIGNED_REAL:
		{
			p.SetState(568)
			p.Match(SimulaParserUNSIGNED_REAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserCHARACTER_CONSTANT:
		{
			p.SetState(569)
			p.Match(SimulaParserCHARACTER_CONSTANT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserTRUE:
		{
			p.SetState(570)
			p.Match(SimulaParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserFALSE:
		{
			p.SetState(571)
			p.Match(SimulaParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserNONE:
		{
			p.SetState(572)
			p.Match(SimulaParserNONE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserNOTEXT:
		{
			p.SetState(573)
			p.Match(SimulaParserNOTEXT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(579)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == SimulaParserQUA || _la == SimulaParserDOT {
		{
			p.SetState(576)
			p.Selector()
		}

		p.SetState(581)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISelectorContext is an interface to support dynamic dispatch.
type ISelectorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DOT() antlr.TerminalNode
	IDENTIFIER() antlr.TerminalNode
	Arguments() IArgumentsContext
	QUA() antlr.TerminalNode

	// IsSelectorContext differentiates from other interfaces.
	IsSelectorContext()
}

type SelectorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySelectorContext() *SelectorContext {
	var p = new(SelectorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_selector
	return p
}

func InitEmptySelectorContext(p *SelectorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_selector
}

func (*SelectorContext) IsSelectorContext() {}

func NewSelectorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SelectorContext {
	var p = new(SelectorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_selector

	return p
}

func (s *SelectorContext) GetParser() antlr.Parser { return s.parser }

func (s *SelectorContext) DOT() antlr.TerminalNode {
	return s.GetToken(SimulaParserDOT, 0)
}

func (s *SelectorContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(SimulaParserIDENTIFIER, 0)
}

func (s *SelectorContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *SelectorContext) QUA() antlr.TerminalNode {
	return s.GetToken(SimulaParserQUA, 0)
}

func (s *SelectorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SelectorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Selector() (localctx ISelectorContext) {
	localctx = NewSelectorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, SimulaParserRULE_selector)
	var _la int

	p.SetState(589)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserDOT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(582)
			p.Match(SimulaParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(583)
			p.Match(SimulaParserIDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(585)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == SimulaParserOPEN || _la == SimulaParserOPEN_BRACKET {
			{
				p.SetState(584)
				p.Arguments()
			}

		}

	case SimulaParserQUA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(587)
			p.Match(SimulaParserQUA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(588)
			p.Match(SimulaParserIDENTIFIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	OPEN() antlr.TerminalNode
	CLOSE() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	OPEN_BRACKET() antlr.TerminalNode
	CLOSE_BRACKET() antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = new(ArgumentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) OPEN() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN, 0)
}

func (s *ArgumentsContext) CLOSE() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE, 0)
}

func (s *ArgumentsContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserCOMMA, i)
}

func (s *ArgumentsContext) OPEN_BRACKET() antlr.TerminalNode {
	return s.GetToken(SimulaParserOPEN_BRACKET, 0)
}

func (s *ArgumentsContext) CLOSE_BRACKET() antlr.TerminalNode {
	return s.GetToken(SimulaParserCLOSE_BRACKET, 0)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, SimulaParserRULE_arguments)
	var _la int

	p.SetState(614)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case SimulaParserOPEN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(591)
			p.Match(SimulaParserOPEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(600)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&720584187270135808) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&4071427) != 0) {
			{
				p.SetState(592)
				p.Expression()
			}
			p.SetState(597)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == SimulaParserCOMMA {
				{
					p.SetState(593)
					p.Match(SimulaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(594)
					p.Expression()
				}

				p.SetState(599)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(602)
			p.Match(SimulaParserCLOSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case SimulaParserOPEN_BRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(603)
			p.Match(SimulaParserOPEN_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(604)
			p.Expression()
		}
		p.SetState(609)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == SimulaParserCOMMA {
			{
				p.SetState(605)
				p.Match(SimulaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(606)
				p.Expression()
			}

			p.SetState(611)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(612)
			p.Match(SimulaParserCLOSE_BRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITextContext is an interface to support dynamic dispatch.
type ITextContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSIMPLE_STRING() []antlr.TerminalNode
	SIMPLE_STRING(i int) antlr.TerminalNode

	// IsTextContext differentiates from other interfaces.
	IsTextContext()
}

type TextContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTextContext() *TextContext {
	var p = new(TextContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_text
	return p
}

func InitEmptyTextContext(p *TextContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = SimulaParserRULE_text
}

func (*TextContext) IsTextContext() {}

func NewTextContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TextContext {
	var p = new(TextContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = SimulaParserRULE_text

	return p
}

func (s *TextContext) GetParser() antlr.Parser { return s.parser }

func (s *TextContext) AllSIMPLE_STRING() []antlr.TerminalNode {
	return s.GetTokens(SimulaParserSIMPLE_STRING)
}

func (s *TextContext) SIMPLE_STRING(i int) antlr.TerminalNode {
	return s.GetToken(SimulaParserSIMPLE_STRING, i)
}

func (s *TextContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TextContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *SimulaParser) Text() (localctx ITextContext) {
	localctx = NewTextContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, SimulaParserRULE_text)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(617)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == SimulaParserSIMPLE_STRING {
		{
			p.SetState(616)
			p.Match(SimulaParserSIMPLE_STRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(619)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
