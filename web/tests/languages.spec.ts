import { expect, test } from "./support/cradle";

test("Part 4 shows each rule's value as it is worked out", async ({ cradle }) => {
  await cradle.open({ lang: "ch4", code: "a=2+3*4 !a." });
  const values = cradle.pane("Parse trace").locator(".worth");
  await expect(values).toHaveCount(0);
  await expect(cradle.current("Assembly")).toHaveText("Factor2");
  await cradle.press("Step");
  await expect(values.last()).toHaveText("= 2");
  await cradle.press("Run");
  await expect(values).toContainText(["= 14", "= 12", "= 3", "= 4"]);
  await expect(cradle.screen).toContainText("14");
});

test("Part 13 shows a frame, and what a reference points at", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch13-ref", code: "va\npq(x) b\nx=x\ne\nPm b q(a) e." });
  await page.locator(".cm-lineNumbers").getByText("3", { exact: true }).click();
  await cradle.press("Run");
  await expect(cradle.variable("X")).toHaveText("→ A");
  await expect(page.getByRole("group", { name: "Stack" })).toContainText(/saved BP.*return/);
});

test("Part 14 shows each subexpression's type", async ({ cradle }) => {
  await cradle.open({ lang: "ch14" });
  await expect(cradle.pane("Parse trace").locator(".worth").first()).toContainText(/byte|word|long/);
});

test("a mended line explains itself, and loads its shortest case as printed", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN IF 2 = 2 WRITE(7) ENDIF END." });
  await cradle.pane("Assembly").locator(".tag").first().click();
  const source = await page.getByRole("dialog").locator("pre").textContent();
  await cradle.press("Load this case");
  await expect(cradle.editor).toHaveText(source.replaceAll("\n", ""));
  await expect(cradle.button("As printed")).toHaveAttribute("aria-pressed", "true");
  await expect(cradle.pane("Assembly").locator(".tag.risk").first()).toBeVisible();
  await expect(page.locator("optgroup[label='Your programs']")).toContainText("program");
});

test("Compare finds the first difference, and runs both", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch3", code: "x = 1 + 2" });
  await cradle.view("Compare");
  const compare = async (operation) => {
    const listing = `mov ax,1 ; mine\npush ax\nmov ax,2\npop bx\n${operation}\nmov [x],ax`;
    await page.getByRole("textbox", { name: "Your compiler's listing" }).fill(listing);
    await cradle.press("Compare");
  };
  await compare("add ax,bx");
  await expect(page.locator(".finding")).toContainText(["Your listing is the book's", "behave alike: X = 3"]);
  await compare("sub ax,bx");
  await expect(page.locator(".finding")).toContainText(["Add ::=", "Yours: X = 1"]);
  await expect(page.locator(".diff.missing")).toContainText("ADD AX, BX");
});

const FORWARD = "10 input a\n20 if a == 0 goto 40\n30 print a * (a + 1)\n40 end";

test("Simple's forward branch is flagged, then filled in, and the program runs", async ({ cradle, page }) => {
  await cradle.open({ lang: "simple", code: FORWARD });
  await cradle.press("Rewind");
  await cradle.choose("Size of a step", "line");
  await cradle.press("Step", 4);
  const branch = cradle.rows("Assembly").filter({ hasText: "BRANCHZERO" });
  await expect(branch).toContainText(/\+4200.*flagged/);
  await expect(page.locator(".words .code")).toHaveText(["1099", "2099", "3198", "4200"]);
  await cradle.press("Step");
  await expect(page.getByRole("group", { name: "Working" })).toContainText("postfix a a 1 + *");
  await cradle.timeline.press("End");
  await expect(branch).toContainText(/\+42(?!00)\d\d/);
  await cradle.press("Run");
  await cradle.answer("6");
  await expect(cradle.screen).toHaveText("6\n42\n");
  await cradle.press("Back");
  await expect(page.locator(".words .read")).toHaveText("0042");
});

test("optimised code is shorter, and downloaded SML runs again", async ({ cradle, page }) => {
  await cradle.open({ lang: "simple", code: "10 let y = 2 * 3 + 4 * 9\n20 print y\n30 end" });
  const plain = await cradle.rows("Assembly").count();
  await cradle.press("Optimised");
  await expect.poll(() => cradle.rows("Assembly").count()).toBeLessThan(plain);
  await cradle.press("Download");
  const words = await cradle.download(page.getByRole("button", { name: "program.sml" }));
  await cradle.press("Close");
  await cradle.openFiles({ "again.sml": words });
  await expect(cradle.pane("Source")).toContainText("again.sml");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("42\n");
});

test("XODO steps into a recursive call, and back out", async ({ cradle, page }) => {
  await cradle.open({ lang: "xodo" });
  await cradle.choose("Size of a step", "statement");
  await page.locator(".cm-lineNumbers").getByText("10", { exact: true }).click();
  await cradle.press("Run");
  await cradle.answer("2");
  await expect(cradle.variable("K")).toHaveText(["2"]);
  await cradle.press("Step", 2);
  await expect(cradle.variable("K")).toHaveText(["1", "2"]);
  await expect(page.locator(".local").first()).toContainText("inteiro");
  await cradle.press("Out");
  await expect(cradle.variable("K")).toHaveText(["2"]);
});

test("a program of two files runs, stops in the second, and names it in an error", async ({ cradle, page }) => {
  await cradle.open({ lang: "xodo" });
  await cradle.choose("Example", "caixa");
  await cradle.view("conta.xod");
  await page.locator(".cm-lineNumbers").getByText("20", { exact: true }).click();
  await cradle.view("caixa.xod");
  await cradle.press("Run");
  await expect(cradle.current("Source").first()).toBeVisible();
  await expect(page.getByRole("tab", { name: "conta.xod" })).toHaveAttribute("aria-selected", "true");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("Recusado\n70000");

  await cradle.press("Add a file");
  await cradle.press("Rename this file");
  await page.keyboard.type("extra.xod\n");
  await cradle.type("var inteiro X;");
  await expect(page.locator(".problems")).toContainText("extra.xod, line 1");
  await page.reload();
  await cradle.view("extra.xod");
  await expect(cradle.editor).toHaveText("var inteiro X;");
  await cradle.press("Remove this file");
  await page.reload();
  await expect(page.locator(".files [role=tab]")).toHaveText(["caixa.xod", "conta.xod"]);
  await expect(cradle.narration).toContainText("Next:");
  await expect(page.locator("optgroup[label='Your programs'] option", { hasText: "caixa" })).toHaveCount(2);
});

test("XODO's arrays are grids, its strings text, and its pointers names", async ({ cradle, page }) => {
  const code = `tipo T = vetor[2, 3] de inteiro; var T : M; cadeia : S; ponteiro : P;
prog A; inicio M[1, 2] <- 9; S <- "oi"; P <- ender(M[1, 2]); fim.`;
  await cradle.open({ lang: "xodo", code });
  await cradle.press("Run");
  await expect(page.locator(".elements").last().locator(".value")).toHaveText(["0", "0", "9"]);
  await expect(cradle.variable("S")).toHaveText('"oi"');
  await expect(cradle.variable("P")).toHaveText("→ M[1, 2]");
});
