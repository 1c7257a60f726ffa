// A student's work in the 4,096 characters that SCORM 1.2 keeps. What does not fit stays in this browser.

import { pack, unpack } from "../bridge/link";

const MOST_CHARACTERS = 4096;

/** As `LessonWork` in the page's Rust. */
interface Work {
  progress: { passed: string[] };
  answers: Record<string, unknown>;
  /** The answers that did not fit. */
  leftOut?: string[];
}

/** Answers that have passed are the first to be left out, and the longest of those. */
export async function suspend(json: string): Promise<{ data: string; isWhole: boolean }> {
  const work: Work = JSON.parse(json);
  const hasPassed = (key: string): number => Number(work.progress.passed.includes(key.replace(/@\d+$/, "")));
  const length = (key: string): number => JSON.stringify(work.answers[key]).length;
  const inOrder = Object.keys(work.answers).sort((a, b) => hasPassed(b) - hasPassed(a) || length(b) - length(a));
  const packed = (): Promise<string | undefined> =>
    pack(JSON.stringify(work)).then(
      (data) => (data.length <= MOST_CHARACTERS ? data : undefined),
      () => undefined,
    );
  let data = await packed();
  for (const key of inOrder) {
    if (data) break;
    delete work.answers[key];
    work.leftOut = [...(work.leftOut ?? []), key];
    data = await packed();
  }
  data ??= await pack(JSON.stringify({ progress: { passed: work.progress.passed }, answers: {}, leftOut: inOrder }));
  return { data, isWhole: !work.leftOut && data === (await packed()) };
}

/** `spare` is the work as this browser last had it. */
export async function resume(data: string, spare: string | null): Promise<{ json: string; isWhole: boolean }> {
  const { leftOut = [], ...work }: Work = JSON.parse(await unpack(data));
  const kept: Work["answers"] = JSON.parse(spare ?? "{}").answers ?? {};
  // Not only those of `leftOut`, which is lost when the lesson is saved from another browser.
  work.answers = { ...kept, ...work.answers };
  return { json: JSON.stringify(work), isWhole: leftOut.every((key) => key in kept) };
}
