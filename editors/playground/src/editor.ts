import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Mark, Place } from "./report.ts";
import { simula } from "./simula.ts";
import { wrapping } from "./wrapping.ts";

const basics: Extension = [
  lintGutter(),
  lineNumbers(),
  wrapping,
  history(),
  bracketMatching(),
  indentOnInput(),
  indentUnit.of("   "),
  syntaxHighlighting(classHighlighter),
  // Mod-Enter belongs to the page, where it runs the program.
  keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, ...searchKeymap, ...lintKeymap, indentWithTab]),
  EditorView.contentAttributes.of({ "aria-label": "Source", "aria-describedby": "keys" }),
];

/** Edits the files of a program, one at a time, as chosen in a menu. */
export class Editor {
  private readonly view: EditorView;
  /** Each file keeps its own history and marks. The entry of the shown file may be behind the view. */
  private states = new Map<string, EditorState>();
  private shown = "";

  constructor(parent: HTMLElement, private readonly menu: HTMLSelectElement, private readonly onEdit: () => void) {
    this.view = new EditorView({ parent });
    menu.addEventListener("change", () => this.show(menu.value));
  }

  load(files: Record<string, string>, main: string): void {
    const listener = EditorView.updateListener.of((update) => update.docChanged && this.onEdit());
    this.states = new Map(
      Object.entries(files).map(([name, doc]) => [name, EditorState.create({ doc, extensions: [basics, listener, name.endsWith(".sim") ? simula : []] })]),
    );
    this.menu.replaceChildren(...Object.keys(files).map((name) => new Option(name, name)));
    this.menu.disabled = this.states.size === 1;
    this.shown = "";
    this.show(main);
  }

  files(): Record<string, string> {
    this.keepShown();
    return Object.fromEntries([...this.states].map(([name, state]) => [name, state.doc.toString()]));
  }

  has(file: string): boolean {
    return this.states.has(file);
  }

  mark(marks: Mark[]): void {
    for (const [name, kept] of this.states) {
      const state = name === this.shown ? this.view.state : kept;
      const diagnostics = marks.filter(({ file }) => file === name).map((mark) => diagnosticOf(mark, state));
      const marking = state.update(setDiagnostics(state, diagnostics));
      if (name === this.shown) this.view.dispatch(marking);
      else this.states.set(name, marking.state);
    }
  }

  /** Scrolls to a place, and leaves the cursor where it is. */
  reveal(place: Place): void {
    this.show(place.file);
    this.view.dispatch({ effects: EditorView.scrollIntoView(offsetOf(this.view.state.doc, place), { y: "center" }) });
  }

  goTo(place: Place): void {
    this.reveal(place);
    this.view.dispatch({ selection: { anchor: offsetOf(this.view.state.doc, place) } });
    this.view.focus();
  }

  private show(name: string): void {
    const state = this.states.get(name);
    if (!state || name === this.shown) return;
    this.keepShown();
    this.menu.value = this.shown = name;
    this.view.setState(state);
    this.view.dispatch({ effects: EditorView.scrollIntoView(state.selection.main.head, { y: "center" }) });
  }

  private keepShown(): void {
    if (this.shown) this.states.set(this.shown, this.view.state);
  }
}

/** Vistula counts characters where CodeMirror counts UTF-16 units. */
function offsetOf(doc: Text, { line, column }: Place): number {
  if (line < 1 || line > doc.lines) return doc.length;
  const { from, text } = doc.line(line);
  return from + [...text].slice(0, column - 1).join("").length;
}

function diagnosticOf(mark: Mark, state: EditorState): Diagnostic {
  const from = offsetOf(state.doc, mark);
  const to = mark.length ? offsetOf(state.doc, { ...mark, column: mark.column + mark.length }) : (state.wordAt(from)?.to ?? from);
  return { from, to, message: mark.message, severity: mark.severity === "note" ? "info" : mark.severity };
}
