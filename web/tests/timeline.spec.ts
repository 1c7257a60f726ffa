import { expect, test } from "./support/cradle";

const PRODUCT = { lang: "ch3", code: "x = 20 + 3 * y" };

test("while compiling, the panes show only what exists so far", async ({ cradle, page }) => {
  await cradle.open(PRODUCT);
  await cradle.press("Rewind");
  await expect(cradle.rows("Tokens")).toHaveText(["xnext"]);
  await expect(cradle.rows("Assembly")).toHaveCount(0);
  await cradle.choose("Size of a step", "token");
  await cradle.press("Step", 4);
  await expect(cradle.rows("Tokens").locator(".text")).toHaveText(["x", "=", "20", "+", "3"]);
  await expect(cradle.pane("Source").locator(".lookahead")).toHaveText("3");
  await expect(cradle.rows("Assembly")).toHaveText(["MOV AX, 20", "PUSH AX"]);
  await expect(page.locator(".production")).toContainText("Add ::=");
  const calls = page.getByRole("group", { name: "The parser's call stack" }).locator(".rule");
  await expect(calls).toContainText(["Add", "Expression", "Assignment"]);
  await cradle.view("Symbols");
  await expect(cradle.rows("Tokens").locator(".text")).not.toContainText(["Y"]);

  await cradle.choose("Size of a step", "line");
  await cradle.press("Step");
  await expect(cradle.current("Assembly")).toHaveText("MOV AX, 3");
  await cradle.press("Out", 3);
  await expect(cradle.narration).toContainText("Add");
  await expect(cradle.rows("Assembly").last()).toHaveText("ADD AX, BX");
});

test("each step is told with its real values", async ({ cradle }) => {
  await cradle.open({ lang: "ch3", code: "x = 20 + 3" });
  await cradle.press("Step", 3);
  await expect(cradle.narration).toContainText("POP BX takes 20");
  await cradle.press("Step");
  await expect(cradle.page.locator(".register", { hasText: "BX" })).toContainText("was 0000");
});

test("one slider goes from the first token to the last instruction", async ({ cradle }) => {
  await cradle.open(PRODUCT);
  await cradle.timeline.press("Home");
  await expect(cradle.timeline).toHaveAttribute("aria-valuetext", /^Compile · step 1 of/);
  await cradle.timeline.press("ArrowRight");
  await expect.poll(() => cradle.place()).toBe(2);
  await cradle.timeline.press("End");
  await expect(cradle.variable("X")).toHaveText("20");
  await expect(cradle.narration).toContainText("Halted");
});

test("Play goes through the compile and the run, and can be paused", async ({ cradle }) => {
  await cradle.open({ lang: "ch3", code: "x = 7" });
  await cradle.press("Rewind");
  await cradle.press("Play");
  await cradle.press("Pause");
  await expect(cradle.narration).toContainText("Compiling");
  await cradle.choose("Pace of Play", "fast");
  await cradle.press("Play");
  await expect(cradle.narration).toContainText("Halted");
  await expect(cradle.button("Play")).toBeVisible();
});

test("a faulty program can be stepped up to its error", async ({ cradle }) => {
  await cradle.open({ lang: "ch3", code: "x = (1 + 2" });
  await cradle.press("Rewind");
  await cradle.choose("Size of a step", "line");
  await cradle.press("Step", 6);
  await expect(cradle.narration).toContainText(/Compiling:.*expected '\)'/);
});

test("pointing at a token marks its counterparts in every pane", async ({ cradle }) => {
  await cradle.open(PRODUCT);
  await cradle.rows("Tokens").filter({ hasText: "y" }).last().hover();
  await expect(cradle.linked("Source")).toHaveText("y");
  await expect(cradle.linked("Assembly")).toContainText(["MOV AX, [Y]"]);
  await expect(cradle.linked("Parse trace")).toContainText("y");
  await expect(cradle.linked("Machine")).toContainText("Y");
});

test("the source, a variable and a stack slot each lead to their code", async ({ cradle }) => {
  await cradle.open(PRODUCT);
  await cradle.press("Step", 2);
  await cradle.editor.getByText("3", { exact: true }).hover();
  await expect(cradle.linked("Assembly")).toContainText(["MOV AX, 3"]);
  await cradle.variable("X").hover();
  await expect(cradle.linked("Assembly")).toContainText(["MOV [X], AX"]);
  await cradle.pane("Machine").getByText("saved 20").hover();
  await expect(cradle.linked("Assembly")).toContainText(["PUSH AX"]);
});

