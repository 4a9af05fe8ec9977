package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/parse"
)

// signatureHelp finds the call by its tokens, because it is seldom complete yet.
func (s *snapshot) signatureHelp(params protocol.TextDocumentPositionParams) *protocol.SignatureHelp {
	name := nameOf(params.TextDocument.URI)
	at, _ := s.text(name).locate(params.Position)
	tokens := slices.DeleteFunc(slices.Clone(s.text(name).before(at)), parse.Lexeme.IsComment)
	depth, commas := 0, protocol.UInteger(0)
	for i, token := range slices.Backward(tokens) {
		switch strings.ToLower(token.Text) {
		case ";", "begin", "end":
			return nil
		case ")", "]":
			depth++
		case ",":
			if depth == 0 {
				commas++
			}
		case "(", "[":
			if depth > 0 {
				depth--
			} else if help := s.signatureBefore(name, tokens[:i], commas); help != nil {
				return help
			} else {
				commas = 0
			}
		}
	}
	return nil
}

// signatureBefore describes the last of the tokens, if that takes parameters.
func (s *snapshot) signatureBefore(name string, tokens []parse.Lexeme, active protocol.UInteger) *protocol.SignatureHelp {
	if len(tokens) == 0 || tokens[len(tokens)-1].Kind != parse.Identifier {
		return nil
	}
	c := s.owner(name).cursor(name, startOfLexeme(tokens[len(tokens)-1]))
	if c.symbol() == nil || c.Definitions[c.ident] != nil {
		return nil
	}
	h := s.heading(c.symbol())
	if len(h.parameters) == 0 {
		return nil
	}
	signature := protocol.SignatureInformation{Label: h.String()}
	if comment := s.documentation(c.module, c.symbol()); comment != "" {
		signature.Documentation = plain(comment)
	}
	units := func(text string) int { return len(utf16.Encode([]rune(text))) }
	offset := units(h.start + "(")
	for _, parameter := range h.parameters {
		information := protocol.ParameterInformation{Label: parameter}
		if s.editor.TextDocument.SignatureHelp.SignatureInformation.ParameterInformation.LabelOffsetSupport {
			information.Label = []int{offset, offset + units(parameter)}
		}
		signature.Parameters = append(signature.Parameters, information)
		offset += units(parameter + ", ")
	}
	return &protocol.SignatureHelp{Signatures: []protocol.SignatureInformation{signature}, ActiveSignature: new(protocol.UInteger(0)), ActiveParameter: &active}
}
