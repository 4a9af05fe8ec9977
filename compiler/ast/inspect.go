package ast

// Inspect calls visit for node and then, if that returns true, inspects each
// of its children. A nil child is not visited.
func Inspect(node Node, visit func(Node) bool) {
	if node == nil || !visit(node) {
		return
	}
	switch n := node.(type) {
	case Expr:
		inspectExpr(n, visit)
	case Stmt:
		inspectStmt(n, visit)
	case Decl:
		inspectDecl(n, visit)
	default:
		inspectPart(n, visit)
	}
}

type visitor = func(Node) bool

// each inspects those of the nodes that are not nil.
func each[N interface {
	comparable
	Node
}](visit visitor, nodes ...N) {
	var absent N
	for _, node := range nodes {
		if node != absent {
			Inspect(node, visit)
		}
	}
}

func inspectExpr(node Expr, visit visitor) {
	switch n := node.(type) {
	case *Paren:
		each(visit, n.X)
	case *Call:
		each(visit, n.Callee)
		each(visit, n.Arguments...)
	case *Remote:
		each[Node](visit, n.X, n.Name)
	case *Qua:
		each[Node](visit, n.X, n.Class)
	case *New:
		each(visit, n.Class)
		each(visit, n.Arguments...)
	case *This:
		each(visit, n.Class)
	case *ClassTest:
		each[Node](visit, n.X, n.Class)
	case *Unary:
		each(visit, n.X)
	case *Binary:
		each(visit, n.X, n.Y)
	case *Conditional:
		each(visit, n.Condition, n.Then, n.Else)
	}
}

func inspectStmt(node Stmt, visit visitor) {
	switch n := node.(type) {
	case *Labeled:
		each[Node](visit, n.Label, n.Stmt)
	case *Block:
		each(visit, n.Prefix)
		each(visit, n.Arguments...)
		each(visit, n.Decls...)
		each(visit, n.Stmts...)
	case *Assign:
		each(visit, n.Targets...)
		each(visit, n.Value)
	case *ExprStmt:
		each(visit, n.X)
	case *If:
		each[Node](visit, n.Condition, n.Then, n.Else)
	case *While:
		each[Node](visit, n.Condition, n.Body)
	case *For:
		each(visit, n.Variable)
		each(visit, n.Elements...)
		each(visit, n.Body)
	case *Goto:
		each(visit, n.Target)
	case *Connection:
		each[Node](visit, n.Object, n.Do)
		each(visit, n.Whens...)
		each(visit, n.Otherwise)
	case *Activate:
		each(visit, n.Object, n.Argument)
	case *Switch:
		each(visit, n.Low, n.High, n.Key)
		each(visit, n.Cases...)
	}
}

func inspectDecl(node Decl, visit visitor) {
	switch n := node.(type) {
	case *VariableDecl:
		each(visit, n.Type)
		each(visit, n.Variables...)
	case *ArrayDecl:
		each(visit, n.Type)
		each(visit, n.Segments...)
	case *SwitchDecl:
		each(visit, n.Name)
		each(visit, n.Targets...)
	case *ProcedureDecl:
		each(visit, n.Type)
		each(visit, n.Name)
		n.inspect(visit)
		each(visit, n.Body)
	case *ClassDecl:
		each(visit, n.Prefix, n.Name)
		n.inspect(visit)
		each(visit, n.Protections...)
		each(visit, n.Virtuals...)
		each(visit, n.Body)
	case *ExternalDecl:
		each(visit, n.Kind)
		each(visit, n.Type)
		each(visit, n.Items...)
		each(visit, n.Is)
	}
}

func (f *Formals) inspect(visit visitor) {
	each(visit, f.Parameters...)
	each(visit, f.Modes...)
	each(visit, f.Specs...)
}

func inspectPart(node Node, visit visitor) {
	switch n := node.(type) {
	case *Module:
		each(visit, n.Externals...)
		each(visit, n.Decls...)
		each(visit, n.Program)
	case *Type:
		each(visit, n.Class)
	case *Variable:
		each[Node](visit, n.Name, n.Value)
	case *ArraySegment:
		each(visit, n.Names...)
		each(visit, n.Bounds...)
	case *BoundPair:
		each(visit, n.Lower, n.Upper)
	case *ModePart:
		each(visit, n.Names...)
	case *Spec:
		each(visit, n.Type)
		each(visit, n.Names...)
		each(visit, n.Is)
	case *Protection:
		each(visit, n.Names...)
	case *ExternalItem:
		each(visit, n.Name)
		each(visit, n.Identification)
	case *ForElement:
		each(visit, n.Value, n.Step, n.Until, n.While)
	case *When:
		each[Node](visit, n.Class, n.Body)
	case *CaseKey:
		each(visit, n.Low, n.High)
	case *Case:
		each(visit, n.Keys...)
		each(visit, n.Body)
	}
}