test("selecting by keyboard scrolls the other panes, and explains the instruction", async ({ cradle, page }) => {
  await cradle.open({ code: `PROGRAM VAR n BEGIN\n${"n = 1\n".repeat(80)}n = 77 END.` });
  for (const key of ["End", "ArrowUp", "ArrowUp"]) await cradle.pane("Tokens").getByRole("listbox").press(key);
  for (const pane of ["Source", "Parse trace", "Assembly"]) {
    await expect(cradle.linked(pane)).toContainText("77");
    await expect(cradle.linked(pane)).toBeInViewport();
  }
  await cradle.pane("Assembly").getByRole("tree").press("ArrowDown");
  await expect(cradle.pane("Assembly").locator(".tip")).toContainText(/^MOV /);
  await page.locator(".register", { hasText: "SP" }).focus();
  await expect(cradle.pane("Machine").locator(".tip")).toContainText("stack");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("what is tapped stays marked in the other tabs", async ({ cradle, page }) => {
    await cradle.open(PRODUCT);
    await page.locator(".tabs .tokens").tap();
    await cradle.rows("Tokens").filter({ hasText: "*" }).tap();
    await page.locator(".tabs .assembly").tap();
    await expect(cradle.linked("Assembly")).toContainText(["POP BX", "IMUL BX"]);
  });
});

test("the tree is drawn, zooms, is linked and can be downloaded", async ({ cradle, page }) => {
  await cradle.open(PRODUCT);
  await cradle.view("Tree");
  await expect(page.locator(".tree .token")).toHaveCount(7);
  await cradle.press("Show the whole tree");
  await page.locator(".tree .token", { hasText: "20" }).hover();
  await expect(cradle.linked("Source")).toHaveText("20");
  const drawing = page.locator(".tree svg > g");
  const before = await drawing.getAttribute("transform");
  await page.locator(".tree").press("+");
  await expect(drawing).not.toHaveAttribute("transform", before);
  expect(String(await cradle.download(cradle.button("Download the tree")))).toMatch(/^<svg xmlns.*>Multiply</s);
});

test("the grammar marks the rule at work", async ({ cradle }) => {
  await cradle.open(PRODUCT);
  await cradle.view("Grammar");
  await cradle.press("Step", 5);
  await expect(cradle.current("Parse trace")).toContainText("Multiply ::=");
});

test("a jump has an arrow, and memory goes to an address", async ({ cradle, page }) => {
  await cradle.open({ lang: "asm", code: "org 100h\nagain: inc ax\nnop\njmp again\nret" });
  await expect(cradle.rows("Assembly").locator("path:not([d=''])")).toHaveCount(3);
  const address = page.getByRole("textbox", { name: "Go to address" });
  await address.fill("101");
  await address.press("Enter");
  await expect(page.locator(".dump").first()).toContainText("010190EBFC");
});

test("a view can be left in the same frame as a step", async ({ cradle, page }) => {
  await cradle.open(PRODUCT);
  await page.evaluate(async () => {
    dispatchEvent(new KeyboardEvent("keydown", { key: "F8" }));
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    document.querySelector(".tokens [role=tab]:last-child").click();
    await new Promise(requestAnimationFrame);
  });
  await expect(cradle.rows("Tokens").locator(".text")).toHaveText(["X", "Y"]);
  await expect(page.locator(".crash")).toHaveCount(0);
});

test("Over lets a rule finish, and only what has been read is tinted", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch6", code: "A = 1 + 2\nB = 3\ne" });
  const tinted = page.locator(".cm-line[class*=tint]");
  await expect(tinted).toHaveCount(2);
  await cradle.press("Rewind");
  await cradle.press("Step", 2);
  await expect(cradle.narration).toContainText("calls Assignment");
  await expect(tinted).toHaveCount(0);
  await cradle.press("Over");
  await expect(cradle.narration).toContainText("Assignment has read A = 1 + 2");
  await expect(tinted).toHaveCount(1);
});
