import { readFileSync } from "node:fs";
import { expect, test } from "./support/cradle";
import { serve } from "./support/server";

const SQUARES = readFileSync("../lessons/tests/fixtures/lesson-v1.md", "utf8");

test("a lesson goes from its start to a passed exercise", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "squares.md": SQUARES });
  const card = cradle.pane("Lesson");
  await expect(card.locator("strong")).toHaveText("stack");
  await expect(cradle.narration).toContainText("POP BX takes 7");
  await expect(page.locator(".noted").first()).toContainText("n");
  await expect(page.locator(".folded")).toHaveCount(3);

  await cradle.press("Next");
  await card.getByRole("textbox").fill("49");
  await cradle.press("Check");
  await expect(card).toContainText("Right");

  await cradle.press("Next");
  await cradle.type("PROGRAM VAR n BEGIN READ(n) WRITE(4 * n) END.");
  await cradle.press("Check");
  await expect(card).toContainText(/Input: -3.*Expected: -27.*Actual: -12/);
  await cradle.press("Step through this run");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("-3\n-12\n");

  await cradle.press("Previous");
  await cradle.press("Next");
  await expect(cradle.editor).toContainText("4 * n");
  await cradle.type("PROGRAM VAR n BEGIN READ(n) WRITE(n * n * n) END.");
  await cradle.press("Check");
  await expect(card).toContainText("Right");
});

test("the tour is offered once, follows the locale, and is remembered", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.press("Take the tour");
  await cradle.press("Next");
  await page.reload();
  await expect(cradle.pane("Lesson")).toContainText("step 2 of");
  await cradle.press("PT");
  await expect(cradle.pane("Lição")).toContainText(
    readFileSync("../public/lessons/pt-BR/tour.md", "utf8").match(/title: (.*)/)[1],
  );
  await cradle.open({ locale: "en" });
  await expect(cradle.button("Take the tour")).toHaveCount(0);
});

test("version 1 of progress and preferences opens whole", async ({ cradle, page }) => {
  const entries = JSON.parse(readFileSync("tests/fixtures/storage-v1.json", "utf8"));
  await page.addInitScript((all) => {
    for (const [key, value] of Object.entries(all)) localStorage.setItem(key, JSON.stringify(value));
  }, entries);
  await cradle.open({ locale: "en" });
  await expect(page.locator("html[data-theme=dark][data-projector]")).toBeAttached();
  await cradle.openFiles({ "squares.md": SQUARES });
  await expect(cradle.pane("Lesson")).toContainText("step 3 of");
  await expect(cradle.editor).toContainText("my attempt");
  await cradle.press("Lessons");
  await cradle.press("Write a lesson");
  await expect(page.getByRole("textbox", { name: "Text of the lesson" })).toHaveValue("my draft");
});

test("the index lists the course, and every step of it shows", async ({ cradle, page }) => {
  test.slow();
  await cradle.open();
  await cradle.press("Lessons");
  const count = readFileSync("../public/lessons/course.txt", "utf8").match(/^\w/gm).length;
  await expect(page.locator(".course li", { hasText: "passed" })).toHaveCount(count);
  for (let index = 0; index < count; index++) {
    const entry = page.locator(".course button").nth(index);
    await entry.evaluate((button) => button.closest("details").toggleAttribute("open", true));
    await entry.click();
    await expect(cradle.pane("Lesson")).toContainText("step 1 of");
    while (await cradle.button("Next").isVisible()) {
      await expect(page.getByRole("alert")).toHaveCount(0);
      await cradle.press("Next");
    }
    await cradle.press("Finish");
  }
});

