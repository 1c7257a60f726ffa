// What a new student meets: the first screen, the controls, and half-typed text.

import { expect, test } from "./support/cradle";

test("the first screen says what to press, and has nothing to explain", async ({ cradle, page }) => {
  await cradle.open();
  await expect(page.getByRole("note")).toContainText(/^Cradle shows .* Press Run\./);
  await expect(cradle.current("Assembly")).toBeVisible();
  await expect(page.locator(".tag")).toHaveCount(0);
  await expect(page.locator("footer :is(button, select):visible")).toHaveText(["Run", "Step", "Back", "More"]);
  await cradle.press("More");
  await expect(page.locator(".further button")).toHaveText(["Over", "Out", "Play", "Rewind", "Restart"]);
});

test("waiting for input shows the READ, and its insides only on request", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.press("Run");
  await expect(cradle.narration).toHaveText("Waiting: line 4 needs input. Type it in the console.");
  await expect(cradle.current("Source").first()).toContainText(/READ|n/);
  await expect(cradle.current("Assembly")).toContainText("CALL READ");
  const [calls, stack] = ["Calls", "Stack"].map((name) => page.getByRole("group", { name }).locator(".row"));
  await expect(calls).toHaveCount(0);
  await expect(stack).toHaveText([/return to DOS/]);
  await cradle.choose("Size of a step", "runtime");
  await expect(calls.last()).toContainText("READ");
});

test("half-typed text leaves the last good result in view, until the student steps to the error", async ({
  cradle,
  page,
}) => {
  await cradle.open({ code: "PROGRAM BEGIN\nWRITE(42)\nEND." });
  const layout = () =>
    page.locator(".pane").evaluateAll((panes) => panes.map((pane) => JSON.stringify(pane.getBoundingClientRect())));
  const before = await layout();
  await page.locator(".cm-line", { hasText: "WRITE" }).click();
  for (const key of ["End", "Backspace"]) await page.keyboard.press(key);
  await expect(cradle.narration).toHaveText("Cannot run: line 2: expected ')', but found the end of the line.");
  await expect(page.getByText("The dimmed panes show the last program that compiled.")).toBeVisible();
  await expect(cradle.pane("Assembly").getByRole("tree")).toHaveCSS("filter", "grayscale(1)");
  await expect(cradle.pane("Assembly")).toContainText("CALL WRITE");
  await expect(cradle.register("AX")).toBeVisible();
  await expect(cradle.button("Run")).toBeDisabled();
  expect(await layout()).toEqual(before);

  await page.keyboard.type("1)");
  await expect(cradle.pane("Assembly")).toContainText("MOV AX, 421");
  await expect(page.locator(".stale")).toHaveCount(0);

  await page.keyboard.type(" +");
  await cradle.press("Step to the error");
  await expect(cradle.current("Parse trace")).toHaveClass(/error/);
  await expect(page.locator(".stale")).toHaveCount(0);
});

/** Labels whose text does not fit, and anything that sticks out of the window. */
function clippedLabels() {
  const labels = document.querySelectorAll(
    ":is(button, select, h1, h3, .timeline span, .heading > span, .row.fold > span)",
  );
  const ruler = document.createElement("canvas").getContext("2d");
  const isClipped = (label) => {
    const [box, style] = [label.getBoundingClientRect(), getComputedStyle(label)];
    if (label.matches("select")) {
      ruler.font = `${style.fontSize} ${style.fontFamily}`;
      const room = label.clientWidth - Number.parseFloat(style.paddingLeft) - Number.parseFloat(style.paddingRight);
      return ruler.measureText(label.selectedOptions[0].text).width > room + 1;
    }
    const frame = label.closest(".views, .pane, .lesson, body").getBoundingClientRect();
    return label.scrollWidth > label.clientWidth + 1 || box.right > frame.right + 1;
  };
  return [...labels]
    .filter((label) => label.offsetWidth > 1 && isClipped(label))
    .map((label) => label.selectedOptions?.[0].text ?? label.textContent);
}

for (const [width, height] of [
  [1366, 768],
  [820, 1180],
  [390, 844],
]) {
  for (const locale of ["en", "pt-BR"]) {
    test(`no label is clipped at ${width} in ${locale}`, async ({ cradle, page }) => {
      await page.setViewportSize({ width, height });
      const check = async () => {
        await page.evaluate(() => document.fonts.ready);
        expect(await page.evaluate(clippedLabels)).toEqual([]);
      };
      await cradle.open({ locale });
      expect((await page.locator(".toolbar").boundingBox()).height).toBeLessThan(60);
      await cradle.showAllControls();
      await check();
      await page.keyboard.press("Shift+F8");
      await check();
      const languages = page.locator(".toolbar select").first();
      for (const language of await languages.locator("option").evaluateAll((all) => all.map((one) => one.value))) {
        await languages.selectOption(language);
        await expect(page.locator("[inert]")).toHaveCount(0);
        await check();
      }
      await cradle.open({ locale, lesson: "part-02" });
      for (let step = 0; step < 4; step++) {
        await page.locator(".lesson .actions > button").last().click();
        await check();
      }
    });
  }
}

test("no example or lesson program is clipped or wrapped at 1366", async ({ cradle, page }) => {
  test.slow();
  const check = async (name) => {
    const heights = await page.locator(".cm-line").evaluateAll((lines) => lines.map((line) => line.offsetHeight));
    expect(Math.max(...heights), name).toBe(20);
    expect(await page.locator(".cm-scroller").evaluate((box) => box.scrollWidth - box.clientWidth), name).toBe(0);
  };
  for (const lang of ["tiny", "xodo", "asm", "simple", "sml"]) {
    await cradle.open({ lang });
    for (const id of await page
      .locator("optgroup[label=Examples] option")
      .evaluateAll((all) => all.map((one) => one.value))) {
      await cradle.choose("Example", id);
      await expect(cradle.pane("Source")).toContainText(id);
      await check(id);
    }
  }
  await cradle.open({ lesson: "xodo-pointers" });
  await cradle.press("Next", 4);
  await expect(cradle.editor).toContainText("func S(ponteiro : P; inteiro : N) : inteiro");
  await check("the longest line of the course");
});
