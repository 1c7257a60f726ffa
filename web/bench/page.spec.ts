// Figures for `cargo xtask bench`: typing and loading. Nothing here passes or fails on time.

import { deflateSync } from "node:zlib";
import { LESSON } from "../tests/support/course";
import { expect, test } from "../tests/support/cradle";
import { firstLoadKilobytes } from "../tests/support/loading";

const figure = (name, value) => console.log(`figure ${name} ${value}`);

/** Runs in the page. It times each key until the panes have been changed and laid out, and until they are painted. */
function watchKeystrokes() {
  window.keystrokes = [];
  let pressed = 0;
  addEventListener("keydown", () => (pressed = performance.now()), true);
  const changes = new MutationObserver(async () => {
    const start = pressed;
    pressed = 0;
    if (!start) return;
    // The panes are updated in a chain of microtasks. Reading a size forces layout.
    for (let turn = 0; turn < 50; turn++) await undefined;
    const elapsed = () => document.body.offsetHeight && performance.now() - start;
    let updated = elapsed();
    const late = new MutationObserver(() => (updated = elapsed()));
    late.observe(document.querySelector(".panes"), { subtree: true, childList: true, characterData: true });
    await new Promise(requestAnimationFrame);
    await window.cradleBridge.yieldToBrowser();
    late.disconnect();
    window.keystrokes.push({ updated, painted: performance.now() - start });
  });
  changes.observe(document.activeElement, { subtree: true, childList: true, characterData: true });
}

/** Types a digit and deletes it, where the cursor is. */
async function timeKeystrokes(cradle, name) {
  const { page } = cradle;
  await page.evaluate(watchKeystrokes);
  for (let count = 1; count <= 200; count++) {
    await page.keyboard.press(count % 2 ? "7" : "Backspace");
    await page.waitForFunction((wanted) => window.keystrokes.length === wanted, count, { polling: 40 });
  }
  await expect(cradle.narration).toContainText("Next:");
  const keystrokes = await page.evaluate(() => window.keystrokes);
  for (const moment of ["updated", "painted"]) {
    const delays = keystrokes.map((keystroke) => keystroke[moment]).sort((a, b) => a - b);
    figure(`keystroke-${name}-${moment}-ms`, delays[190]);
    figure(`keystroke-${name}-${moment}-median-ms`, delays[100]);
  }
}

const STATEMENT = "IF a > b\nc = (a + b) * 3 - c / 2\nELSE\nWRITE(a - 1)\nENDIF\n";

test("typing in a grammar of 40 rules", async ({ cradle, page }) => {
  test.setTimeout(600_000);
  await cradle.open({ code: `PROGRAM\nVAR a, b, c\nBEGIN\n${STATEMENT.repeat(9)}WRITE(c)\nEND.` });
  await cradle.view("Grammar");
  await cradle.press("Edit this compiler");
  await cradle.view("Parse trace");
  await cradle.press("Download");
  const tiny = (await cradle.download(page.getByRole("button", { name: /\.grammar/ }))).toString();
  await cradle.press("Close");
  const added = Array.from({ length: 40 - tiny.match(/::=/g).length }, (_, index) => `Extra${index}`);
  const rules = added.map((name) => `${name} ::= '${name}' Condition { CALL WRITE }\n`).join("");
  // The cursor ends in the action that loads a number, so that each key changes the listing.
  const [before, after] = (tiny.replace("If |", `If | ${added.join(" | ")} |`) + rules).split("MOV AX, <n>");
  await cradle.grammar.click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(after);
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.insertText(`${before}MOV AX, <n>`);
  await timeKeystrokes(cradle, "grammar");
});

for (const [name, times] of [
  ["1", 1],
  ["10", 10],
  ["optimised", 1],
]) {
  test(`typing in ${200 * times} lines: ${name}`, async ({ cradle, page }) => {
    test.setTimeout(600_000);
    // Forty of these are the 200 lines that the target was set on.
    await cradle.open();
    if (name === "optimised") {
      await cradle.press("Optimised");
      await expect(page.locator(".savings")).toBeVisible();
    }
    await cradle.paste(`PROGRAM\nVAR a, b, c\nBEGIN\n${STATEMENT.repeat(40 * times)}END.`);
    // The cursor goes after the 1 of the last WRITE, where a digit keeps the program valid.
    for (const key of ["ArrowUp", "ArrowUp", "End", "ArrowLeft"]) await page.keyboard.press(key);
    await timeKeystrokes(cradle, name);
  });
}

test("the first load", async ({ browser }) => {
  const times = [];
  for (let round = 0; round < 5; round++) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.goto(process.env.CRADLE_URL, { waitUntil: "commit" });
    const usable = () => document.querySelector(".assembly .current") && performance.now();
    times.push(await (await page.waitForFunction(usable)).jsonValue());
    await page.close();
  }
  figure("usable-ms", times.sort((a, b) => a - b)[2]);
  figure("first-load-kb", await firstLoadKilobytes(await browser.newPage({ serviceWorkers: "block" })));
});

test("the later downloads", async ({ browser }) => {
  const load = async (query, ready) =>
    firstLoadKilobytes(await browser.newPage({ serviceWorkers: "block" }), query, ready);
  const lesson = deflateSync(JSON.stringify({ lesson: LESSON })).toString("base64url");
  figure("embed-kb", await load(`?embed=1#share=1.${lesson}`, ".lesson table"));
  figure("extras-kb", await load("?lang=xodo"));
});
