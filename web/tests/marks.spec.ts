// From writing a lesson to its sheet of marks.

import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { answerTwo, drop, LESSON, SQUARE, zipOf } from "./support/course";
import { expect, test } from "./support/cradle";

const NINE = "PROGRAM BEGIN WRITE(9) END.";
const violations = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => [id, nodes[0].html]);

test("a lesson has an introduction, a table, a picture and options with reasons", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "l.md": LESSON.replace("square |", "<b>square</b> |") });
  const card = cradle.pane("Lesson");
  await expect(card.getByRole("cell", { name: "<b>square</b>" })).toBeVisible();
  await expect(card.getByRole("img", { name: "A dot" })).toHaveJSProperty("naturalWidth", 1);
  await card.getByRole("radio", { name: "The sum" }).check();
  await cradle.press("Check");
  await expect(card).toContainText("A sum has to wait");
  expect(await violations(page)).toEqual([]);

  await cradle.press("Next");
  await expect(card).not.toContainText("TINY has no sign");
  await cradle.paste(NINE);
  await cradle.press("Check");
  await expect(card).toContainText("a hidden check failed");
  await expect(card).not.toContainText("12321");

  await cradle.openFiles({ "l.md": LESSON.replace("cradle-lesson: 2\nid: powers", "cradle-lesson: 1") });
  await expect(card).toContainText("| Power | Written |");
  await expect(card.locator("table, img")).toHaveCount(0);
});

test("Share says which copy it gives out, and gives that", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "l.md": LESSON });
  await expect(cradle.pane("Lesson")).toBeVisible();
  await cradle.press("Share");
  const secrets = async () => {
    const [, data] = (await page.getByRole("textbox", { name: "Link" }).inputValue()).split("#share=1.");
    const scene = data ? inflateSync(Buffer.from(data, "base64url")).toString() : "";
    return ["Powers", "WRITE(n * n)", "12321"].map((text) => scene.includes(text));
  };
  for (const [copy, said, held] of [
    [undefined, "no hidden checks and no solutions", [true, false, false]],
    ["solutions", "the solutions, but no hidden checks", [true, true, false]],
    ["whole", "can read its solutions", [true, true, true]],
  ]) {
    if (copy) await cradle.choose("The copy to give out", copy);
    await expect(page.getByRole("dialog")).toContainText(said);
    await expect.poll(secrets).toEqual(held);
  }
});

test("what a student hands in is marked beside a class's zip, and opens in the debugger", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "l.md": LESSON });
  await answerTwo(page, page);
  await cradle.press("Next", 2);
  await page.getByRole("textbox", { name: "Your answer" }).fill("3");
  await expect(cradle.button("Check")).toBeHidden();
  await cradle.press("Hand in");
  await expect(cradle.pane("Lesson")).toContainText("answered 3 of 4");
  await cradle.press("Download my answers");
  await expect(cradle.pane("Lesson")).toContainText("Type your name first");
  await page.getByRole("textbox", { name: "Your full name" }).fill("<i>Ã</i>");
  const handedIn = await cradle.download(cradle.button("Download my answers"));

  const zip = zipOf({
    "B_2_assignsubmission_file/square.tiny": NINE,
    "C_3_assignsubmission_file/square.tiny": "PROGRAM BEGIN WHILE 1 ENDWHILE END.",
    "C_3_assignsubmission_file/notes.pdf": "%PDF",
  });
  await drop(page, { "class.zip": zip, "a.json": handedIn });
  await expect(page.getByRole("dialog")).toContainText("Files: 4");
  await drop(page, { "l.md": LESSON });
  await expect(page.getByRole("rowheader")).toHaveText(["<i>Ã</i>", "B", "C"]);
  await expect(page.locator(".stumbles li").first()).toContainText("square, check 2 · students: 2");
  await expect(page.locator(".left-over")).toContainText("notes.pdf");
  expect(await violations(page)).toEqual([]);
  const sheet = await cradle.download(cradle.button("Download the CSV"));
  expect(sheet.toString()).toBe(
    "\ufeffstudent,order,square,cube,guess,total\r\n<i>Ã</i>,1,2,,0.5,70\r\nB,,1,,,20\r\nC,,0,,,0\r\n",
  );

  await cradle.press("B · square: 1");
  await expect(cradle.editor).toHaveText(NINE);
  await expect(page.getByRole("note")).toContainText("given [-111]");
  await cradle.press("Back to the marks");
  await cradle.press("<i>Ã</i> · square: 2");
  await expect(cradle.editor).toHaveText(SQUARE);
});

