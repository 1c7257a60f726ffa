// A student builds a compiler.

import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/cradle";

async function pasteGrammar(cradle, text) {
  await cradle.grammar.click();
  await cradle.page.keyboard.press("ControlOrMeta+a");
  await cradle.page.keyboard.insertText(text);
}

const problems = (page) => page.getByRole("list", { name: "Problems" }).getByRole("listitem");

test("the first screen leads to a compiler whose grammar and program are both live", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.press("Build your own");
  await expect(cradle.grammar).toContainText("Expression ::=");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("14\n");
  await pasteGrammar(cradle, "Twice ::= n:number { MOV AX, <n>; ADD AX, AX; CALL WRITE }");
  await expect(cradle.editor.locator(".cm-lintRange-error")).toHaveText("+");
  await cradle.paste("21");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("42\n");
  await expect(cradle.grammar.locator(".keyword")).toHaveText("number");
  await expect(cradle.editor.locator(".number")).toHaveText("21");

  await page.reload();
  await expect(cradle.grammar).toContainText("Twice");
  await cradle.choose("Language", "tiny");
  await expect(cradle.grammar).toBeHidden();
  await expect(cradle.rows("Tokens").first()).toBeVisible();
  await cradle.choose("Language", "grammar");
  await expect(cradle.editor).toHaveText("21");
  await cradle.choose("Example", "new");
  await expect(cradle.grammar).toContainText("Twice");
});

test("a problem in the grammar is underlined there, and a click goes to it", async ({ cradle, page }) => {
  await cradle.open({ lang: "grammar", code: "1" });
  await pasteGrammar(cradle, "// é😀\nSum ::= Sum '+' number | number");
  await expect(cradle.grammar.locator(".cm-lintRange-error")).toHaveText("Sum");
  await expect(problems(page)).toHaveText([/^calculator.grammar, line 2: .*Sum ::= number \( '\+' number \)\*/]);
  await problems(page).click();
  await expect(cradle.grammar).toBeFocused();
  await page.keyboard.type("'-' ");
  await expect(problems(page)).toHaveCount(0);
  await expect(cradle.grammar).toContainText("Sum ::= '-' Sum");
});

test("stepping marks the grammar's item, and a line and its action lead to each other", async ({ cradle }) => {
  await cradle.open({ lang: "grammar", code: "1 + 2" });
  await cradle.rows("Assembly").filter({ hasText: "POP BX" }).hover();
  await expect(cradle.grammar.locator(".linked")).toHaveText("POP BX");
  await cradle.grammar.locator(".action", { hasText: "MOV AX," }).first().hover();
  await expect(cradle.linked("Assembly")).toHaveText([/MOV AX, 1/, /MOV AX, 2/]);

  await cradle.press("Rewind");
  const marked = () => cradle.grammar.locator(".current").allTextContents();
  for (const item of ["Expression", "Term", "Factor", "n:number", "MOV AX, <n>", "Factor", "Term", "Add"]) {
    await cradle.press("Step");
    await expect.poll(async () => (await marked()).join("")).toBe(item);
  }
  await expect(cradle.narration).toContainText("The next token, +, decides for Add.");
});

test("TINY opens as a grammar, and two lines add a remainder", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN WRITE(47 % 10) END." });
  await cradle.view("Grammar");
  await cradle.press("Edit this compiler");
  await cradle.press("Download");
  const tiny = (await cradle.download(page.getByRole("button", { name: /tiny\.grammar/ }))).toString();
  const inC = (await cradle.download(page.getByRole("button", { name: /compiler\.c/ }))).toString();
  expect(inC).toContain("void Expression(void) {");
  await cradle.press("Close");
  const remainder = "Mod ::= '%' { PUSH AX } Factor { POP BX; XCHG AX, BX; CWD; IDIV BX; MOV AX, DX }";
  await cradle.openFiles({ "mine.grammar": tiny.replace("| Divide", "| Divide | Mod") + remainder });
  await expect(cradle.pane("Source")).toContainText("mine.grammar");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("7\n");

  await cradle.press("Share");
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/#share=/);
  const address = (await link.inputValue()).replace(/(\?[^#]*)?#/, "?embed=1#");
  await page.goto("about:blank");
  await page.goto(address);
  await expect(cradle.screen).toHaveText("7\n");
  await expect(cradle.grammar).toContainText("'PROGRAM'");
});

test("any grammar has diagrams, and sets with their reasons; its text stays text", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch2" });
  await cradle.view("Grammar");
  await cradle.press("Diagrams");
  const term = page.getByRole("region", { name: "Term", exact: true });
  await expect(term.locator("svg text")).toHaveText(["Factor", "Multiply", "Divide"]);
  await expect(term.locator("summary")).toHaveText(["FIRSTnumber'('", "FOLLOWthe end')''+''-'"]);
  await term.getByText("FIRST").click();
  await expect(term.locator("dd").first()).toHaveText("Term can start by calling Factor, which can start with it.");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await cradle.open({ lang: "grammar" });
  await pasteGrammar(cradle, `Odd ::= '</text><img/src=x>' '&amp;' "'"`);
  await cradle.press("Diagrams");
  await expect(page.locator(".track text")).toHaveText(["'</text><img/src=x>'", "'&amp;'", `"'"`]);
});

test("each editor completes its own words, and the card writes in the grammar", async ({ cradle, page }) => {
  await cradle.open({ lang: "grammar" });
  await cradle.choose("Example", "loops");
  await Promise.all([page.waitForResponse(/completion/), cradle.paste("")]);
  await page.waitForLoadState("networkidle");
  await page.keyboard.type("wh");
  await expect(page.locator(".cm-completionLabel")).toHaveText(["while"]);
  await page.keyboard.press("Escape");
  await cradle.press("Syntax");
  await page.getByRole("button", { name: /^A rule/ }).click();
  await expect(cradle.grammar.locator(".cm-line").last()).toHaveText("Sum ::= number '+' number");
  await page.keyboard.type(" Expr");
  await expect(page.locator(".cm-completionLabel")).toHaveText(["Expression"]);
});

test("a compiler is checked on the exercise's programs, and a failed one can be stepped", async ({ cradle, page }) => {
  await cradle.open({ lesson: "build-expressions" });
  await cradle.press("Next");
  await cradle.paste("5");
  await pasteGrammar(cradle, "Program ::= [ '-' ] n:number { MOV AX, <n> }");
  await cradle.press("Check");
  await expect(page.locator(".verdict")).toContainText(/2 of 4 failed.*-7.*Expected: -7.*Actual: 7/);
  await page.locator(".verdict button").click();
  await expect(cradle.editor).toHaveText("-7");
  await cradle.editor.press("ControlOrMeta+z");
  await expect(cradle.editor).toHaveText("5");
  await pasteGrammar(cradle, "P ::= n:number { MOV AX, <n> } | '-' P { NEG AX }");
  await cradle.press("Check");
  await expect(page.locator(".verdict")).toHaveText("Right. Well done!");
});
