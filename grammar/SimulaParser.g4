// The syntax of Simula (Standard, Appendix A), with Portable Simula's switch
// statement.
//
// One token of lookahead decides everything, and a dangling "else", "when" or
// "otherwise" goes to the nearest statement that can take it. Keep it so:
// parsing is then linear, and SLL prediction is exact. To that end the grammar
// accepts a little more than the language, and compiler/parse and the checker
// refuse the rest with better messages than a parser could give.
parser grammar SimulaParser;

options { tokenVocab = SimulaLexer; }

module: items EOF;

// Parsing resumes here after an error.
items: item (SEMICOLON item)*;

item: (declaration | statement)?;

// Declarations (chapters 5 and 6)

declaration
    : typeName (variable (COMMA variable)* | arrays | procedure)
    | arrays
    | procedure
    | switchDeclaration
    | classDeclaration
    | externalDeclaration
    ;

typeName
    : SHORT? INTEGER
    | LONG? REAL
    | BOOLEAN
    | CHARACTER
    | TEXT
    | REF OPEN IDENTIFIER CLOSE
    ;

variable: IDENTIFIER (EQUAL expression)?;

arrays: ARRAY arraySegment (COMMA arraySegment)*;

arraySegment
    : identifiers (OPEN boundPair (COMMA boundPair)* CLOSE | OPEN_BRACKET boundPair (COMMA boundPair)* CLOSE_BRACKET)
    ;

boundPair: lower = expression COLON upper = expression;

switchDeclaration: SWITCH IDENTIFIER BECOMES expression (COMMA expression)*;

procedure: PROCEDURE IDENTIFIER formals statement?;

formals: OPEN identifiers CLOSE SEMICOLON ((modePart | specification) SEMICOLON)* | SEMICOLON;

modePart: (VALUE | NAME) identifiers;

specification
    : typeName (ARRAY | PROCEDURE)? identifiers binding?
    | (ARRAY | PROCEDURE | LABEL | SWITCH) identifiers binding?
    ;

binding: IS typeName? procedure;

identifiers: IDENTIFIER (COMMA IDENTIFIER)*;

classDeclaration
    : PREFIX_IDENTIFIER? CLASS IDENTIFIER formals (protection SEMICOLON)*
      (VIRTUAL COLON (specification SEMICOLON)+)? statement?
    ;

protection: (HIDDEN_KEYWORD PROTECTED? | PROTECTED HIDDEN_KEYWORD?) identifiers;

externalDeclaration
    : EXTERNAL (CLASS | IDENTIFIER? typeName? PROCEDURE) externalItem (COMMA externalItem)* binding?
    ;

externalItem: IDENTIFIER (EQUAL text)?;

// Statements (chapters 4 and 12). An absent statement is the dummy statement.

statement
    : labeledStatement
    | simpleStatement
    | block
    | ifStatement
    | whileStatement
    | forStatement
    | gotoStatement
    | connectionStatement
    | activationStatement
    | switchStatement
    | INNER
    ;

labeledStatement: LABEL_IDENTIFIER COLON statement?;

// An assignment, a procedure statement, an object generator or a prefixed block.
simpleStatement: primary concatenation* (block | assignment+)?;

concatenation: AMPERSAND primary;

assignment: (BECOMES | DENOTES) expression;

block: BEGIN items END;

ifStatement: IF expression THEN statement? elsePart?;

elsePart: ELSE statement?;

whileStatement: WHILE expression DO statement?;

forStatement: FOR IDENTIFIER (BECOMES | DENOTES) forElement (COMMA forElement)* DO statement?;

forElement: value = expression (STEP step = expression UNTIL until = expression | WHILE condition = expression)?;

gotoStatement: (GOTO | GO TO) expression;

connectionStatement: INSPECT expression (DO statement? | whenClause+) otherwiseClause?;

whenClause: WHEN IDENTIFIER DO statement?;

otherwiseClause: OTHERWISE statement?;

activationStatement
    : (ACTIVATE | REACTIVATE) object = expression
      ((AT | DELAY) argument = expression PRIOR? | (BEFORE | AFTER) argument = expression)?
    ;

switchStatement: SWITCH_STATEMENT OPEN boundPair CLOSE expression BEGIN switchCase? (SEMICOLON switchCase?)* END;

switchCase: WHEN caseKey (COMMA caseKey)* DO statement?;

caseKey: low = expression (COLON high = expression)?;

// Expressions (chapter 3). A rule for each level of precedence would cost a
// dozen nodes for every operand, so operations are a flat list here, and
// compiler/parse groups them by the Standard's rules of precedence.

expression
    : IF condition = expression THEN consequent = expression ELSE alternative = expression
    | prefixOperator* primary (infixOperator prefixOperator* primary)*
    ;

prefixOperator: NOT | PLUS | MINUS;

infixOperator
    : POWER | TIMES | DIVIDE | INTEGER_DIVIDE | PLUS | MINUS | AMPERSAND
    | LESS | LESS_EQUAL | EQUAL | GREATER_EQUAL | GREATER | NOT_EQUAL | SAME | NOT_SAME | IS | IN
    | AND THEN? | OR ELSE? | IMP | EQV
    ;

primary
    : ( IDENTIFIER arguments?
      | NEW IDENTIFIER arguments?
      | THIS IDENTIFIER
      | OPEN expression CLOSE
      | text
      | UNSIGNED_INTEGER | UNSIGNED_REAL | CHARACTER_CONSTANT | TRUE | FALSE | NONE | NOTEXT
      ) selector*
    ;

selector: DOT IDENTIFIER arguments? | QUA IDENTIFIER;

arguments
    : OPEN (expression (COMMA expression)*)? CLOSE
    | OPEN_BRACKET expression (COMMA expression)* CLOSE_BRACKET
    ;

text: SIMPLE_STRING+;
