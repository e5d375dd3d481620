/** CodeMirror, in a chunk of its own that only pages with cells download. */

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

/** Returns a function that replaces the code. Tab is left alone, so that the keyboard can leave. */
export function createEditor(parent: HTMLElement, code: string, run: () => unknown, onEdit: (code: string) => void) {
  const runs = () => {
    run();
    return true;
  };
  parent.replaceChildren();
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      keymap.of([
        { key: "Mod-Enter", run: runs },
        { key: "Shift-Enter", run: runs },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      history(),
      python(),
      indentUnit.of("    "),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Python code" }),
      EditorView.updateListener.of((update) => update.docChanged && onEdit(update.state.doc.toString())),
    ],
  });
  return (insert: string) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}
