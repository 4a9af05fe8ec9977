package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/grammar"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// statement takes the statement built for rule. An absent one is the dummy statement.
func (b *builder) statement(rule grammar.IStatementContext, parent antlr.ParserRuleContext) ast.Stmt {
	if rule == nil && b.stream.unwinding() {
		return &ast.BadStmt{Place: gap(parent)}
	}
	if rule == nil {
		return &ast.Empty{Place: gap(parent)}
	}
	statement := b.statements[rule]
	delete(b.statements, rule)
	return statement
}

func (b *builder) buildStatement(statement *grammar.StatementContext) ast.Stmt {
	at := placeOf(statement)
	switch rule := statement.GetChild(0).(type) {
	case *grammar.LabeledStatementContext:
		return &ast.Labeled{Place: at, Label: name(rule.LABEL_IDENTIFIER(), rule), Stmt: b.statement(rule.Statement(), rule)}
	case *grammar.SimpleStatementContext:
		return b.simpleStatement(rule)
	case *grammar.BlockContext:
		return b.block(rule)
	case *grammar.IfStatementContext:
		return b.ifStatement(rule)
	case *grammar.WhileStatementContext:
		return &ast.While{Place: at, Condition: b.expression(rule.Expression(), rule), Body: b.statement(rule.Statement(), rule)}
	case *grammar.ForStatementContext:
		return b.forStatement(rule)
	case *grammar.GotoStatementContext:
		return &ast.Goto{Place: at, Target: b.expression(rule.Expression(), rule)}
	case *grammar.ConnectionStatementContext:
		return b.connection(rule)
	case *grammar.ActivationStatementContext:
		return b.activation(rule)
	case *grammar.SwitchStatementContext:
		return b.switchStatement(rule)
	case antlr.TerminalNode:
		return &ast.Inner{Place: at}
	}
	return &ast.BadStmt{Place: at}
}

func (b *builder) simpleStatement(rule *grammar.SimpleStatementContext) ast.Stmt {
	head := b.primary(rule.Primary())
	if rule.GetChildCount() == 1 {
		return &ast.ExprStmt{Place: placeOf(rule), X: head}
	}
	parts := rule.AllConcatenation()
	if b.enterChain(rule, len(parts)) {
		for _, part := range parts {
			head = binary(head, ast.Concatenate, first(part).span(), b.primary(part.Primary()))
		}
	}
	b.leaveChain(len(parts))
	if block := rule.Block(); block != nil {
		return b.prefixedBlock(head, block)
	}
	if assignments := rule.AllAssignment(); len(assignments) > 0 {
		return b.assignment(head, assignments, placeOf(rule))
	}
	return &ast.ExprStmt{Place: placeOf(rule), X: head}
}

func (b *builder) assignment(head ast.Expr, parts []grammar.IAssignmentContext, at ast.Place) ast.Stmt {
	assign := &ast.Assign{Place: at, Reference: first(parts[0]).is(denotes), Value: head}
	mixed := false
	for _, part := range parts {
		operator := first(part)
		if operator.is(denotes) != assign.Reference && !mixed {
			b.error(operator.place(), diag.SyntaxError, "one assignment cannot have both ':=' and ':-'")
			mixed = true
		}
		assign.Targets = append(assign.Targets, assign.Value)
		assign.OpSpans = append(assign.OpSpans, operator.span())
		assign.Value = b.expression(part.Expression(), part)
	}
	return assign
}

func (b *builder) prefixedBlock(prefix ast.Expr, rule grammar.IBlockContext) ast.Stmt {
	block := b.block(rule)
	block.At = prefix.Span().To(block.At)
	if call, ok := prefix.(*ast.Call); ok {
		prefix, block.Arguments = call.Callee, call.Arguments
	}
	if block.Prefix, _ = prefix.(*ast.Ident); block.Prefix == nil {
		block.Arguments = nil
		b.error(b.stream.before(first(rule)).after(), diag.MissingSemicolon,
			"a ';' is missing before 'begin'; only the plain name of a class can prefix a block")
	}
	return block
}

func (b *builder) block(rule grammar.IBlockContext) *ast.Block {
	block := &ast.Block{Place: placeOf(rule), Begin: first(rule).span(), End: gap(rule).At}
	if closer := rule.END(); closer != nil {
		block.End = symbol(closer).span()
	}
	for _, item := range b.takeItems(rule.Items()) {
		switch node := item.node.(type) {
		case ast.Decl:
			block.Decls = append(block.Decls, node)
		case ast.Stmt:
			block.Stmts = append(block.Stmts, node)
		}
	}
	return block
}

