package lsp

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/vistula-lang/vistula/compiler/ast"
	"github.com/vistula-lang/vistula/compiler/parse"
	"github.com/vistula-lang/vistula/runtime/diag"
)

// renaming is one request to rename. Rather than foresee every kind of clash, it
// checks the edited modules, and demands that all names are bound as they were.
type renaming struct {
	*snapshot
	key, newName string
	target       identity
	modules      []*module
	edits        map[string][]protocol.TextEdit
	// movedTo is the new name of the target's file, if a library is named after the target.
	movedTo string
}

// renameTarget returns the family at the cursor, if it is the user's to rename.
func (s *snapshot) renameTarget(c cursor) (identity, error) {
	if c.symbol() == nil {
		return identity{}, refusal("there is no declared name here")
	}
	target := s.family(c.module, c.symbol())
	if target.file == "" {
		return target, refusal("'%s' is a standard name, or of a library without its source", c.ident.Name)
	}
	return target, nil
}

func (s *snapshot) prepareRename(params protocol.TextDocumentPositionParams) (*protocol.Range, error) {
	c := s.cursor(params)
	if _, err := s.renameTarget(c); err != nil {
		return nil, err
	}
	return new(s.location(c.ident.At).Range), nil
}

func (s *snapshot) rename(params protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	c := s.cursor(params.TextDocumentPositionParams)
	target, err := s.renameTarget(c)
	if err != nil {
		return nil, err
	}
	r := &renaming{snapshot: s, key: c.ident.Key, newName: params.NewName, target: target, edits: map[string][]protocol.TextEdit{}}
	if err := r.checkName(c.module); err != nil {
		return nil, err
	}
	if r.modules = s.dependants(target.file, r.key, ast.Fold(r.newName)); !slices.Contains(r.modules, c.module) {
		r.modules = append(r.modules, c.module)
	}
	r.collect()
	for _, step := range []func() error{r.checkModules, r.move, r.verify} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return r.workspaceEdit(), nil
}

func (r *renaming) checkName(m *module) error {
	if lexemes := parse.Lexemes(r.newName); len(lexemes) != 1 || lexemes[0].Kind != parse.Identifier || lexemes[0].Text != r.newName {
		return refusal("'%s' is not an identifier", r.newName)
	}
	key := ast.Fold(r.newName)
	isSystemClass := slices.ContainsFunc(systemClasses(), func(name string) bool { return ast.Fold(name) == key })
	if key != r.key && (isSystemClass || m.Scopes[m.Module].Parent.Lookup(key).Symbol != nil) {
		return refusal("'%s' is a standard name", r.newName)
	}
	return nil
}

// checkModules refuses errors that could hide an occurrence: those of syntax, and those in a library.
func (r *renaming) checkModules() error {
	for _, m := range r.modules {
		for _, d := range m.Diagnostics {
			if d.Severity == diag.Error && d.Span.File != nil && (!m.Parsed || !m.holds(d.Span.File.Name)) {
				return refusal("first correct %s", brief(d))
			}
		}
	}
	return nil
}

func brief(d *diag.Diagnostic) string {
	if d.Span.File == nil {
		return d.Message
	}
	return placeText(d.Span) + ": " + d.Message
}

func placeText(span diag.Span) string {
	return fmt.Sprintf("%s, line %d", path.Base(span.File.Name), span.Line)
}

func (r *renaming) collect() {
	var spans []diag.Span
	for _, o := range r.occurrences(r.modules, r.key, r.target) {
		spans = append(spans, o.Span)
	}
	for _, m := range r.modules {
		for _, syntax := range m.Syntax {
			if name := unitName(syntax); name != nil && name.Key == r.key && r.family(m, m.Definitions[name]) == r.target {
				spans = append(spans, r.endComment(syntax.Span())...)
			}
		}
	}
	slices.SortFunc(spans, func(a, b diag.Span) int { return placeOf(a).compare(placeOf(b)) })
	for _, span := range slices.CompactFunc(spans, func(a, b diag.Span) bool { return placeOf(a) == placeOf(b) }) {
		r.edits[span.File.Name] = append(r.edits[span.File.Name], protocol.TextEdit{Range: r.location(span).Range, NewText: r.newName})
	}
}

// endComment returns the name that is repeated after the "end" of a declaration, if it is.
func (r *renaming) endComment(declaration diag.Span) []diag.Span {
	t := r.text(declaration.File.Name)
	after := t.lexemes()[len(t.before(endOf(declaration))):]
	if len(after) == 0 || after[0].Kind != parse.EndComment || ast.Fold(after[0].Text) != r.key {
		return nil
	}
	l := after[0]
	return []diag.Span{{File: declaration.File, Line: l.Line, Column: l.Column, EndLine: l.Line, EndColumn: l.Column + int32(len([]rune(l.Text)))}}
}

