// The track in which one grammar, the student's own, goes from lesson to lesson.

import { expect, test } from "./support/cradle";

/** Goes on to the next exercise that builds the compiler or writes a program. There is none if the lesson ends first. */
async function nextTask(cradle) {
  while (await cradle.button("Next").isVisible()) {
    await cradle.press("Next");
    if (await cradle.button("Start this exercise over").isVisible()) return true;
  }
  return false;
}

async function replace(cradle, editor, text) {
  await editor.click();
  await cradle.page.keyboard.press("ControlOrMeta+a");
  await cradle.page.keyboard.insertText(text);
}

/** Passes with the solution, and a comment by which the student's own text can be told. */
async function solve(cradle, mark, change = (solution) => solution) {
  while (!(await cradle.page.locator(".solution").isVisible()))
    await cradle.page.locator(".answering > button").last().click();
  const solution = await cradle.page.locator(".solution > pre").textContent();
  await replace(cradle, cradle.grammar, `// ${mark}\n${change(solution)}`);
  await cradle.press("Check");
  await expect(cradle.page.locator(".verdict")).toContainText("Right");
}

test("a grammar that has passed is carried through a lesson and into the next", async ({ cradle, page }) => {
  await cradle.open({ lesson: "build-digit" });
  await expect(cradle.pane("Lesson")).toContainText("step 1 of");
  await nextTask(cradle);
  await solve(cradle, "first");
  await nextTask(cradle);
  await expect(cradle.grammar).toContainText("// first");
  await solve(cradle, "second");
  await replace(cradle, cradle.grammar, "spoilt afterwards");

  await cradle.press("Lessons");
  await expect(page.locator(".course li", { hasText: "2 · Sums" })).toContainText(/\d+ min · after 1/);
  await page.locator(".course button", { hasText: "2 · Sums" }).click();
  await expect(cradle.pane("Lesson")).toContainText("Sums · step 1");
  await nextTask(cradle);
  await expect(cradle.grammar).toContainText("// second");
  await cradle.press("Use the lesson's instead");
  await expect(cradle.grammar).not.toContainText("// second");
});

test("anyone can join at a later lesson", async ({ cradle }) => {
  await cradle.open({ lesson: "build-while", target: "68000" });
  await expect(cradle.pane("Lesson")).toContainText("step 1 of");
  await nextTask(cradle);
  await expect(cradle.grammar).toContainText("BSR WRITE");
  await expect(cradle.button("Use the lesson's instead")).toBeHidden();
  await solve(cradle, "joined");
});

test("the grammar has room for its lines, and a failed check shows its program as written", async ({
  cradle,
  page,
}) => {
  await cradle.open({ lesson: "build-while", target: "8086" });
  await expect(cradle.pane("Lesson")).toContainText("step 1 of");
  await nextTask(cradle);
  const height = async (text) => (await cradle.grammar.locator(".cm-line", { hasText: text }).boundingBox()).height;
  expect(await height("CALL READ")).toBe(await height("Assign | Print"));

  await cradle.press("Check");
  const facts = await page.locator(".verdict code").allInnerTexts();
  expect(facts.slice(0, 2)).toEqual([expect.stringMatching(/^read n\nwhile .*end$/s), "3"]);
});

test("a question opens on the rule that it asks about, with an empty answer", async ({ cradle, page }) => {
  await cradle.open({ lesson: "build-parentheses", target: "68000" });
  await expect(cradle.pane("Lesson")).toContainText("step 1 of");
  await cradle.press("Next", 3);
  const answer = page.getByRole("textbox", { name: "Your answer" });
  await answer.fill("99");
  await cradle.press("Next");
  await expect(cradle.pane("Lesson")).toContainText("Another kind of minus");
  await expect(answer).toHaveValue("");
  await expect(cradle.grammar.locator(".noted").last()).toBeInViewport({ ratio: 1 });
  await cradle.press("Previous");
  await expect(answer).toHaveValue("99");

  await cradle.open({ lesson: "build-while", target: "8086" });
  await expect(cradle.grammar.locator(".cm-line", { hasText: "'repeat'" })).toBeInViewport({ ratio: 1 });
});

test("a step's whole program is in view", async ({ cradle }) => {
  await cradle.open({ lesson: "build-primes", target: "8086" });
  await expect(cradle.pane("Lesson")).toContainText("step 1 of");
  await cradle.press("Next", 3);
  await expect(cradle.editor.locator(".cm-line")).toHaveCount(13);
  await expect(cradle.editor.locator(".cm-line").nth(11)).toBeInViewport({ ratio: 1 });
});

test("a lesson ends on the student's own compiler, at the place that it names", async ({ cradle }) => {
  await cradle.open({ lesson: "build-precedence", target: "8086" });
  await expect(cradle.pane("Lesson")).toContainText("step 1 of");
  await nextTask(cradle);
  await nextTask(cradle);
  const longer = (solution) => solution.replace(/Program +::= Expression/, "Program ::= Mine\nMine ::= Expression");
  await solve(cradle, "mine", longer);
  await cradle.press("Next");
  await expect(cradle.pane("Lesson")).toContainText("What you learned");
  await expect(cradle.grammar).toContainText("Mine ::=");
  await expect(cradle.narration).toContainText("the first rule, is done");
});
