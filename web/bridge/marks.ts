// Colours, tints and highlights. The compiler works them out; this only draws those in view.

import { type Extension, type Range, StateEffect } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

/** Triples of start, end and an index into `classes`. An empty range marks its whole line. */
export interface Layer {
  triples: Uint32Array;
  classes: string[];
}

export interface Marks {
  /** Gives the effect that draws the layer, unless the view looks like that already. */
  set: (view: EditorView, layer: Layer) => StateEffect<null> | undefined;
  extension: Extension;
}

export function marks(): Marks {
  const redraw = StateEffect.define<null>();
  let latest: Layer = { triples: new Uint32Array(), classes: [] };
  const plugin = ViewPlugin.define(
    (view) => ({
      decorations: draw(view, latest),
      update({ view, changes, docChanged, viewportChanged, transactions }: ViewUpdate): void {
        if (docChanged) {
          this.decorations = this.decorations.map(changes);
        } else if (viewportChanged || transactions.some(({ effects }) => effects.some((effect) => effect.is(redraw)))) {
          this.decorations = draw(view, latest);
        }
      },
    }),
    { decorations: (value) => value.decorations },
  );
  const set = (view: EditorView, layer: Layer): StateEffect<null> | undefined => {
    latest = layer;
    const shown = view.plugin(plugin)?.decorations ?? Decoration.none;
    return listed(shown) === listed(draw(view, layer)) ? undefined : redraw.of(null);
  };
  return { set, extension: plugin };
}

function listed(decorations: DecorationSet): string {
  let text = "";
  for (const cursor = decorations.iter(); cursor.value; cursor.next()) {
    text += `${cursor.from} ${cursor.to} ${cursor.value.spec.class};`;
  }
  return text;
}

function draw(view: EditorView, { triples, classes }: Layer): DecorationSet {
  // A mark grows with what is typed at its end, so that most keys need no second drawing.
  const inline = classes.map((name) => Decoration.mark({ class: name, inclusiveEnd: true }));
  const whole = classes.map((name) => Decoration.line({ class: name }));
  const ranges: Range<Decoration>[] = [];
  for (let at = 0; at < triples.length; at += 3) {
    const from = triples[at] ?? 0;
    const to = Math.min(triples[at + 1] ?? 0, view.state.doc.length);
    const decoration = (from === to ? whole : inline)[triples[at + 2] ?? 0];
    if (decoration && from <= to && to >= view.viewport.from && from <= view.viewport.to) {
      ranges.push(from === to ? decoration.range(view.state.doc.lineAt(from).from) : decoration.range(from, to));
    }
  }
  return Decoration.set(ranges, true);
}
