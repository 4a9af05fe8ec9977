package diag

import (
	"strings"
	"testing"
)

func spanIn(text string, line, column, endColumn int32) Span {
	return Span{&File{"bank.sim", text}, line, column, line, endColumn}
}

func sampleReport() *Diagnostic {
	const text = "begin\n   kill(a);\n   outint(yours.balance, 5)\nend"
	return &Diagnostic{
		Code: DanglingReference, Message: "'yours' was killed", Span: spanIn(text, 3, 11, 16),
		Notes: []Note{{Span: spanIn(text, 2, 4, 8), Message: "killed here"}, {Message: "a <fact>"}},
		Chain: []Frame{{Name: "procedure show", Span: spanIn(text, 3, 1, 1)}, {Omitted: 9}, {Name: "main block", Span: spanIn(text, 4, 1, 1)}},
	}
}

func TestRender(t *testing.T) {
	const want = `bank.sim:3:11: error[dangling-reference]: 'yours' was killed
    3 |    outint(yours.balance, 5)
      |           ^^^^^
bank.sim:2:4: note: killed here
    2 |    kill(a);
note: a <fact>
operating chain:
    procedure show  bank.sim:3
    ... 9 more
    main block      bank.sim:4
`
	if got := sampleReport().Render(Plain); got != want {
		t.Errorf("got\n%s", got)
	}
	if got := sampleReport().Render(Coloured); !strings.Contains(got, "\x1b[1;31m^^^^^\x1b[0m") {
		t.Errorf("got %q", got)
	}
}

func TestExcerpt(t *testing.T) {
	dots := func(n int) string { return strings.Repeat("·", n) }
	for name, test := range map[string]struct {
		span Span
		want excerpt
	}{
		"tab":          {spanIn("a\tbc", 1, 3, 5), excerpt{"a       bc", 8, 2}},
		"wide":         {spanIn("漢字 e\u0301 字", 1, 7, 8), excerpt{"漢字 e\u0301 字", 7, 2}},
		"control":      {spanIn("\x1b[2J\u202ex", 1, 6, 7), excerpt{"␛[2J\ufffdx", 5, 1}},
		"past the end": {spanIn("ab\n", 1, 9, 12), excerpt{"ab", 2, 1}},
		"many lines":   {Span{&File{Text: "a begin\nend"}, 1, 3, 2, 2}, excerpt{"a begin", 2, 5}},
		"long":         {spanIn(dots(999)+"x"+dots(999), 1, 1000, 1001), excerpt{"..." + dots(60) + "x" + dots(99) + "...", 63, 1}},
	} {
		if got, _ := excerptOf(test.span); got != test.want {
			t.Errorf("%s: got %+v, want %+v", name, got, test.want)
		}
	}
}

func TestSourceGone(t *testing.T) {
	d := Diagnostic{Severity: Warning, Code: Timeout, Message: "bell\a", Span: spanIn("", 3, 2, 4)}
	if got, want := d.Render(Plain), "bank.sim:3:2: warning[timeout]: bell␇\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestJSON(t *testing.T) {
	d := sampleReport()
	d.Notes, d.Chain = d.Notes[1:], d.Chain[1:2]
	var got strings.Builder
	const want = `{"severity":"error","code":"dangling-reference","message":"'yours' was killed","file":"bank.sim",` +
		`"line":3,"column":11,"endLine":3,"endColumn":16,"notes":[{"message":"a <fact>"}],"chain":[{"omitted":9}]}` + "\n"
	if err := (List{d}).WriteJSON(&got); err != nil || got.String() != want {
		t.Errorf("got %s, %v", &got, err)
	}
}
