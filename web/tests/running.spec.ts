import { expect, test } from "./support/cradle";

const SUM = `PROGRAM
VAR n, total
BEGIN
READ(n)
WHILE n > 0
total = total + n
n = n - 1
ENDWHILE
WRITE(total)
END.`;

test("a typed program reads 10 and sums to 55", async ({ cradle }) => {
  await cradle.open();
  await cradle.type(SUM);
  await cradle.press("Run");
  await cradle.answer("10");
  await expect(cradle.screen).toHaveText("10\n55\n");
  await expect(cradle.variable("TOTAL")).toHaveText("55");
  await expect(cradle.narration).toContainText("Halted");
});

test("the first visit opens on a program that works", async ({ cradle }) => {
  await cradle.open();
  await cradle.press("Run");
  await cradle.answer("4");
  await expect(cradle.screen).toHaveText("4\n10\n");
});

test("a malformed number is asked for again", async ({ cradle }) => {
  await cradle.open({ code: SUM });
  await cradle.press("Run");
  await cradle.answer("1o");
  await expect(cradle.screen).toContainText("-32768..32767");
  await cradle.answer("3");
  await expect(cradle.variable("TOTAL")).toHaveText("6");
});

for (const [kind, body] of [
  ["a silent", "n = n + 1"],
  ["a printing", "WRITE(12345)"],
]) {
  test(`${kind} endless loop can be stopped, and restarted`, async ({ cradle }) => {
    await cradle.open({ code: `PROGRAM VAR n BEGIN WHILE 1 ${body} ENDWHILE END.` });
    await cradle.press("Run");

    await expect.poll(() => cradle.place()).toBeGreaterThan(30_000_000);
    await cradle.press("Stop");
    await expect(cradle.narration).toContainText("Next:");
    const stoppedAt = await cradle.place();
    await cradle.page.waitForTimeout(300);
    expect(await cradle.place()).toBe(stoppedAt);
    await cradle.press("Restart");
    await expect.poll(() => cradle.place()).toBe(0);
    await expect(cradle.screen).toHaveCount(0);
  });
}

test("editing during a run stops it", async ({ cradle }) => {
  await cradle.open({ code: "PROGRAM BEGIN WHILE 1 ENDWHILE END" });
  await cradle.press("Run");
  await expect(cradle.button("Stop")).toBeVisible();
  await cradle.editor.click();
  await cradle.page.keyboard.type(".");
  await expect(cradle.button("Run")).toBeVisible();
});

test("a step marks the instruction, its source, its tokens and its place in the trace", async ({ cradle }) => {
  await cradle.open({ lang: "ch3", code: "x = 20 + 3 * 4" });
  await cradle.press("Step", 5);
  await expect(cradle.current("Assembly")).toContainText("POP BX");
  await expect(cradle.current("Source")).toHaveText("* 4");
  await expect(cradle.current("Tokens").locator(".text")).toHaveText(["*", "4"]);
  await expect(cradle.current("Parse trace")).toContainText("POP BX");
  await expect(cradle.pane("Parse trace")).toContainText("Multiply ::= '*' Factor");
  await expect(cradle.register("AX")).toHaveText("0004");
  await expect(cradle.page.getByRole("group", { name: "Stack" })).toContainText(/saved 3.*saved 20.*return to DOS/);
});

test("a fault stops on its line", async ({ cradle }) => {
  await cradle.open({ code: "PROGRAM VAR zero BEGIN\nWRITE(7)\nWRITE(1 / zero)\nEND." });
  await cradle.press("Run");
  await expect(cradle.narration).toContainText("Fault: line 3: division by zero");
  await expect(cradle.page.locator(".cm-lintRange-error")).toHaveText("/ zero");
  await expect(cradle.screen).toHaveText("7\n");
});

test("start values can be set, and a bad one is refused", async ({ cradle }) => {
  await cradle.open({ lang: "ch3", code: "area = side * f()" });
  const side = cradle.page.getByRole("textbox", { name: "Start value of SIDE" });
  await side.fill("99999");
  await side.press("Enter");
  expect(await side.evaluate((field) => field.validationMessage)).toContain("-32768 to 32767");
  await side.fill("-12");
  await cradle.page.getByRole("textbox", { name: "Start value of F()" }).fill("3");
  await cradle.press("Run");
  await expect(cradle.variable("AREA")).toHaveText("-36");
});

test("as printed, the book's error shows", async ({ cradle }) => {
  await cradle.open({ code: "PROGRAM BEGIN IF 1 = 1 WRITE(1) ELSE WRITE(0) ENDIF END." });
  await expect(cradle.pane("Assembly")).toContainText("fix: flags");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("1\n");
  await cradle.press("As printed");
  await cradle.press("TASM");
  await expect(cradle.pane("Assembly")).toContainText("mov ax, PROG");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("0\n");
});
