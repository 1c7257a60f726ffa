import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/cradle";

const PANES = ["Source", "Tokens", "Parse trace", "Assembly", "Machine"];

test("the five panes stand side by side at 1366×768", async ({ cradle }) => {
  await cradle.open();
  let right = 0;
  for (const name of PANES) {
    await expect(cradle.pane(name)).toBeInViewport({ ratio: 1 });
    const box = await cradle.pane(name).boundingBox();
    expect(box.x).toBeGreaterThan(right);
    right = box.x + box.width;
  }
  await expect(cradle.pane("Console")).toBeInViewport({ ratio: 1 });
});

for (const locale of ["en", "pt-BR"]) {
  test(`on a phone, in ${locale}, each pane is a tab and every control is in reach`, async ({ cradle, page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await cradle.open({ locale });
    for (const id of ["tokens", "trace", "assembly", "machine", "source"]) {
      await page.locator(`.tabs .${id}`).click();
      await expect(page.locator(`.pane.${id}`)).toBeInViewport({ ratio: 1 });
    }
    for (const control of await page.locator(":is(header, footer) :is(button, select):visible").all()) {
      await expect(control).toBeInViewport({ ratio: 1 });
    }
  });
}

test("every example of every language opens, and can be stepped", async ({ cradle, page }) => {
  test.slow();
  await cradle.open();
  const values = (options) => options.evaluateAll((all) => all.map((option) => option.value));
  const languages = await values(page.getByRole("combobox", { name: "Language" }).locator("option"));
  expect(languages.length).toBe(26);
  for (const language of languages) {
    await cradle.choose("Language", language);
    await expect(page.locator("[inert]")).toHaveCount(0);
    const examples = await values(page.locator("optgroup[label=Examples] option"));
    expect(examples.length).toBeGreaterThan(1);
    for (const example of examples) {
      await cradle.choose("Example", example);
      await expect(cradle.pane("Source")).toContainText(example);
      await expect(cradle.narration).toContainText(/^(Next|Compiled|Waiting):/);
      await page.keyboard.press("Shift+F8");
      await expect(cradle.narration).toContainText("Compiling:");
    }
  }
});

test("a long listing draws only the rows in view, and scrolls to its end", async ({ cradle }) => {
  await cradle.open({ lang: "ch3" });
  await cradle.paste(`last = 0${" + 1".repeat(3000)}`);
  const listing = cradle.pane("Assembly").getByRole("tree");
  await listing.press("End");
  await listing.press("Enter");
  await listing.press("End");
  await expect(listing.getByText(/^LAST\s+dw 0$/)).toBeInViewport();
  expect(await listing.getByRole("treeitem").count()).toBeLessThan(60);
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ cradle, page }) => {
    const violations = async () => (await new AxeBuilder({ page }).analyze()).violations;
    await page.emulateMedia({ colorScheme });
    await cradle.open();
    await cradle.press("Run");
    await cradle.answer("3");
    await cradle.press("Back", 12);
    expect(await violations()).toEqual([]);
    await cradle.type("PROGRAM BEGIN WRITE(40000) x");
    expect(await violations()).toEqual([]);
  });

  test(`axe finds nothing in the other views, in the ${colorScheme} theme`, async ({ cradle, page }) => {
    test.slow();
    const check = async () => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await page.emulateMedia({ colorScheme });
    await cradle.open({ lang: "simple" });
    await cradle.view("Symbols");
    await cradle.view("Tree");
    await cradle.press("Back", 40);
    await check();
    await cradle.choose("Language", "xodo");
    await cradle.view("Grammar");
    await cradle.press("Step", 3);
    await check();
    await cradle.open({ lesson: "tour" });
    await expect(page.locator(".prose p").first()).toBeVisible();
    await check();
    await cradle.press("Close the lesson");
    await cradle.view("Compare");
    await check();
    for (const sheet of ["Help", "Download", "Share", "Lessons"]) {
      await page.keyboard.press("Escape");
      await cradle.press(sheet);
      await check();
    }
    await cradle.press("Write a lesson");
    await check();
  });
}

