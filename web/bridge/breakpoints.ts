// Breakpoints in the line-number gutter. They move with their lines as the text is edited.

import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView, GutterMarker, gutterLineClass, lineNumbers } from "@codemirror/view";

class Breakpoint extends GutterMarker {
  override elementClass = "breakpoint";
}

const toggleEffect = StateEffect.define<number>();

const field = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, transaction) {
    if (!transaction.docChanged && !transaction.effects.some((effect) => effect.is(toggleEffect))) return before;
    const { doc } = transaction.state;
    const starts = new Set<number>();
    for (const cursor = before.iter(); cursor.value; cursor.next()) {
      const { from, to } = transaction.startState.doc.lineAt(cursor.from);
      let isGone = false;
      transaction.changes.iterChangedRanges((start, end) => {
        isGone ||= start < end && start <= from && to <= end;
      });
      if (!isGone) starts.add(doc.lineAt(transaction.changes.mapPos(from, 1)).from);
    }
    for (const effect of transaction.effects) {
      if (effect.is(toggleEffect) && !starts.delete(effect.value)) starts.add(effect.value);
    }
    return RangeSet.of(
      [...starts].map((start) => new Breakpoint().range(start)),
      true,
    );
  },
  provide: (self) => gutterLineClass.from(self),
});

function toggle(view: EditorView, position: number): boolean {
  view.dispatch({ effects: toggleEffect.of(view.state.doc.lineAt(position).from) });
  return true;
}

/** Alt+B or F9, as in `web/src/keys.rs`. A keymap would miss the first on a Mac, where it types ∫. */
function isShortcut(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return false;
  return event.altKey ? ["b", "B", "∫"].includes(event.key) : event.key === "F9";
}

export const breakpoints: Extension = [
  field,
  lineNumbers({ domEventHandlers: { click: (view, line) => toggle(view, line.from) } }),
  EditorView.domEventHandlers({
    keydown: (event, view) => isShortcut(event) && toggle(view, view.state.selection.main.head),
  }),
];

export function breakpointsChanged(before: EditorState, after: EditorState): boolean {
  return before.field(field) !== after.field(field);
}

/** The numbers of the lines that have a breakpoint, from 1. */
export function breakpointLines(state: EditorState): Uint32Array {
  const lines: number[] = [];
  for (const cursor = state.field(field).iter(); cursor.value; cursor.next()) {
    lines.push(state.doc.lineAt(cursor.from).number);
  }
  return Uint32Array.from(lines);
}
