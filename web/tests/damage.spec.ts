// Links made at random, many of them damaged, and then random moves. CRADLE_FUZZ multiplies them and changes the seed.

import { readdirSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "./support/cradle";

const TIMES = Number(process.env.CRADLE_FUZZ ?? 1);
const LANGUAGES = new URL("../../compiler-core/src/languages/", import.meta.url);
const LESSON = readFileSync(new URL("../../lessons/tests/fixtures/lesson-v1.md", import.meta.url), "utf8");
const EXAMPLES = readdirSync(LANGUAGES, { recursive: true })
  .filter((path) => /examples.*\./.test(path))
  .sort()
  .map((path) => [path.split(".").pop().replace("xod", "xodo"), readFileSync(new URL(path, LANGUAGES), "utf8")]);

let seed = TIMES;
function below(count) {
  seed = (seed * 48271) % 2147483647;
  return seed % count;
}
const pick = (choices) => choices[below(choices.length)];
const sometimes = (odds) => below(odds) === 0;
const place = () => pick([0, 1, below(50), below(400), below(5000), 2 ** 32 - 1]);

function damage(text) {
  const noise = pick(["", "é😀", "\r", "\0", '"', "`", "\ufeff"]);
  return text.slice(0, below(text.length + 1)) + noise + text.slice(below(text.length + 1));
}

function randomLink(languages) {
  const [language, text] = pick(EXAMPLES);
  const file = () => ({ name: pick(["", "a", "a.b.c", ".", "é"]), text: sometimes(2) ? damage(text) : text });
  const json = JSON.stringify({
    language: sometimes(3) ? pick(languages) : language,
    files: Array.from({ length: pick([0, 1, 1, 1, 1, 2, 40]) }, file),
    asPrinted: sometimes(3),
    tasm: sometimes(3),
    optimize: sometimes(2),
    startValues: { [pick(["A", "N", "", "V"])]: pick([1, -1, 9e15]) },
    input: pick(["", "3\n4\n5\n", "x", "\0é\n"]),
    event: sometimes(3) ? place() : null,
    step: place() % 100_000,
    lesson: sometimes(4) ? pick([LESSON, damage(LESSON)]) : null,
    lessonStep: place(),
  });
  const packed = deflateSync(sometimes(10) ? damage(json) : json).toString("base64url");
  return `share=1.${sometimes(15) ? damage(packed) : packed}`;
}

test("no link crashes the page", async ({ cradle, page }) => {
  test.setTimeout(60_000 * TIMES);
  await cradle.open({ lang: "xodo" });
  const options = page.getByRole("combobox", { name: "Language" }).locator("option");
  const languages = await options.evaluateAll((all) => all.map((option) => option.value));
  for (let count = 0; count < 40 * TIMES; count++) {
    const link = randomLink(languages);
    await page.evaluate((fragment) => {
      localStorage.clear();
      location.hash = fragment;
      return new Promise((resolve) => setTimeout(resolve, 40));
    }, link);
    for (let move = 0; move < 3; move++) await page.keyboard.press(pick(["F8", "Shift+F8", "F10", "F7", "Shift+F2"]));
    await page.evaluate((index) => {
      const targets = document.querySelectorAll("[role=tab], [data-link]");
      targets[index % targets.length].dispatchEvent(new MouseEvent("click", { bubbles: true }));
    }, below(1000));
    expect(cradle.faults, link).toEqual([]);
  }
});
