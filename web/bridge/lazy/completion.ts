// Completes keywords, mnemonics and declared names. The compiler says which there are.

import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";

/** Offering words after one letter would get in the way of every short name. */
const FEWEST_LETTERS = 2;

/** `suggest` gives each word followed by a note on what it is. */
export function completion(suggest: () => string[]): Extension {
  const source = (context: CompletionContext): CompletionResult | null => {
    const word = context.matchBefore(/[\p{L}_][\p{L}\p{N}_]*/u);
    if (!context.explicit && (!word || word.text.length < FEWEST_LETTERS || isInCommentOrText(context))) return null;
    const options = matching(suggest(), word?.text ?? "");
    return { from: word?.from ?? context.pos, options, filter: false };
  };
  return [
    // Nothing is chosen at first, so Enter after a whole word such as END is still a new line.
    autocompletion({ override: [source], selectOnOpen: false, icons: false, interactionDelay: 0 }),
    Prec.high(keymap.of([{ key: "Tab", run: acceptFirst }])),
  ];
}

function matching(pairs: string[], typed: string): Completion[] {
  const options = new Map<string, Completion>();
  for (let at = 0; at < pairs.length; at += 2) {
    const [label = "", detail] = pairs.slice(at, at + 2);
    const isLonger = label.length > typed.length && label.toLowerCase().startsWith(typed.toLowerCase());
    if (isLonger && !options.has(label)) options.set(label, { label, detail });
  }
  return [...options.values()];
}

/** The compiler has coloured them. */
function isInCommentOrText({ view, pos }: CompletionContext): boolean {
  return Boolean(view?.domAtPos(pos - 1).node.parentElement?.closest(".comment, .quoted"));
}

/** With no list open, Tab moves the focus as it always does. */
function acceptFirst(view: EditorView): boolean {
  if (completionStatus(view.state) !== "active") return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}