test("markup in every field of a lesson shows as text", async ({ cradle, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const fence = (kind, text) => `~~~${kind}\n${text}\n~~~`;
  const lesson = [
    `---\ncradle-lesson: 1\nid: marked\ntitle: ${markup}\nlanguage: xodo\n---`,
    `## ${markup}\n${markup} [go](javascript:alert(1)) ![picture](http://127.0.0.1:1/x.png)\n\n<script>alert(1)</script>`,
    fence(`starter <b>.xod`, `prog A; inicio impcad("${markup}"); fim.`),
    fence("cradle", `exercise: program\nhighlight: ${markup}`),
    fence("check", `input: ${markup}\noutput: <b>${markup}`),
  ];
  await cradle.open();
  await cradle.openFiles({ "marked.md": lesson.join("\n\n") });
  await cradle.press("Check");
  const card = cradle.pane("Lesson");
  await expect(card).toContainText("<script>alert(1)</script>");
  await expect(card).toContainText("[go](javascript:alert(1))");
  expect((await card.textContent()).split(markup)).toHaveLength(7);
  await expect(page.locator("body :is(img, script, a[href^=javascript])")).toHaveCount(0);
});

test("a lesson that cannot be had, or is faulty, says why", async ({ cradle, page }) => {
  const other = await serve(() => SQUARES);
  for (const [lesson, message] of [
    ["nowhere.md", "the file is missing"],
    [`${other.origin}/squares.md`, "CORS"],
    ["javascript:alert(1)", "not a lesson's address"],
    ["manifest.json", "Line 1 of the lesson"],
  ]) {
    await cradle.open({ lesson });
    await expect(page.getByRole("alert")).toContainText(message);
  }
  other.close();
  expect(cradle.faults.splice(0).filter((fault) => !/404|CORS|ERR_FAILED/.test(fault))).toEqual([]);
  await cradle.open({ lesson: "example-course/precedence.md" });
  await expect(cradle.pane("Lesson")).toContainText("Precedence");
});

test("an instructor writes a lesson, sees its faults, and gets a link that carries it", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.press("Lessons");
  await cradle.press("Write a lesson");
  const [text, link] = ["Text of the lesson", "Link"].map((name) => page.getByRole("textbox", { name, exact: true }));
  await text.fill(SQUARES.replace("run until POP BX", "nowhere"));
  await expect(page.getByRole("dialog")).toContainText("Line 20 of the lesson");
  await text.fill(SQUARES);
  await expect(page.getByRole("list", { name: "Preview" }).locator("strong")).toHaveText("stack");
  await expect(page.getByRole("dialog")).toContainText("Every step runs");
  const address = await link.inputValue();
  await page.goto("about:blank");
  await page.goto(address);
  await expect(cradle.pane("Lesson")).toContainText("Squares · step 1 of 4");
});

test("the built site runs no inline script", async ({ cradle, page }) => {
  await cradle.open();
  await page.evaluate(() => document.body.append(Object.assign(document.createElement("script"), { text: "ran = 1" })));
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(cradle.faults.splice(0).join()).toContain("Content Security Policy");
});

test("each step marks its own program, and nothing of the step before", async ({ cradle, page }) => {
  await cradle.open({ lesson: "part-14" });
  await expect(cradle.pane("Lesson")).toContainText("step 1 of");
  for (let step = 0; step < 3; step++) {
    await cradle.press("Next");
    if (await page.locator(".tokens.folded").count()) await cradle.press("Fold or unfold Tokens");
    const text = async (marked) => (await marked.allTextContents()).join("").replaceAll(" ", "");
    await expect(cradle.current("Tokens").first()).toBeVisible();
    const tokens = await text(cradle.current("Tokens").locator(".text"));
    await expect.poll(() => text(cradle.current("Source"))).toBe(tokens);
  }
});

test("prose keeps a list's first number, and reads entities outside code", async ({ cradle, page }) => {
  const prose = "a &lt; b &amp;&#32;c &#xE7; &copyright; &lt;b&gt;no&lt;/b&gt; `&lt;`\n\n3. three\n4. four";
  await cradle.open();
  await cradle.openFiles({ "a.md": `---\ncradle-lesson: 1\ntitle: T\n---\n## Step\n${prose}` });
  await expect(page.locator(".prose p")).toHaveText("a < b & c ç &copyright; <b>no</b> &lt;");
  await expect(page.locator(".prose ol")).toHaveAttribute("start", "3");
});

test("a full stop stays on the line of the link before it", async ({ cradle, page }) => {
  await cradle.open({ lesson: "build-expressions" });
  await expect(page.locator(".telling")).toContainText("reach the listing. Then change");
  const widthsThatPartThem = await page.locator(".prose [data-show]").evaluate((link) => {
    const stop = new Range();
    stop.setStart(link.nextSibling, 0);
    stop.setEnd(link.nextSibling, 1);
    const isParted = (width) => {
      link.closest("p").style.width = `${width}px`;
      return stop.getBoundingClientRect().left < link.getBoundingClientRect().left;
    };
    return Array.from({ length: 150 }, (_, index) => 150 + index).filter(isParted);
  });
  expect(widthsThatPartThem).toEqual([]);
});