func (b *builder) ifStatement(rule *grammar.IfStatementContext) ast.Stmt {
	statement := &ast.If{Place: placeOf(rule), Condition: b.expression(rule.Expression(), rule), Then: b.statement(rule.Statement(), rule)}
	if part := rule.ElsePart(); part != nil {
		statement.Else = b.statement(part.Statement(), part)
		placeAfter(statement.Then, rule.THEN())
	}
	return statement
}

// placeAfter moves a dummy statement that does not end its rule to its keyword.
func placeAfter(statement ast.Stmt, keyword antlr.TerminalNode) {
	if empty, ok := statement.(*ast.Empty); ok && keyword != nil {
		empty.At = symbol(keyword).after().span
	}
}

func (b *builder) forStatement(rule *grammar.ForStatementContext) ast.Stmt {
	statement := &ast.For{
		Place: placeOf(rule), Variable: name(rule.IDENTIFIER(), rule), OpSpan: gap(rule).At,
		Elements: each(rule.AllForElement(), b.forElement), Body: b.statement(rule.Statement(), rule),
	}
	if operator := rule.BECOMES(); operator != nil {
		statement.OpSpan = symbol(operator).span()
	} else if operator := rule.DENOTES(); operator != nil {
		statement.Reference, statement.OpSpan = true, symbol(operator).span()
	}
	return statement
}

func (b *builder) forElement(rule grammar.IForElementContext) *ast.ForElement {
	element := &ast.ForElement{Place: placeOf(rule), Value: b.expression(rule.GetValue(), rule), While: b.optionalExpression(rule.GetCondition())}
	if rule.STEP() != nil {
		element.Step, element.Until = b.expression(rule.GetStep(), rule), b.expression(rule.GetUntil(), rule)
	}
	return element
}

func (b *builder) connection(rule *grammar.ConnectionStatementContext) ast.Stmt {
	statement := &ast.Connection{Place: placeOf(rule), Object: b.expression(rule.Expression(), rule), Whens: each(rule.AllWhenClause(), b.when)}
	if len(statement.Whens) == 0 {
		statement.Do = b.statement(rule.Statement(), rule)
		placeAfter(statement.Do, rule.DO())
	}
	if clause := rule.OtherwiseClause(); clause != nil {
		statement.Otherwise = b.statement(clause.Statement(), clause)
	}
	return statement
}

func (b *builder) when(rule grammar.IWhenClauseContext) *ast.When {
	return &ast.When{Place: placeOf(rule), Class: name(rule.IDENTIFIER(), rule), Body: b.statement(rule.Statement(), rule)}
}

func (b *builder) activation(rule *grammar.ActivationStatementContext) ast.Stmt {
	statement := &ast.Activate{
		Place: placeOf(rule), Reactivate: rule.REACTIVATE() != nil, Object: b.expression(rule.GetObject(), rule),
		Argument: b.optionalExpression(rule.GetArgument()), Prior: rule.PRIOR() != nil,
	}
	switch {
	case rule.AT() != nil:
		statement.Scheduling = ast.At
	case rule.DELAY() != nil:
		statement.Scheduling = ast.Delay
	case rule.BEFORE() != nil:
		statement.Scheduling = ast.Before
	case rule.AFTER() != nil:
		statement.Scheduling = ast.After
	}
	return statement
}

func (b *builder) switchStatement(rule *grammar.SwitchStatementContext) ast.Stmt {
	if rule.BoundPair() == nil {
		return &ast.BadStmt{Place: placeOf(rule)}
	}
	bounds := b.boundPair(rule.BoundPair())
	return &ast.Switch{
		Place: placeOf(rule), Low: bounds.Lower, High: bounds.Upper, Key: b.expression(rule.Expression(), rule),
		Cases: each(rule.AllSwitchCase(), b.switchCase),
	}
}

func (b *builder) switchCase(rule grammar.ISwitchCaseContext) *ast.Case {
	choice := &ast.Case{Place: placeOf(rule), Body: b.statement(rule.Statement(), rule)}
	for _, key := range rule.AllCaseKey() {
		if first(key) == last(key) && first(key).is(grammar.SimulaLexerNONE) {
			choice.None = true
			continue
		}
		choice.Keys = append(choice.Keys, &ast.CaseKey{Place: placeOf(key), Low: b.expression(key.GetLow(), key), High: b.optionalExpression(key.GetHigh())})
	}
	return choice
}