// move renames the file of a library along with it, since that is how the library is found.
func (r *renaming) move() error {
	home, file := r.module(r.target.file), r.target.file
	if home == nil || home.Main == nil || placeOf(home.Main.Span) != r.target || home != r.owner(file) ||
		stemOf(file) != r.key || ast.Fold(r.newName) == r.key {
		return nil
	}
	if !slices.Contains(r.editor.Workspace.WorkspaceEdit.ResourceOperations, "rename") {
		return refusal("%s must be renamed too, and the editor cannot rename files", path.Base(file))
	}
	stem := r.newName
	if base := path.Base(file); base == strings.ToLower(base) {
		stem = strings.ToLower(stem)
	}
	r.movedTo = path.Join(path.Dir(file), stem+path.Ext(file))
	if _, err := r.files.Stat(r.movedTo); err == nil {
		return refusal("there is already a file %s", path.Base(r.movedTo))
	}
	return nil
}

func (r *renaming) verify() error {
	changed := map[string]string{}
	for file, edits := range r.edits {
		changed[file] = r.text(file).edited(edits)
	}
	if r.movedTo != "" {
		changed[r.movedTo] = changed[r.target.file]
	}
	after := r.snapshotWith(changed)
	forwards, backwards := map[identity]identity{}, map[identity]identity{}
	for _, old := range r.modules {
		name := old.name()
		if name == r.target.file {
			name = cmp.Or(r.movedTo, name)
		}
		edited := after.module(name)
		if failures := errorsOf(edited); len(failures) > len(errorsOf(old)) {
			return refusal("'%s' would cause an error in %s", r.newName, brief(failures[len(failures)-1]))
		}
		names, editedNames := r.rivals(old), r.rivals(edited)
		if len(names) != len(editedNames) {
			return refusal("'%s' would change how %s is read", r.newName, path.Base(name))
		}
		for i, ident := range names {
			was, is := r.meaning(old, ident), after.meaning(edited, editedNames[i])
			if _, seen := forwards[was]; !seen {
				if _, taken := backwards[is]; !taken {
					forwards[was], backwards[is] = is, was
				}
			}
			if now, known := forwards[was]; !known || now != is || (was == identity{}) != (is == identity{}) {
				return refusal("'%s' would clash with another name, and change what '%s' means in %s", r.newName, ident.Name, placeText(ident.At))
			}
		}
	}
	return nil
}

func errorsOf(m *module) diag.List {
	return slices.DeleteFunc(slices.Clone(m.Diagnostics), func(d *diag.Diagnostic) bool { return d.Severity != diag.Error })
}

// rivals lists the identifiers of a module that have the old name or the new.
func (r *renaming) rivals(m *module) (names []*ast.Ident) {
	newKey := ast.Fold(r.newName)
	ast.Inspect(m.Module, func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok && (name.Key == r.key || name.Key == newKey) {
			names = append(names, name)
		}
		return true
	})
	return names
}

// meaning is the zero identity for a name that is not bound.
func (s *snapshot) meaning(m *module, name *ast.Ident) identity {
	if symbol := m.symbolOf(name); symbol != nil {
		return s.family(m, symbol)
	}
	return identity{}
}

func (r *renaming) workspaceEdit() *protocol.WorkspaceEdit {
	if r.movedTo == "" && !r.editor.Workspace.WorkspaceEdit.DocumentChanges {
		changes := map[string][]protocol.TextEdit{}
		for file, edits := range r.edits {
			changes[r.uriOf(file)] = edits
		}
		return &protocol.WorkspaceEdit{Changes: changes}
	}
	var changes []any
	for _, file := range slices.Sorted(maps.Keys(r.edits)) {
		// With a version, the editor can refuse edits that later typing has made wrong.
		document := object{"uri": r.uriOf(file), "version": nil}
		if open := r.documents[file]; open != nil {
			document["version"] = open.version
		}
		changes = append(changes, object{"textDocument": document, "edits": r.edits[file]})
	}
	if r.movedTo != "" {
		changes = append(changes, protocol.RenameFile{Kind: "rename", OldURI: r.uriOf(r.target.file), NewURI: r.uriOf(r.movedTo)})
	}
	return &protocol.WorkspaceEdit{DocumentChanges: changes}
}
