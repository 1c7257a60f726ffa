// Shares a class's answers among workers, one for each core. Each runs web/worker/grader.ts.

/** Each holds its own copy of the page's WebAssembly. */
const MOST_WORKERS = 6;

/** It is given a result, and says whether more are wanted. */
export type Accept = (result: string) => boolean;

/** Resolves when no worker can do more. One that fails leaves its task without a result. */
export async function shareOut(lesson: string, tasks: string[], accept: Accept): Promise<void> {
  const left = [...tasks].reverse();
  const work = async (): Promise<void> => {
    const worker = new Worker(new URL("../grader.js", import.meta.url), { type: "module" });
    let reply = await ask(worker, lesson);
    while (reply !== undefined && left.length > 0) {
      reply = await ask(worker, left.pop());
      if (reply !== undefined && !accept(reply)) left.length = 0;
    }
    worker.terminate();
  };
  const workers = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS, left.length);
  await Promise.allSettled(Array.from({ length: workers }, work));
}

function ask(worker: Worker, message: string | undefined): Promise<string | undefined> {
  return new Promise((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<string | undefined>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.postMessage(message);
  });
}