test("an answer runs on the input that it failed on", async ({ cradle, page }) => {
  await cradle.open();
  await drop(page, { "l.md": LESSON, "class.zip": zipOf({ "B-square.tiny": SQUARE.replace("n * n", "n + 6") }) });
  await cradle.press("B · square: 1");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("-111\n-105\n");
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(".work.")))).toEqual([]);
});

test("a zip with nothing to grade says so", async ({ cradle, page }) => {
  await cradle.open();
  await drop(page, { "l.md": LESSON, "class.zip": zipOf({ "__MACOSX/._a": "" }) });
  await expect(page.getByRole("alert")).toContainText("nothing to grade");
});

test("the students' link leaves out what the author has typed, unless that is asked for", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "l.md.txt": LESSON });
  await answerTwo(page, page);
  await cradle.press("Share");
  const shared = async () => {
    const [, data] = (await page.getByRole("textbox", { name: "Link" }).inputValue()).split("#share=1.");
    const scene = data ? inflateSync(Buffer.from(data, "base64url")).toString() : "{}";
    return [JSON.parse(scene).lessonStep, scene.includes("WRITE(n * n)")];
  };
  await expect.poll(shared).toEqual([1, false]);
  await page.getByRole("checkbox", { name: "what is in the editor" }).check();
  await expect.poll(shared).toEqual([1, true]);
});

const STUDENTS = [..."ABCDEFGHIJKLMNOP"];
const SLOW_CLASS = zipOf(
  Object.fromEntries(
    STUDENTS.map((name, index) => [
      `${name}-square.tiny`,
      index % 2 ? SQUARE : "PROGRAM BEGIN WHILE 1 WRITE(1) ENDWHILE END.",
    ]),
  ),
);
const SLOW_MARKS = STUDENTS.map((_, index) => (index % 2 ? "2" : "0"));

test("a slow class is shared among workers", async ({ cradle, page }) => {
  await page.addInitScript(() => {
    window.results = 0;
    window.Worker = class extends Worker {
      constructor(...settings) {
        super(...settings);
        this.addEventListener("message", ({ data }) => data && window.results++);
      }
    };
  });
  await cradle.open();
  await drop(page, { "l.md": LESSON, "class.zip": SLOW_CLASS });
  await expect(page.locator(".marks button")).toHaveText(SLOW_MARKS, { timeout: 60_000 });
  expect(await page.evaluate(() => window.results)).toBeGreaterThan(0);
});

test("where workers cannot start, the page marks it alone", async ({ cradle, page }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(address, options) {
        super(new URL("missing.js", address), options);
      }
    };
  });
  await cradle.open();
  await drop(page, { "l.md": LESSON, "class.zip": SLOW_CLASS });
  await expect(page.locator(".marks button")).toHaveText(SLOW_MARKS, { timeout: 60_000 });
  cradle.faults.splice(0);
});

test("a hand-in that was saved again with a byte-order mark is still one", async ({ cradle, page }) => {
  await cradle.open();
  await drop(page, { "a.json": `\ufeff${readFileSync("../lessons/tests/fixtures/hand-in-v1.json", "utf8")}` });
  await expect(page.getByRole("dialog")).toContainText("Files: 1");
});
