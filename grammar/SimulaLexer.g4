// The lexical tokens of Simula (Standard, chapter 1).
//
// The input has had its directive lines interpreted. ANTLR caches transitions
// only for ASCII, so compiler/parse shows the lexer any other letter as "z",
// digit or combining mark as "_", and space as " ".
lexer grammar SimulaLexer;

options { caseInsensitive = true; }

// These are told from IDENTIFIER and SWITCH by the token after them, which
// keeps the parser at one token of lookahead.
tokens { LABEL_IDENTIFIER, PREFIX_IDENTIFIER, SWITCH_STATEMENT }

// A comment lacks its ";" only at the end of the text.
COMMENT
    : ('!' ~';'* ';'? | 'comment' (';' | ~[a-z0-9_;] ~';'* ';'?)?) -> channel(HIDDEN)
    ;
LINE_COMMENT: '--' ~'\n'* -> channel(HIDDEN);
// Portable Simula lets an annotation line be indented.
ANNOTATION: '%' ~'\n'* -> channel(HIDDEN);
SPACE: [ \b\t\n\u000B\f\r]+ -> skip;

END: 'end' -> mode(END_COMMENT);
ACTIVATE: 'activate';
AFTER: 'after';
AND: 'and';
ARRAY: 'array';
AT: 'at';
BEFORE: 'before';
BEGIN: 'begin';
BOOLEAN: 'boolean';
CHARACTER: 'character';
CLASS: 'class';
DELAY: 'delay';
DO: 'do';
ELSE: 'else';
EQV: 'eqv';
EXTERNAL: 'external';
FALSE: 'false';
FOR: 'for';
GO: 'go';
GOTO: 'goto';
HIDDEN_KEYWORD: 'hidden';
IF: 'if';
IMP: 'imp';
IN: 'in';
INNER: 'inner';
INSPECT: 'inspect';
INTEGER: 'integer';
IS: 'is';
LABEL: 'label';
LONG: 'long';
NAME: 'name';
NEW: 'new';
NONE: 'none';
NOT: 'not';
NOTEXT: 'notext';
OR: 'or';
OTHERWISE: 'otherwise';
PRIOR: 'prior';
PROCEDURE: 'procedure';
PROTECTED: 'protected';
QUA: 'qua';
REACTIVATE: 'reactivate';
REAL: 'real';
REF: 'ref';
SHORT: 'short';
STEP: 'step';
SWITCH: 'switch';
TEXT: 'text';
THEN: 'then';
THIS: 'this';
TO: 'to';
TRUE: 'true';
UNTIL: 'until';
VALUE: 'value';
VIRTUAL: 'virtual';
WHEN: 'when';
WHILE: 'while';

LESS: '<' | 'lt';
LESS_EQUAL: '<=' | 'le';
EQUAL: '=' | 'eq';
GREATER_EQUAL: '>=' | 'ge';
GREATER: '>' | 'gt';
NOT_EQUAL: '<>' | 'ne';
SAME: '==';
NOT_SAME: '=/=';
PLUS: '+';
MINUS: '-';
TIMES: '*';
DIVIDE: '/';
INTEGER_DIVIDE: '//';
POWER: '**';
AMPERSAND: '&';
BECOMES: ':=';
DENOTES: ':-';
COLON: ':';
SEMICOLON: ';';
COMMA: ',';
DOT: '.';
OPEN: '(';
CLOSE: ')';
OPEN_BRACKET: '[';
CLOSE_BRACKET: ']';

IDENTIFIER: Word;

// A number is no operand of concatenation, so "&" before digits is an exponent mark.
UNSIGNED_INTEGER: Digits | ('2' | '4' | '8' | '16') 'r' [0-9a-f] [0-9a-f_]*;
UNSIGNED_REAL: Digits? ('.' Digits Exponent? | Exponent);

SIMPLE_STRING: '"' StringCharacter* '"';
CHARACTER_CONSTANT: '\'' ('!' [0-9] [0-9]? [0-9]? '!' | ~'\n') '\'';

// Mistakes are tokens too, so that each gets a message of its own.
UNTERMINATED_STRING: '"' StringCharacter*;
BAD_CHARACTER_CONSTANT: '\'' (~['\n;]* '\'' | ~['\n;)])?;
CURLY_STRING: [\u201C-\u201E] (~["\u201C-\u201E\n]* ["\u201C-\u201E])?;
CURLY_CHARACTER_CONSTANT: [\u2018\u2019] (~['\u2018\u2019\n]* ['\u2018\u2019])?;
FOREIGN_OPERATOR: '&&' | '||' | '/=' | '+=' | '-=' | '*=';
ILLEGAL_CHARACTER: .;

fragment Word: [a-z] [a-z0-9_]*;
fragment Digits: [0-9] [0-9_]*;
fragment Exponent: '&' '&'? [+-]? Digits;
fragment StringCharacter: ~["\n] | '""';

// After "end", all is comment up to the next "end", "else", "when", "otherwise"
// or ";" (Standard 1.8.1).
mode END_COMMENT;

NEXT_END: 'end' -> type(END);
NEXT_ELSE: 'else' -> type(ELSE), mode(DEFAULT_MODE);
NEXT_WHEN: 'when' -> type(WHEN), mode(DEFAULT_MODE);
NEXT_OTHERWISE: 'otherwise' -> type(OTHERWISE), mode(DEFAULT_MODE);
NEXT_SEMICOLON: ';' -> type(SEMICOLON), mode(DEFAULT_MODE);
END_COMMENT_TEXT: (Word | ~[a-z;]+) -> channel(HIDDEN);
