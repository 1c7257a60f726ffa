// CodeMirror, with no knowledge of any language. Positions are in UTF-16 code units.

import {
  history,
  historyKeymap,
  indentLess,
  indentMore,
  insertNewlineKeepIndent,
  standardKeymap,
} from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { breakpointLines, breakpoints, breakpointsChanged } from "./breakpoints";
import { marks } from "./marks";

const colours = marks();
const highlights = marks();
const label = new Compartment();

export class Editor {
  private readonly view: EditorView;
  private label: Extension = [];

  constructor(
    parent: HTMLElement,
    private readonly onText: (text: string) => void,
    private readonly onBreakpoints: (lines: Uint32Array) => void,
  ) {
    this.view = new EditorView({ parent, state: this.stateFor("") });
  }

  /** Shows another document, with a history and breakpoints of its own. */
  open(text: string): void {
    this.view.setState(this.stateFor(text));
  }

  setLabel(text: string): void {
    this.label = EditorView.contentAttributes.of({ "aria-label": text, tabindex: "0" });
    this.view.dispatch({ effects: label.reconfigure(this.label) });
  }

  setColours(triples: Uint32Array, classes: string[]): void {
    this.view.dispatch({ effects: colours.set({ triples, classes }) });
  }

  setHighlights(triples: Uint32Array, classes: string[]): void {
    this.view.dispatch({ effects: highlights.set({ triples, classes }) });
  }

  /** Each triple is a start, an end, and 1 for an error or 0 for a warning. */
  setProblems(triples: Uint32Array, messages: string[]): void {
    const problems = messages.map((message, index): Diagnostic => {
      const [from = 0, to = 0, isError] = triples.subarray(3 * index);
      return { from: this.clamp(from), to: this.clamp(to), severity: isError ? "error" : "warning", message };
    });
    this.view.dispatch(setDiagnostics(this.view.state, problems));
  }

  reveal(position: number): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(this.clamp(position), { yMargin: 40 }) });
  }

  moveCursor(position: number): void {
    this.view.dispatch({ selection: { anchor: this.clamp(position) }, scrollIntoView: true });
    this.view.focus();
  }

  private clamp(position: number): number {
    return Math.min(position, this.view.state.doc.length);
  }

  private stateFor(doc: string): EditorState {
    return EditorState.create({
      doc,
      extensions: [
        history(),
        breakpoints,
        colours.extension,
        highlights.extension,
        label.of(this.label),
        // Tab is left to move the focus, so that the keyboard is never trapped here.
        keymap.of([
          { key: "Enter", run: insertNewlineKeepIndent },
          { key: "Mod-]", run: indentMore },
          { key: "Mod-[", run: indentLess },
          ...standardKeymap,
          ...historyKeymap,
        ]),
        EditorView.updateListener.of((update) => this.report(update)),
      ],
    });
  }

  private report(update: ViewUpdate): void {
    if (update.docChanged) this.onText(update.state.doc.toString());
    if (breakpointsChanged(update.startState, update.state)) this.onBreakpoints(breakpointLines(update.state));
  }
}
