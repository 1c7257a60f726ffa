// The same programs under js-dos, which is DOSBox in WebAssembly, for `cargo xtask bench` to compare the page with.

import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { expect, test } from "@playwright/test";
import { serve } from "../tests/support/server";

const folder = process.env.CRADLE_BENCH_FOLDER;
// Its quickest settings, of those tried: this build has no recompiler.
const SETTINGS = `[cpu]
core=normal
cycles=fixed 100000000
[autoexec]
echo off
mount c .
c:
echo READY
pause
echo BEGUN
P < IN.TXT
echo ENDED
`;

/** In the page: gives the seconds from the start of the program to its end, and all that DOS printed. */
async function timedRun({ settings, program, input }) {
  window.emulators.pathPrefix = "/";
  const dos = await window.emulators.dosboxWorker([
    { dosboxConf: settings, jsdosConf: { version: window.emulators.version } },
    { path: "P.COM", contents: Uint8Array.from(program) },
    { path: "IN.TXT", contents: new TextEncoder().encode(`${input}\r\n`) },
  ]);
  const SPACE = 32;
  const keys = setInterval(() => dos.simulateKeyPress(SPACE), 500);
  let printed = "";
  let start = 0;
  await new Promise((resolve) =>
    dos.events().onStdout((text) => {
      printed += text;
      if (!start && printed.includes("BEGUN")) {
        start = performance.now();
        clearInterval(keys);
      }
      if (printed.includes("ENDED")) resolve();
    }),
  );
  return { seconds: (performance.now() - start) / 1000, printed };
}

for (const row of process.env.CRADLE_BENCH_WORKLOADS.split("\n")) {
  const [id, , , target, input, answer] = row.split("\t");
  if (target !== "8086") continue;
  test(`the speed of ${id} under js-dos`, async ({ page }) => {
    test.setTimeout(600_000);
    const { origin, close } = await serve((path) =>
      path === "/index.html"
        ? '<script src="emulators.js"></script>'
        : readFile(join(folder, "node_modules/emulators/dist", basename(path))).catch(() => null),
    );
    const program = [...(await readFile(join(folder, `${id}.com`)))];
    const times = [];
    for (let round = 0; round < 3; round++) {
      await page.goto(origin);
      const { seconds, printed } = await page.evaluate(timedRun, { settings: SETTINGS, program, input });
      expect(printed).toContain(answer);
      times.push(seconds);
    }
    close();
    console.log(`figure js-dos-seconds-${id} ${times.sort((a, b) => a - b)[1]}`);
  });
}
