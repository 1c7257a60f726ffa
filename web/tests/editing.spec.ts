import { Cradle, expect, test } from "./support/cradle";

test("an error is underlined where it is, and goes when it is mended", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.type("PROGRAM\nVAR total\nBEGIN\n{ média 😀 } totl = 1\nEND.");
  const underlined = page.locator(".cm-lintRange-error");
  await expect(underlined).toHaveText("totl");
  await expect(page.locator(".cm-line").nth(3).locator(".cm-lintRange-error")).toBeVisible();
  const problem = page.getByRole("list", { name: "Problems" }).getByRole("button");
  await expect(problem).toHaveText("line 4: totl has not been declared Did you mean total?");
  await expect(cradle.button("Run")).toBeDisabled();

  await problem.click();
  for (let count = 0; count < 3; count++) await page.keyboard.press("ArrowRight");
  await page.keyboard.type("a");
  await expect(underlined).toHaveCount(0);
  await expect(cradle.pane("Assembly")).toContainText("MOV [TOTAL], AX");
});

test("markup in the source stays text", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM <img src=x onerror=alert(1)>", lang: "<b>bold</b>" });
  await expect(page.getByRole("alert")).toContainText("<b>bold</b>");
  await expect(cradle.editor).toContainText("<img src=x");
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test("a link written by hand keeps its plus signs", async ({ cradle, page }) => {
  await page.goto(`${process.env.CRADLE_URL}?lang=ch3&code=x=1+2&locale=pt-BR`);
  await expect(cradle.editor).toHaveText("x=1+2");
  await cradle.press("Executar");
  await expect(cradle.variable("X")).toHaveText("3");
});

test("the deepest nesting compiles, and one more is refused", async ({ cradle }) => {
  const nested = (depth) =>
    `PROGRAM BEGIN ${"IF 1 ".repeat(200)} WRITE(${"-(".repeat(depth)}7${")".repeat(depth)}) ${"ENDIF ".repeat(200)} END.`;
  await cradle.open();
  await cradle.paste(nested(200));
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("7\n");
  await cradle.paste(nested(201));
  await expect(cradle.narration).toContainText("limit of 200");
});

test("typed text survives an example, another language and a reload", async ({ cradle, page }) => {
  const mine = "PROGRAM BEGIN WRITE(2026); END.";
  await cradle.open();
  await cradle.type(mine);
  await cradle.choose("Example", "primes");
  await expect(cradle.editor).toContainText("least divisor");
  await cradle.choose("Language", "ch3");
  await expect(cradle.editor).toContainText("celsius");
  await cradle.choose("Language", "tiny");
  await expect(cradle.editor).toHaveText(mine);
  await page.reload();
  await expect(cradle.editor).toHaveText(mine);
});

test("two tabs that edit one program both keep their text", async ({ cradle, context }) => {
  await cradle.open();
  await cradle.paste("{ start }");
  const other = new Cradle(await context.newPage());
  await other.open();
  await other.paste("{ second tab }");
  await cradle.paste("{ first tab }");
  const stored = await cradle.page.evaluate(() => Object.values(localStorage).join());
  expect(stored).toContain("first tab");
  expect(stored).toContain("second tab");
});

test("storage that is full is said plainly", async ({ cradle, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await cradle.open();
  await cradle.type("PROGRAM");
  await expect(page.getByRole("alert")).toContainText("not being saved");
});
