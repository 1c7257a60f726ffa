// Crenshaw's English original, on the 68000.

import { expect, test } from "./support/cradle";

const BOOKS_DIVISION = "MOVE #8,D0\nMOVE D0,-(SP)\nMOVE #2,D0\nMOVE (SP)+,D1\nDIVS D1,D0";

const pressed = (cradle, name) => expect(cradle.button(name)).toHaveAttribute("aria-pressed", "true");

async function linkTo(cradle) {
  await cradle.press("Share");
  const field = cradle.page.getByRole("textbox", { name: "Link", exact: true });
  await expect(field).toHaveValue(/#share=/);
  const link = await field.inputValue();
  await cradle.page.keyboard.press("Escape");
  return link;
}

async function visit(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
}

test("the switch keeps the program, runs it on the 68000, and is remembered", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.paste("PROGRAM VAR n BEGIN READ(n) WRITE(n * -3) END.");
  await cradle.press("68000");
  await expect(cradle.pane("Assembly")).toContainText("MULS (SP)+,D0");
  await expect(cradle.button("TASM")).toBeHidden();
  await cradle.press("Run");
  await cradle.answer("14");
  await expect(cradle.screen).toContainText("-42");
  await expect(cradle.pane("Machine")).toContainText(/\d cycles/);

  await page.reload();
  await pressed(cradle, "68000");
  await expect(cradle.editor).toContainText("n * -3");
  await cradle.choose("Language", "xodo");
  await expect(cradle.button("68000")).toBeHidden();
  await cradle.choose("Language", "ch2");
  await pressed(cradle, "68000");
});

test("a link says which processor it is for, and one that does not is for the 8086", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch2", code: "6*7" });
  const old = await linkTo(cradle);
  await cradle.press("68000");
  await expect(cradle.pane("Assembly")).toContainText("MULS");
  await cradle.press("Step", 2);
  const link = await linkTo(cradle);

  await visit(page, old);
  await expect(cradle.pane("Assembly")).toContainText("IMUL BX");
  await cradle.open({ lang: "ch2" });
  await pressed(cradle, "8086");
  await page.evaluate(() => localStorage.clear());
  await visit(page, link);
  await expect(cradle.register("D0")).toHaveText("00000006");
  await cradle.open({ lang: "ch2", target: "6502" });
  await expect(page.getByRole("alert")).toContainText("“6502”");
});

test("the stack shows a frame, and a register or a slot can be edited", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch13-locals", target: "68000" });
  await cradle.press("Step", 4);
  const local = page.getByRole("group", { name: "Stack" }).locator(".row", { hasText: "-2(A6)" });
  await expect(local).toContainText("local T");
  await expect(local).toContainText("SP");
  for (const place of [local, cradle.register("D0")]) {
    await place.click();
    await page.locator(".inspector input").fill("$2A");
    await page.keyboard.press("Enter");
    await expect(place).toContainText("002A");
  }
  await cradle.rows("Assembly").filter({ hasText: "LINK" }).hover();
  await expect(page.locator(".instruction")).toContainText("LINK An,#num");
});

test("assembly belongs to one processor, and is never lost in a switch", async ({ cradle, page }) => {
  await cradle.open({ lang: "asm" });
  await cradle.paste("org 100h\nmov ax, 77\nint 20h");
  await cradle.press("68000");
  await expect(cradle.editor).toContainText("TRAP");
  await cradle.press("8086");
  await expect(cradle.editor).toContainText("mov ax, 77");

  await cradle.paste(BOOKS_DIVISION);
  await page.getByRole("button", { name: /looks like code for the 68000/ }).click();
  await pressed(cradle, "68000");
  await cradle.open();
  await expect(cradle.register("D0")).toBeVisible();
  await expect(cradle.editor).toContainText("DIVS D1,D0");
});

test("an .x68 file opens on the 68000, and Download gives assembly and S-records", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "LAB1.X68": " ORG $1000\r\nSTART MOVEQ #5,D3\r\n SIMHALT\r\n END START\r\n" });
  await pressed(cradle, "68000");
  await cradle.press("Run");
  await expect(cradle.register("D3")).toHaveText("00000005");

  await cradle.open({ lang: "ch2", target: "68000", code: "5" });
  await cradle.press("Download");
  const file = async (name) => String(await cradle.download(page.getByRole("button", { name })));
  expect(await file(/program\.x68/)).toContain("MOVE #5,D0");
  expect(await file(/program\.s68/)).toContain("S20C001000303C0005FFFFFFFF");
});

