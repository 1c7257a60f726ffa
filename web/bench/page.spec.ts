// Figures for `cargo xtask bench`: typing and loading. Nothing here passes or fails on time.

import { gzipSync } from "node:zlib";
import { expect, test } from "../tests/support/cradle";

const figure = (name, value) => console.log(`figure ${name} ${value}`);

for (const times of [1, 10]) {
  test(`typing in ${200 * times} lines`, async ({ cradle, page }) => {
    const statement = "IF a > b\nc = (a + b) * 3 - c / 2\nELSE\nWRITE(a - 1)\nENDIF\n";
    await cradle.open();
    await cradle.paste(`PROGRAM\nVAR a, b, c\nBEGIN\n${statement.repeat(40 * times)}END.`);
    // The cursor goes after the 1 of the last WRITE, where a digit keeps the program valid.
    for (const key of ["ArrowUp", "ArrowUp", "End", "ArrowLeft"]) await page.keyboard.press(key);
    await page.evaluate(() => {
      window.delays = [];
      addEventListener("keydown", () => (window.pressed = performance.now()), true);
      window.cradleBridge.Editor.prototype.setProblems = new Proxy(window.cradleBridge.Editor.prototype.setProblems, {
        apply(original, editor, parameters) {
          // The panes are updated in microtasks, which all run before this message. Reading a size forces layout.
          window.cradleBridge.yieldToBrowser().then(() => {
            if (window.pressed && document.body.offsetHeight) window.delays.push(performance.now() - window.pressed);
            window.pressed = undefined;
          });
          return original.apply(editor, parameters);
        },
      });
    });
    for (let count = 1; count <= 200; count++) {
      await page.keyboard.press(count % 2 ? "7" : "Backspace");
      await page.waitForFunction((wanted) => window.delays.length === wanted, count);
      await page.waitForTimeout(40);
    }
    await expect(cradle.narration).toContainText("Next:");
    const delays = (await page.evaluate(() => window.delays)).sort((a, b) => a - b);
    figure(`keystroke-${times}-ms`, delays[190]);
    figure(`keystroke-${times}-median-ms`, delays[100]);
  });
}

test("the first load", async ({ browser }) => {
  const times = [];
  let bodies = [];
  for (let round = 0; round < 5; round++) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    bodies = [];
    page.on("response", (response) => bodies.push(response.body()));
    await page.goto(process.env.CRADLE_URL, { waitUntil: "commit" });
    const usable = () => document.querySelector(".assembly .current") && performance.now();
    times.push(await (await page.waitForFunction(usable)).jsonValue());
    await page.waitForLoadState("networkidle");
    bodies = await Promise.all(bodies);
    await page.close();
  }
  figure("usable-ms", times.sort((a, b) => a - b)[2]);
  figure("first-load-kb", bodies.reduce((sum, body) => sum + gzipSync(body, { level: 9 }).length, 0) / 1000);
});
