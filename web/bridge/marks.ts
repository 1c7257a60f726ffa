// Colours, tints and highlights. The compiler works them out; this only draws those in view.

import { type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

/** Triples of start, end and an index into `classes`. An empty range marks its whole line. */
export interface Layer {
  triples: Uint32Array;
  classes: string[];
}

export interface Marks {
  set: (layer: Layer) => StateEffect<Layer>;
  extension: Extension;
}

export function marks(): Marks {
  const replace = StateEffect.define<Layer>();
  const field = StateField.define<Layer>({
    create: () => ({ triples: new Uint32Array(), classes: [] }),
    update: (layer, transaction) =>
      transaction.effects.reduce((last, effect) => (effect.is(replace) ? effect.value : last), layer),
  });
  const plugin = ViewPlugin.define(
    (view) => ({
      decorations: draw(view, view.state.field(field)),
      update(update: ViewUpdate): void {
        const layer = update.state.field(field);
        if (update.docChanged) {
          this.decorations = this.decorations.map(update.changes);
        } else if (update.viewportChanged || layer !== update.startState.field(field)) {
          this.decorations = draw(update.view, layer);
        }
      },
    }),
    { decorations: (value) => value.decorations },
  );
  return { set: (layer) => replace.of(layer), extension: [field, plugin] };
}

function draw(view: EditorView, { triples, classes }: Layer): DecorationSet {
  const inline = classes.map((name) => Decoration.mark({ class: name }));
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
