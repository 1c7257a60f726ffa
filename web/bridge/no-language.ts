// Stands in for `@codemirror/language` and its parser, which CodeMirror's commands and completion import. Cradle's
// compilers do the parsing, and leaving those out saves 13 KB of the first load.

import { type EditorState, Facet } from "@codemirror/state";

const INDENT = "  ";

export const indentUnit = Facet.define<string, string>({ combine: () => INDENT });

export function getIndentUnit(): number {
  return INDENT.length;
}

export function indentString(_state: EditorState, columns: number): string {
  return " ".repeat(columns);
}

function unused(): never {
  throw new Error("Cradle's editor has no syntax tree");
}

export {
  unused as getIndentation,
  unused as IndentContext,
  unused as matchBrackets,
  unused as NodeProp,
  unused as syntaxTree,
};
