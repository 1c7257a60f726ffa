// A lesson's room, a phone's keyboard, saved programs, and the browser's Back.

import { expect, test } from "./support/cradle";

const PHONE = { width: 390, height: 844 };
const WITH_KEYBOARD = { width: 390, height: 420 };

test("a lesson stands beside the panes, and brings up what it speaks of", async ({ cradle, page }) => {
  await cradle.open({ lesson: "part-10" });
  await expect(page.getByRole("tab", { name: "Symbols" })).toHaveAttribute("aria-selected", "true");
  const [lesson, source] = [await cradle.pane("Lesson").boundingBox(), await cradle.pane("Source").boundingBox()];
  expect(lesson.x + lesson.width).toBeLessThan(source.x);
  expect(lesson.height).toBeGreaterThan(500);
  await expect(cradle.button("Over")).toBeHidden();
  await cradle.press("Next");
  await expect(page.locator(".further").getByRole("button", { name: "Over" })).toBeVisible();

  await page.setViewportSize({ width: 820, height: 1180 });
  await cradle.open({ lesson: "part-01" });
  await expect(cradle.pane("Parse trace")).toBeVisible();

  await page.setViewportSize(PHONE);
  await cradle.open({ lesson: "tour" });
  const link = page.locator(".prose [data-show]").first();
  const pane = page.locator(`.pane.${await link.getAttribute("data-show")}`);
  await expect(pane).toBeHidden();
  await link.click();
  await expect(pane).toBeVisible();
});

test("above a phone's keyboard are the line being typed and the language's signs", async ({ cradle, page }) => {
  await page.setViewportSize(PHONE);
  await cradle.open({ lang: "xodo" });
  const signs = page.getByRole("toolbar", { name: "Signs" });
  await cradle.editor.click();
  await page.keyboard.press("ControlOrMeta+End");
  await expect(signs).toBeHidden();
  await page.setViewportSize(WITH_KEYBOARD);
  await page.keyboard.type("X ");
  await signs.getByRole("button", { name: "<-" }).click();
  await expect(cradle.editor).toBeFocused();
  await expect(page.locator(".cm-line", { hasText: /^X <-$/ })).toBeInViewport({ ratio: 0.9 });
  expect((await page.locator(".editor").boundingBox()).height).toBeGreaterThan(200);
  const box = await signs.boundingBox();
  expect(box.y + box.height).toBe(WITH_KEYBOARD.height);
  await cradle.press("Done");
  await expect(cradle.button("Run")).toBeVisible();
});

test("above a phone's keyboard, the console's input stays in view in a lesson", async ({ cradle, page }) => {
  await page.setViewportSize(PHONE);
  await cradle.open({ lesson: "tour" });
  await cradle.press("Restart");
  await cradle.press("Run");
  await page.setViewportSize(WITH_KEYBOARD);
  await expect(cradle.pane("Lesson")).toBeHidden();
  await expect(cradle.pane("Console").getByRole("textbox")).toBeInViewport({ ratio: 1 });
  await cradle.answer("6");
  await page.setViewportSize(PHONE);
  await expect(cradle.screen).toContainText("37");
  await expect(cradle.pane("Lesson")).toBeVisible();
});

test("programs are renamed, duplicated and deleted, and each can be undone", async ({ cradle, page }) => {
  const names = page.locator(".programs b");
  const act = (program, action) =>
    page.getByRole("listitem", { name: program, exact: true }).getByRole("button", { name: action }).click();
  await cradle.open();
  await cradle.paste("PROGRAM BEGIN WRITE(7) END.");
  await cradle.choose("Example", "manage");
  await act("sum", "Rename");
  await page.getByRole("textbox", { name: "Name of the program" }).fill("v1.2 <b>");
  await page.keyboard.press("Enter");
  await act("v1.2 <b>", "Duplicate");
  await expect(names).toHaveText(["v1.2 <b>", "v1.2 <b> (copy)"]);
  await act("v1.2 <b>", "Delete");
  for (const left of [["v1.2 <b> (copy)"], ["v1.2 <b>", "v1.2 <b> (copy)"], ["v1.2 <b>"]]) {
    await expect(names).toHaveText(left);
    await cradle.press("Undo");
  }
  await expect(names).toHaveText(["sum"]);

  await act("sum", "Rename");
  await page.getByRole("textbox", { name: "Name of the program" }).fill("seven");
  await page.keyboard.press("Enter");
  await act("seven", "Delete");
  await cradle.press("Close");
  await expect(cradle.editor).toContainText("READ(n)");
  await cradle.choose("Example", "manage");
  await cradle.press("Undo");
  await page.reload();
  await expect(cradle.editor).toHaveText("PROGRAM BEGIN WRITE(7) END.");
  await cradle.paste("PROGRAM BEGIN WRITE(77) END.");
  await expect(page.locator("optgroup[label='Your programs'] option").first()).toContainText("seven ·");
});

test("the browser's Back goes to the previous step or program, after a reload too", async ({ cradle, page }) => {
  const step = page.locator(".lesson header");
  await cradle.open();
  await cradle.paste("PROGRAM BEGIN WRITE(7) END.");
  await cradle.choose("Language", "simple");
  await expect(cradle.editor).toContainText("input");
  await cradle.press("Take the tour");
  await cradle.press("Next", 2);
  await page.goBack();
  await expect(step).toContainText("step 2 of 6");
  await page.reload();
  await expect(step).toContainText("step 2 of 6");
  await page.goBack();
  await expect(step).toContainText("step 1 of 6");
  await page.goBack();
  await expect(cradle.pane("Lesson")).toBeHidden();
  await expect(cradle.editor).toContainText("input");
  expect(page.url()).not.toContain("lesson=");
  await page.goBack();
  await expect(cradle.editor).toHaveText("PROGRAM BEGIN WRITE(7) END.");
  await page.goForward();
  await page.goForward();
  await expect(step).toContainText("step 1 of 6");
});