test("an erratum's shortest case runs both ways", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch2", target: "68000", code: "9/3" });
  await page.locator(".tag").first().click();
  await expect(page.getByRole("dialog")).toContainText("8 / 2");
  await page.getByRole("dialog").locator(".primary").click();
  await cradle.press("Run");
  await expect(cradle.register("D0")).toHaveText("00020000");
  await cradle.press("Corrected");
  await cradle.press("Run");
  await expect(cradle.register("D0")).toHaveText("00000004");
});

test("Compare names the book's erratum in a reader's listing, and sees when it is mended", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch2", target: "68000", code: "8/2" });
  await cradle.view("Compare");
  const compare = async (listing) => {
    await page.locator(".compare textarea").fill(listing);
    await cradle.press("Compare");
  };
  await compare(BOOKS_DIVISION);
  await expect(cradle.pane("Assembly")).toContainText("This is the reversed division of Part 2.");
  await compare(BOOKS_DIVISION.replace("DIVS", "EXG D0,D1\nEXT.L D0\nDIVS"));
  await expect(cradle.pane("Assembly")).toContainText("right where the book is wrong");
  await expect(cradle.pane("Assembly")).not.toContainText("This is the");
});

test("both machines stand side by side, with bytes and steps", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch2", code: "1+2" });
  await cradle.view("Both");
  await expect(page.locator(".totals > div")).toHaveText(["808610 bytes6 steps", "6800012 bytes5 steps"]);
  await expect(page.locator(".pair").nth(3)).toHaveText(/POP BX1\s+ADD \(SP\)\+,D02/);

  await cradle.choose("Language", "tiny");
  await expect(page.locator(".totals")).toContainText("then input");
  await cradle.press("Run");
  await cradle.answer("10");
  await expect(page.locator(".totals > div")).toHaveText([/\d{3} steps$/, /\d{3} steps$/]);
});

test("a chapter's compiler opens as a grammar for the 68000", async ({ cradle }) => {
  await cradle.open({ lang: "ch3", target: "68000" });
  await cradle.view("Grammar");
  await cradle.press("Edit this compiler");
  await expect(cradle.grammar).toContainText("MOVE D0,-(SP)");
  await cradle.press("Run");
  await expect(cradle.variable("FAHRENHEIT")).toHaveText("77");
});

test("the course asks once for the edition, and then follows it", async ({ cradle, page }) => {
  const lesson = cradle.pane("Lesson");
  const question = lesson.getByText("Which edition");
  const text = lesson.getByRole("link", { name: "Read the text" });
  await cradle.open({ lesson: "part-02" });
  await expect(text).toHaveAttribute("href", /feliposz/);
  await cradle.press("In English (68000)");
  await expect(question).toBeHidden();
  await expect(text).toHaveAttribute("href", /tutor2/);
  await cradle.press("Next");
  await expect(lesson).toContainText("D0");
  await expect(cradle.register("D0")).toBeVisible();

  await cradle.open({ lesson: "part-03" });
  await expect(text).toHaveAttribute("href", /tutor3/);
  await expect(question).toBeHidden();
  await cradle.press("Lessons");
  await page.getByRole("dialog").getByRole("button", { name: "8086", exact: true }).click();
  await page.keyboard.press("Escape");
  await expect(text).toHaveAttribute("href", /feliposz/);
  await pressed(cradle, "8086");
});

test("to go on without an answer is to keep the 8086", async ({ cradle }) => {
  await cradle.open({ lesson: "part-02" });
  await expect(cradle.pane("Lesson").getByText("Which edition")).toBeVisible();
  await cradle.press("Next");
  await expect(cradle.pane("Lesson")).toContainText("AX");
  await expect(cradle.pane("Lesson").getByText("Which edition")).toBeHidden();
});

test("an answer in assembly is kept for each edition, and checked on its own machine", async ({ cradle }) => {
  await cradle.open({ lesson: "part-02", target: "68000" });
  await expect(cradle.pane("Lesson")).toContainText("step 1");
  await cradle.press("Next", 4);
  await cradle.paste("MOVE A(PC),D0\nEXT.L D0\nDIVS B(PC),D0");
  await cradle.press("8086");
  await expect(cradle.editor).toContainText("IDIV BX");
  await cradle.press("68000");
  await expect(cradle.editor).toContainText("DIVS B(PC),D0");
  await cradle.press("Check");
  await expect(cradle.pane("Lesson").locator(".verdict.passed")).toBeVisible();
});

test("an embed takes its target from an attribute", async ({ page }) => {
  await page.goto(`${process.env.CRADLE_URL}example-course/`);
  await page.evaluate(() => {
    document.body.innerHTML = '<cradle-lesson lesson="part-02" target="68000"></cradle-lesson>';
  });
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("link", { name: "Read the text" })).toHaveAttribute("href", /tutor2/);
  await expect(frame.getByRole("button", { name: "68000", exact: true })).toHaveAttribute("aria-pressed", "true");
});
