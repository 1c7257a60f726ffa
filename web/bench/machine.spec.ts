// Figures for `cargo xtask bench`, taken on the real page. Nothing here passes or fails on time.

import { readFileSync } from "node:fs";
import { expect, test } from "../tests/support/cradle";

const figure = (name, value) => console.log(`figure ${name} ${value}`);

/** Runs the open program to its end. Gives the seconds that took, and the longest frame in milliseconds. */
async function timedRun(cradle, input, answer) {
  if (input) {
    await cradle.press("Run");
    await cradle.pane("Console").getByRole("textbox").fill(input);
  }
  const go = input ? cradle.page.locator(".prompt button") : cradle.button("Run");
  const run = await go.evaluate(async (button) => {
    const start = performance.now();
    let [last, longest] = [start, 0];
    button.click();
    while (!document.querySelector(".narration").textContent.startsWith("Halted")) {
      await new Promise(requestAnimationFrame);
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }
    return { seconds: (last - start) / 1000, longest };
  });
  await expect(cradle.screen).toHaveText(`${input}\n${answer}\n`);
  return run;
}

async function medianSeconds(cradle, input, answer) {
  const times = [];
  for (let round = 0; round < 3; round++) {
    times.push((await timedRun(cradle, input, answer)).seconds);
    await cradle.press("Restart");
  }
  return times.sort((a, b) => a - b)[1];
}

/** A watch stops the run when its variable changes, so the program is given one that never does. */
const WITH_AN_IDLE_VARIABLE = {
  tiny: (code) => code.replace("VAR ", "VAR idle, "),
  xodo: (code) => code.replace("var inteiro : ", "var inteiro : idle, "),
  asm: (code) => `${code}\nidle dw 0\n`,
};

for (const row of process.env.CRADLE_BENCH_WORKLOADS.split("\n")) {
  const [id, path, lang, target, input, answer] = row.split("\t");
  const code = readFileSync(path, "utf8");
  test(`the speed of ${id}`, async ({ cradle }) => {
    test.setTimeout(600_000);
    await cradle.open({ lang, target, code });
    figure(`page-seconds-${id}`, await medianSeconds(cradle, input, answer));
  });
  if (target !== "8086") continue;
  test(`the speed of ${id} with a watch set`, async ({ cradle, page }) => {
    test.setTimeout(600_000);
    await cradle.open({ lang, target, code: WITH_AN_IDLE_VARIABLE[lang](code) });
    await page
      .locator(".variable")
      .getByText(/^idle$/i)
      .click();
    await cradle.press("Watch");
    figure(`watched-seconds-${id}`, await medianSeconds(cradle, input, answer));
  });
}

test("a long run, and seeking in it", async ({ cradle, page }) => {
  test.setTimeout(600_000);
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...all) => {
      const result = await instantiate(...all);
      window.wasmMemory ??= result.instance.exports.memory;
      return result;
    };
  });
  await cradle.open({ code: readFileSync(process.env.CRADLE_BENCH_PROGRAM, "utf8") });
  figure("page-frame-ms", (await timedRun(cradle, "20", "3245")).longest);

  const slowestSeek = await page.getByRole("slider", { name: "Timeline" }).evaluate(async (slider) => {
    const steps = Number(slider.ariaValueText.replace(/\D/g, ""));
    let slowest = 0;
    for (let index = 1; index <= 100; index++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      slider.value = ((index * 61_803_399) % 100_000_000) / steps;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      // The panes are updated in microtasks, which all run before this message.
      await window.cradleBridge.yieldToBrowser();
      slowest = Math.max(slowest, performance.now() - start);
    }
    return slowest;
  });
  figure("page-seek-ms", slowestSeek);
  figure("page-memory-mib", await page.evaluate(() => window.wasmMemory.buffer.byteLength / 2 ** 20));
});
