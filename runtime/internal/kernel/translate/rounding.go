package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/packages"
)

// exactFunctions are those of package math whose results IEEE 754 defines to the bit.
var exactFunctions = []string{
	"Abs", "Copysign", "Float64bits", "Float64frombits", "Floor", "Inf", "IsInf", "IsNaN", "NaN", "Nextafter", "Sqrt",
}

// checkRounding rejects what could give other bits on another processor: a function of package math
// that is only approximate, and a product of reals that Go may fuse with a sum. A product is safe
// if it goes straight into a conversion, which rounds it, or into a product, quotient or comparison.
func checkRounding(p *packages.Package, file *ast.File) error {
	var faults []error
	report := func(n ast.Node, what string) {
		faults = append(faults, fmt.Errorf("%s: %s", p.Fset.Position(n.Pos()), what))
	}
	isVaryingReal := func(e ast.Expr) bool {
		basic, ok := p.TypesInfo.TypeOf(e).Underlying().(*types.Basic)
		return ok && basic.Info()&types.IsFloat != 0 && p.TypesInfo.Types[e].Value == nil
	}
	const unwrapped = "wrap this product in float64(), or it may be fused with a sum"
	ast.PreorderStack(file, nil, func(n ast.Node, stack []ast.Node) bool {
		switch n := n.(type) {
		case *ast.BinaryExpr:
			if n.Op == token.MUL && isVaryingReal(n) && !rounds(p.TypesInfo, stack) {
				report(n, unwrapped)
			}
		case *ast.AssignStmt:
			if n.Tok == token.MUL_ASSIGN && isVaryingReal(n.Lhs[0]) {
				report(n, unwrapped)
			}
		case *ast.SelectorExpr:
			f, ok := p.TypesInfo.Uses[n.Sel].(*types.Func)
			if ok && f.Pkg() != nil && f.Pkg().Path() == "math" && !slices.Contains(exactFunctions, f.Name()) {
				report(n, "math."+f.Name()+" is not known to give the same bits everywhere")
			}
		}
		return true
	})
	return errors.Join(faults...)
}

// rounds reports whether the innermost of the enclosing nodes needs its operand rounded.
func rounds(info *types.Info, enclosing []ast.Node) bool {
	switch parent := enclosing[len(enclosing)-1].(type) {
	case *ast.ParenExpr:
		return rounds(info, enclosing[:len(enclosing)-1])
	case *ast.CallExpr:
		return info.Types[parent.Fun].IsType()
	case *ast.BinaryExpr:
		return parent.Op != token.ADD && parent.Op != token.SUB
	}
	return false
}
