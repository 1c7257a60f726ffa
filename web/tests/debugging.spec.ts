import { expect, test } from "./support/cradle";

const COUNTDOWN = "PROGRAM VAR n BEGIN\nREAD(n)\nWHILE n > 0\nWRITE(n)\nn = n - 1\nENDWHILE\nEND.";

test("a breakpoint on a source line pauses a run, forwards and back", async ({ cradle, page }) => {
  await cradle.open({ code: COUNTDOWN });
  await page.locator(".cm-lineNumbers").getByText("5", { exact: true }).click();
  await cradle.press("Run");
  await cradle.answer("3");
  await expect(cradle.narration).toContainText("Breakpoint");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("3\n3\n2\n");
  await cradle.press("Rewind");
  await expect(cradle.screen).toHaveText("3\n3\n");
  await expect(cradle.variable("N")).toHaveText("3");
});

test("a breakpoint moves with its line", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN\nWRITE(1)\nWRITE(2)\nEND." });
  await page.locator(".cm-line").nth(2).click();
  await page.keyboard.press("F9");
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.type("\n\n");
  await cradle.press("Run");
  await expect(cradle.narration).toContainText("line 5");
  await expect(cradle.screen).toHaveText("1\n");
});

test("a breakpoint on a listing line, and stepping out of a recursion", async ({ cradle, page }) => {
  await cradle.open({ lang: "asm" });
  await cradle.choose("Example", "recursion");
  await cradle.pane("Assembly").getByRole("treeitem").filter({ hasText: "mov ax, 1" }).locator(".gutter").click();
  await cradle.press("Run");
  await cradle.answer("3");
  const calls = page.getByRole("group", { name: "Calls" }).locator(".row");
  await expect(calls).toHaveCount(3);
  await cradle.press("Out");
  await expect(calls).toHaveCount(2);
  await expect(cradle.current("Assembly")).toContainText("pop bx");
});

test("Back undoes a statement, its output and its input", async ({ cradle }) => {
  await cradle.open({ code: COUNTDOWN });
  await cradle.choose("Size of a step", "statement");
  await cradle.press("Step");
  await cradle.answer("7");
  await cradle.press("Step", 2);
  await expect(cradle.screen).toHaveText("7\n7\n");
  await cradle.press("Back");
  await expect(cradle.screen).toHaveText("7\n");
  await cradle.press("Back", 2);
  await expect(cradle.screen).toHaveCount(0);
  await cradle.press("Step");
  await expect(cradle.variable("N")).toHaveText("7");
});

test("a program that reads keys gets each as it is typed", async ({ cradle, page }) => {
  await cradle.open({ lang: "asm", code: "again: mov ah, 1\nint 21h\ncmp al, '.'\njne again" });
  await cradle.press("Run");
  await expect(cradle.pane("Console").getByRole("textbox")).toBeFocused();
  await page.keyboard.type("olá.");
  await expect(cradle.screen).toHaveText("olá.");
  await expect(cradle.narration).toContainText("Halted");
});

test("code that the program has changed is decoded from memory", async ({ cradle }) => {
  await cradle.open({ lang: "asm", code: "org 100h\ninc byte [next]\nnext: inc ax\nret" });
  await cradle.press("Step");
  await expect(cradle.narration).toContainText(/INC CX.*The listing has no such line/);
});

test("a breakpoint goes with its line when that is deleted", async ({ cradle, page }) => {
  await cradle.open({ code: COUNTDOWN });
  await page.locator(".cm-lineNumbers").getByText("4", { exact: true }).click();
  await cradle.type("PROGRAM BEGIN WRITE(1) END.");
  await expect(page.locator(".breakpoint")).toHaveCount(0);
});

test("Play pauses at a breakpoint, and goes on from it", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN\nWRITE(1)\nWRITE(2)\nEND." });
  await page.locator(".cm-lineNumbers").getByText("3", { exact: true }).click();
  await cradle.press("Play");
  await expect(cradle.narration).toContainText("Breakpoint");
  await expect(cradle.button("Play")).toBeVisible();
  await expect(cradle.screen).toHaveText("1\n");
  await cradle.press("Play");
  await expect(cradle.screen).toHaveText("1\n2\n");
});

test("a dead key waits for its letter", async ({ cradle, page }) => {
  await cradle.open({ lang: "asm", code: "mov ah, 1\nint 21h" });
  await cradle.press("Run");
  await expect(cradle.pane("Console").getByRole("textbox")).toBeFocused();
  const keyboard = await page.context().newCDPSession(page);
  await keyboard.send("Input.imeSetComposition", { text: "~", selectionStart: 1, selectionEnd: 1 });
  await keyboard.send("Input.insertText", { text: "ã" });
  await expect(cradle.screen).toHaveText("ã");
});

test("an instruction that the user wrote is not said to be a rule's", async ({ cradle }) => {
  await cradle.open({ lang: "asm", code: "org 100h\ninc ax\ninc bx\nret" });
  await cradle.press("Step");
  await expect(cradle.narration).toContainText("From line 3 of the source.");
});
