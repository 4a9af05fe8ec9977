import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";

/** Deeper indentation would leave a phone no room for the rest of the line. */
const maxHang = 18;

const hanging = new MatchDecorator({
  regexp: /^( *).+/g,
  decorate(add, from, _to, [, indentation = ""]) {
    add(from, from, Decoration.line({ attributes: { style: `--hang: ${Math.min(indentation.length + 2, maxHang)}ch` } }));
  },
});

/** Wraps long lines. The rest of a line hangs under its start, so that the block structure still shows. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      decorations: hanging.createDeco(view),
      update(update) {
        if (update.docChanged || update.viewportChanged) this.decorations = hanging.createDeco(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
];
