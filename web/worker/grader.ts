// A worker that grades answers for web/bridge/lazy/crew.ts. It starts the page's own WebAssembly, which finds that it has no
// window: see web/src/marking/crew.rs. The first message is a lesson, and each later one a task. A reply of `undefined`
// says that the worker can do no more.

type Respond = (message: string) => string | undefined;

const giveUp = (): void => postMessage(undefined);

const started = new Promise<Respond>((respondWith) => {
  Object.assign(globalThis, { cradleBridge: { respondWith, showCrash: giveUp } });
});

addEventListener("cradle-failed", giveUp);
addEventListener("message", async ({ data }: MessageEvent<string>) => postMessage((await started)(data)));
import(new URL("start.js", import.meta.url).href).catch(giveUp);

export {};
