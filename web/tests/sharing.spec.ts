import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { Cradle, expect, test } from "./support/cradle";
import { serve, siteFile } from "./support/server";

const LINK_V1 = readFileSync("tests/fixtures/link-v1.txt", "utf8").trim();
const fragment = (json) => `#share=1.${deflateSync(json).toString("base64url")}`;

async function shared(cradle, name) {
  const field = cradle.page.getByRole("textbox", { name, exact: true });
  await expect(field).toHaveValue(/#share=1\./);
  return field.inputValue();
}

test("a link carries the files, options, input and place", async ({ cradle, browser }) => {
  await cradle.open();
  await cradle.press("TASM");
  await cradle.press("Run");
  await cradle.answer("4");
  await cradle.press("Back", 9);
  const told = await cradle.narration.textContent();
  await cradle.press("Share");
  const other = new Cradle(await browser.newPage());
  await other.page.goto(await shared(cradle, "Link"));
  await expect(other.narration).toHaveText(told);
  expect(await other.place()).toBe(await cradle.place());
  await expect(other.button("TASM")).toHaveAttribute("aria-pressed", "true");
  await other.press("Run");
  await expect(other.screen).toHaveText("4\n10\n");
});

test("version 1 of a link opens whole, and an edit outlives a reload", async ({ cradle, page }) => {
  await cradle.open({}, LINK_V1);
  await expect(cradle.screen).toHaveText("40\n42\n");
  await expect(cradle.editor).toContainText("ação");
  await expect(cradle.button("As printed")).toHaveAttribute("aria-pressed", "true");
  await cradle.type("edited");
  await page.reload();
  await expect(cradle.editor).toHaveText("edited");
});

test("a damaged, later or oversized link says so", async ({ cradle, page }) => {
  for (const [hash, message] of [
    [LINK_V1.slice(0, -20), "damaged"],
    ["#share=1.%%%", "damaged"],
    [fragment('{"files":7}'), "damaged"],
    ["#share=2.abcd", "later version"],
    [fragment(" ".repeat(50_000_000)), "1 MiB"],
  ]) {
    await page.goto("about:blank");
    await cradle.open({}, hash);
    await expect(page.getByRole("alert")).toContainText(message);
  }
});

test("a link to a distant step can be stopped", async ({ cradle }) => {
  const files = [{ name: "", text: "PROGRAM BEGIN WHILE 1 ENDWHILE END." }];
  await cradle.open({}, fragment(JSON.stringify({ language: "tiny", files, step: 1e15 })));
  await cradle.press("Stop");
  await expect(cradle.narration).toContainText("Next:");
});

test("an embed works on another origin with storage blocked, and opens in Cradle", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN WRITE(42) END." });
  await cradle.press("Share");
  await cradle.choose("Theme of the embed", "dark");
  await page.getByRole("checkbox", { name: "Read-only" }).check();
  const snippet = await shared(cradle, "Embed in a page");
  const course = await serve(() => `<link rel="icon" href="data:,"><div style="width:700px">${snippet}</div>`);
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await page.goto(course.origin);
  const embed = new Cradle(page.frameLocator("iframe"));
  await expect(embed.editor).toContainText("WRITE(42)");
  await embed.editor.pressSequentially("x");
  await embed.press("Run");
  await expect(embed.screen).toHaveText("42\n");
  await expect(embed.page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(embed.page.locator(".pane.tokens, [role=alert]")).toHaveCount(0);
  const [opened] = await Promise.all([page.waitForEvent("popup"), embed.page.getByText("Open in Cradle").click()]);
  await expect(new Cradle(opened).editor).toContainText("WRITE(42)");
  course.close();
});

test("<cradle-lesson> loads lazily, sizes itself, reports results and saves nothing", async ({ cradle, page }) => {
  const course = await serve(async (path) => {
    const file = String(await siteFile(`example-course${path}`));
    return file.replace("../cradle-lesson.js", `${process.env.CRADLE_URL}cradle-lesson.js`);
  });
  await page.goto(course.origin);
  const frames = page.locator("cradle-lesson iframe");
  const embed = new Cradle(frames.first().contentFrame());
  await embed.page.getByRole("textbox", { name: "Your answer" }).fill("20");
  await embed.press("Check");
  await embed.press("Next");
  await embed.editor.fill("PROGRAM BEGIN WRITE((2 + 3) * 4) END.");
  await embed.press("Check");
  // A message that is not from the element's own frame is ignored.
  await page.evaluate(() => postMessage({ cradle: 1, type: "result", lesson: "forged", passed: true }, "*"));
  await expect(frames.last()).not.toHaveAttribute("src");
  const card = await embed.pane("Lesson").boundingBox();
  await expect(frames.first()).toHaveCSS("height", `${540 + Math.round(card.height)}px`);
  await expect(page.locator("#results li")).toHaveText(["precedence, guess: not yet", "precedence, twenty: passed"]);
  await frames.last().scrollIntoViewIfNeeded();
  await expect(frames.last().contentFrame().getByRole("region", { name: "Lição" })).toBeVisible();
  course.close();
  await cradle.open();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("<cradle-lesson> reads a lesson that is not in UTF-8", async ({ page }) => {
  const lesson = "---\ncradle-lesson: 1\ntitle: T\n---\n## Op\x87\xC6o\n";
  const html = `<script src="${process.env.CRADLE_URL}cradle-lesson.js"></script><cradle-lesson src="a.md">`;
  const course = await serve((path) => (path === "/a.md" ? Buffer.from(lesson, "latin1") : html));
  await page.goto(course.origin);
  await expect(page.frameLocator("iframe").getByRole("heading", { name: "Opção" })).toBeVisible();
  course.close();
});

test("Copy puts the link on the clipboard", async ({ cradle, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await cradle.open();
  await cradle.press("Share");
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/#share=/);
  await cradle.button("Copy").first().click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await link.inputValue());
});

test("a plus sign in a link written by hand outlives a change to the address", async ({ cradle, page }) => {
  await page.goto(`${process.env.CRADLE_URL}?lang=ch3&code=x=1+2&target=68000`);
  await cradle.press("8086");
  await expect(page).not.toHaveURL(/target/);
  await page.reload();
  await expect(cradle.editor).toHaveText("x=1+2");
});
