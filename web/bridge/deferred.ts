// The parts in `lazy`, which are downloaded when first used. Calls reach them in the order they were made.

import type { Extension } from "@codemirror/state";
import type { Accept } from "./lazy/crew";
import { SHARED_MODULES } from "./shared";

/** A bundle that is wrapped in a function, which is given the modules that it shares with this one. */
interface Sharing<Module> {
  link: (require: (name: string) => object | undefined) => Module;
}

export type Problems = typeof import("./lazy/problems");

interface Parts {
  completion: Sharing<typeof import("./lazy/completion")>;
  crew: typeof import("./lazy/crew");
  problems: Sharing<Problems>;
  markdown: typeof import("./lazy/markdown");
  tree: typeof import("./lazy/tree");
}

/** They lie beside this script, in the folder of its build. */
const FOLDER = new URL("lazy/", (document.currentScript as HTMLScriptElement).src);

const loading: { [Name in keyof Parts]?: Promise<Parts[Name]> } = {};

function load<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  const part = loading[name] ?? import(new URL(`${name}.js`, FOLDER).href);
  loading[name] = part;
  part.catch(() => delete loading[name]);
  return part;
}

export async function loadCompletion(suggest: () => string[]): Promise<Extension> {
  const part = await load("completion");
  return part.link((name) => SHARED_MODULES[name]).completion(suggest);
}

let problems: Promise<Problems> | undefined;

/** It is linked once, since its state belongs to one copy. */
export function loadProblems(): Promise<Problems> {
  problems ??= load("problems").then((part) => part.link((name) => SHARED_MODULES[name]));
  return problems;
}

export function drawMarkdown(host: HTMLElement, markdown: string, address: string | undefined): void {
  if (!markdown && !loading.markdown) return;
  load("markdown").then(
    (part) => host.replaceChildren(...part.render(markdown, address)),
    () => host.replaceChildren(markdown),
  );
}

export function drawTree(host: HTMLElement, nodes: Int32Array, labels: string[]): void {
  void load("tree").then((part) => part.treeIn(host).draw(nodes, labels));
}

export function markTree(host: HTMLElement, mark: string, event: number | undefined, centred: boolean): void {
  void load("tree").then((part) => part.treeIn(host).mark(mark, event, centred));
}

export function commandTree(host: HTMLElement, command: string): void {
  void load("tree").then((part) => part.treeIn(host).command(command));
}

export async function shareOut(lesson: string, tasks: string[], accept: Accept): Promise<void> {
  await (await load("crew")).shareOut(lesson, tasks, accept);
}
