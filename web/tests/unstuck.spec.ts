// Help for a student who is stuck: hints, the card, completion, the reference, and overflow.

import { expect, test } from "./support/cradle";

test("hints come one at a time, then the solution with its reason, and the looking is recorded", async ({
  cradle,
  page,
}) => {
  await cradle.open({ lesson: "tour" });
  await cradle.press("Next", 4);
  const [hints, solution] = [page.locator(".hint"), page.locator(".solution")];
  await expect(hints).toHaveCount(0);
  let count = 0;
  while (await cradle.button("Hint").isVisible()) {
    await cradle.press("Hint");
    await expect(hints).toHaveCount(++count);
    await expect(hints.last()).toBeInViewport();
  }
  expect(count).toBeGreaterThan(1);
  await expect(solution).toHaveCount(0);
  await cradle.press("Solution");
  await expect(solution.locator("pre")).toContainText("WRITE(2 * (a + b))");
  await expect(solution.locator(".prose")).not.toBeEmpty();
  expect(await cradle.source()).not.toContain("2 *");

  await cradle.paste(await solution.locator("pre").textContent());
  await cradle.press("Check");
  await expect(page.locator(".verdict")).toHaveText("Right, with the solution's help.");
  const progress = await page.evaluate(() => JSON.parse(localStorage["cradle.lesson.tour"]));
  expect(progress).toMatchObject({ version: 1, hints: { rectangle: count }, solutions: ["rectangle"] });
  await cradle.press("Lessons");
  await expect(page.getByRole("button", { name: /^A first tour/ })).toContainText("solutions seen: 1");
});

test("an author can keep the solution back, and a lesson with no help shows none", async ({ cradle, page }) => {
  const exercise = (extra) =>
    `## Do\n~~~cradle\nexercise: program\n~~~\n${extra}~~~solution\nPROGRAM BEGIN WRITE(1) END.\n~~~\n~~~check\noutput: 1\n~~~\n`;
  await cradle.open();
  await cradle.openFiles({
    "a.md": `---\ncradle-lesson: 1\ntitle: A\nshow-solution: no\n---\n${exercise("~~~hint\nWrite.\n~~~\n")}`,
  });
  await cradle.press("Hint");
  await expect(cradle.button("Hint")).toBeDisabled();
  await cradle.button("Hint").click({ force: true });
  await expect(page.locator(".solution")).toHaveCount(0);
  await cradle.openFiles({ "b.md": `---\ncradle-lesson: 1\ntitle: B\n---\n${exercise("")}` });
  await expect(page.locator(".lesson header")).toContainText("B ·");
  await expect(page.getByRole("button", { name: /^(Hint|Solution)$/ })).toHaveCount(0);
});

test("a wrong prediction offers the moment that decides it", async ({ cradle, page }) => {
  await cradle.open({ lesson: "part-10" });
  await cradle.press("Next", 3);
  await page.getByRole("textbox", { name: "Your answer" }).fill("1 2 5");
  await cradle.press("Check");
  await expect(page.locator(".verdict")).toContainText("“1 2 5” is not what happens.");
  await cradle.press("Run to the moment that decides it");
  await expect(cradle.screen).toHaveText("1\n2\n");
  await expect(cradle.current("Assembly")).toContainText("CALL WRITE");
  await expect(cradle.register("AX")).toHaveText("0004");
});

test("the card inserts an example, which can be undone", async ({ cradle, page }) => {
  const code = "PROGRAM VAR a BEGIN\n  a = 1\nEND.";
  await cradle.open({ code });
  await cradle.press("Syntax");
  await page.getByRole("button", { name: /Loop, tested first/ }).click();
  await expect.poll(() => cradle.source()).toBe(code.replace("1\n", "1\n  WHILE a < 9 a = a + 1 ENDWHILE\n"));
  await expect(cradle.editor).toBeFocused();
  await expect(cradle.narration).toContainText("Next:");
  await page.keyboard.press("ControlOrMeta+z");
  expect(await cradle.source()).toBe(code);
});

for (const viewport of [
  { width: 1366, height: 768 },
  { width: 390, height: 844 },
]) {
  test(`the longest cards are one screen at ${viewport.width}`, async ({ cradle, page }) => {
    await page.setViewportSize(viewport);
    for (const lang of ["tiny", "ch6", "simple", "xodo", "asm"]) {
      await cradle.open({ lang, locale: "pt-BR" });
      await cradle.press("Sintaxe");
      await expect(page.locator(".card li").last(), lang).toBeInViewport({ ratio: 0.9 });
    }
  });
}

test("the editor completes keywords, names and mnemonics, and Enter stays a new line", async ({ cradle, page }) => {
  const options = page.locator(".cm-completionLabel");
  const offers = async (typed, words) => {
    await page.keyboard.type(typed);
    await expect(options).toHaveText(words);
  };
  await cradle.open();
  await Promise.all([
    page.waitForResponse(/completion/),
    page.waitForResponse(/extras/),
    cradle.paste("PROGRAM VAR total\nBEGIN\n"),
  ]);
  await page.waitForLoadState("networkidle");
  await offers("to", ["total"]);
  await page.keyboard.press("Tab");
  await offers(" = 1 wr", ["WRITE"]);
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await offers("(total) END", ["ENDIF", "ENDWHILE"]);
  await page.keyboard.type("\n.");
  expect(await cradle.source()).toBe("PROGRAM VAR total\nBEGIN\ntotal = 1 WRITE(total) END\n.");

  await cradle.choose("Language", "asm");
  await cradle.paste("again:\n");
  await offers("xc", ["xchg"]);
  await expect(page.locator(".cm-completionDetail")).toContainText("swaps");
  await offers("hg ax, bx\njmp ag", ["again"]);
});

test("pointing at an instruction gives its forms, its effect and its flags", async ({ cradle, page }) => {
  await cradle.open({ lang: "asm", code: "imul bx\ninc ax" });
  const tip = cradle.pane("Assembly").locator(".tip");
  await cradle.rows("Assembly").filter({ hasText: "imul" }).hover();
  await expect(tip).toHaveText(/^imul .*multipl.*imul reg\/mem.*Flags changed: CF OF. Left undefined: ZF SF PF AF$/s);
  await page.locator(".cm-content .keyword", { hasText: "inc" }).hover();
  await expect(tip).toContainText("Flags changed: ZF SF OF PF AF");
});

test("an overflow is told once, on its line, and only after it has happened", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM VAR n, f = 1 BEGIN\nWHILE n < 9 n = n + 1\nf = f * n\nWRITE(f) ENDWHILE END." });
  await cradle.press("Run");
  await expect(cradle.screen).toContainText("-25216");
  const problems = page.getByRole("list", { name: "Problems" }).getByRole("listitem");
  await expect(problems).toHaveText([/^line 3: overflow: the true value is 40320, but -25216 was kept/]);
  await expect(page.locator(".cm-lintRange")).toHaveText("* n");
  await cradle.press("Rewind");
  await expect(problems).toHaveCount(0);
});