test("a blank row of the listing has a name", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN WRITE(123 * 45) END." });
  await expect(page.getByRole("treeitem", { name: "Blank line" })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("panes resize and fold from the keyboard", async ({ cradle, page }) => {
  await cradle.open();
  const width = async (name) => (await cradle.pane(name).boundingBox()).width;
  const [trace, assembly] = [await width("Parse trace"), await width("Assembly")];
  await page.getByRole("separator", { name: "Left edge of Assembly" }).press("ArrowLeft");
  expect(await width("Parse trace")).toBeLessThan(trace - 15);
  expect(await width("Assembly")).toBeGreaterThan(assembly + 15);
  await cradle.button("Fold or unfold Tokens").press("Enter");
  await expect.poll(() => width("Tokens")).toBeLessThan(40);
});

test("the theme, text size and locale are remembered", async ({ cradle, page }) => {
  await cradle.open();
  for (const button of ["Light or dark theme", "Projector text size", "PT"]) await cradle.press(button);
  await page.reload();
  await expect(cradle.narration).toContainText("A seguir:");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page.locator("html")).toHaveCSS("font-size", "21.6px");
});

test("shortcuts work from the editor, and F1 lists them", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN WRITE(7) END." });
  await cradle.editor.press("F8");
  await expect.poll(() => cradle.place()).toBe(1);
  await cradle.editor.press("ControlOrMeta+Enter");
  await expect(cradle.screen).toHaveText("7\n");
  await cradle.editor.press("F1");
  await expect(page.getByRole("dialog", { name: "Help" })).toContainText("Shift+F8");
});

test("each F-key has a twin that does the same, and types nothing", async ({ cradle, page }) => {
  const code = "PROGRAM VAR a BEGIN a = 1 + 2\nWRITE(a) END.";
  const walk = async (keys) => {
    await cradle.open({ code });
    await cradle.editor.click();
    const seen = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      seen.push(await cradle.timeline.getAttribute("aria-valuetext"));
    }
    await expect(page.locator(".cm-line")).toHaveText(code.split("\n"));
    await expect(page.locator(".cm-gutterElement.breakpoint")).toHaveCount(1);
    await expect(page.getByRole("dialog", { name: "Help" })).toContainText("Alt+.");
    return seen;
  };
  const byFKeys = await walk(["F8", "F10", "Shift+F8", "Shift+F2", "Shift+F2", "F8", "F7", "F2", "F9", "F1"]);
  expect(new Set(byFKeys).size).toBeGreaterThan(4);
  const twins = [".", "o", ",", "z", "z", ".", "l", "r", "b", "h"].map((key) => `Alt+${key}`);
  expect(await walk(twins)).toEqual(byFKeys);

  // On a Mac, Option+P is π.
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await cradle.editor.dispatchEvent("keydown", { key: "π", code: "KeyP", altKey: true });
  await expect(cradle.button("Pause")).toBeVisible();
});

test("a dead key composes one character in the editor", async ({ cradle, page }) => {
  await cradle.open({ lang: "xodo", code: 'prog A; inicio impcad("' });
  await cradle.editor.press("End");
  const browser = await page.context().newCDPSession(page);
  await browser.send("Input.imeSetComposition", { text: "~", selectionStart: 1, selectionEnd: 1 });
  await browser.send("Input.insertText", { text: "ã" });
  await page.keyboard.type('"); fim.');
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("ã");
});

test("a pane's edge can be dragged", async ({ cradle, page }) => {
  await cradle.open();
  const width = async () => (await cradle.pane("Machine").boundingBox()).width;
  const before = await width();
  const { x, y } = await page.getByRole("separator", { name: "Left edge of Machine" }).boundingBox();
  await page.mouse.move(x + 4, y + 100);
  await page.mouse.down();
  await page.mouse.move(x - 76, y + 100, { steps: 4 });
  await page.mouse.up();
  expect((await width()) - before).toBeCloseTo(80, -1);
});

test("at projector size, every tab of a pane can be seen whole", async ({ cradle, page }) => {
  for (const locale of ["en", "pt-BR"]) {
    await cradle.open({ locale });
    await page.evaluate(() => document.documentElement.toggleAttribute("data-projector", true));
    for (const tab of await page.getByRole("tab").all()) await expect(tab).toBeInViewport({ ratio: 0.99 });
  }
});
