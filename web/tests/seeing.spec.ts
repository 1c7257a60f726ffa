// The tree, the grammar, the stack and memory, edits and watches.

import { expect, test } from "./support/cradle";

test("the tree opens whole, and its compact view of 2 + 3 * 4 is five nodes", async ({ cradle, page }) => {
  const nodes = page.locator(".tree g g");
  const cropped = () =>
    page.locator(".tree").evaluate((host) => {
      const [outer, inner] = [host, host.querySelector("g")].map((element) => element.getBoundingClientRect());
      return (
        inner.left < outer.left || inner.right > outer.right || inner.top < outer.top || inner.bottom > outer.bottom
      );
    });
  await cradle.open();
  await cradle.view("Tree");
  await expect(nodes.first()).toBeVisible();
  expect(await cropped()).toBe(false);

  await cradle.open({ lang: "ch2", code: "2 + 3 * 4" });
  await cradle.view("Tree");
  await cradle.press("Compact");
  await expect(nodes).toHaveText(["+", "2", "*", "3", "4"]);
});

test("the grammar marks how far the parser has come in a production", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch3", code: "x = 7" });
  await cradle.view("Grammar");
  await cradle.press("Rewind");
  await cradle.choose("Size of a step", "token");
  const reached = page.locator(".grammar-rule.current .reached");
  await expect(reached).toHaveText("");
  for (const item of ["name", "'='", "number"]) {
    await cradle.press("Step");
    await expect(reached).toHaveText(item);
  }
});

test("a slot shows how the code reaches it, and text shows as text", async ({ cradle, page }) => {
  await cradle.open({ lesson: "part-13" });
  await cradle.press("Next");
  await expect(page.getByRole("group", { name: "Stack" }).locator(".row", { hasText: "parameter X" })).toContainText(
    "[BP+6]",
  );

  await cradle.open({ lang: "asm", code: "ret\nhello db 'Olá, Ana$'\nn dw 4142h" });
  await expect(cradle.variable("hello")).toHaveText('"Olá, Ana$"');
  await expect(page.locator(".dump.quoted")).toHaveText(["Olá, Ana", "$"]);
});

test("an edit is a step: Back undoes it, replay repeats it, and a link carries it", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM BEGIN WRITE(1) END." });
  await cradle.press("Step");
  await cradle.register("AX").click();
  const field = page.getByRole("textbox", { name: "Value of AX" });
  await field.fill("70000");
  await field.press("Enter");
  await expect(page.locator(".inspector")).toContainText("AX holds a whole number from -32768 to 65535");
  await field.fill("2Ah");
  await cradle.press("Set");
  await expect(cradle.register("AX")).toHaveText("002A");
  await cradle.press("Back");
  await expect(cradle.register("AX")).toHaveText("0001");
  await expect(cradle.narration).toContainText("your edit sets AX to 42.");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("42\n");

  await cradle.press("Share");
  const link = page.getByRole("textbox", { name: "Link" });
  await expect(link).toHaveValue(/#share=/);
  const address = await link.inputValue();
  await page.goto("about:blank");
  await page.goto(address);
  await expect(cradle.screen).toHaveText("42\n");
});

test("a flag, a variable, a byte and a word of the Simpletron can each be edited", async ({ cradle, page }) => {
  const set = async (target, value) => {
    await target.click();
    await page.locator(".inspector input").fill(value);
    await cradle.press("Set");
  };
  await cradle.open({ code: "PROGRAM VAR a, b BEGIN a = 1 WRITE(a + b) END." });
  await cradle.press("Step", 2);
  await set(page.locator(".flag", { hasText: "CF" }), "1");
  await expect(page.locator(".flag.set")).toHaveText(["CF1"]);
  await set(cradle.variable("B"), "-3");
  await set(page.locator(".dump [data-place]").nth(1), "1");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("254\n");

  await cradle.open({ lang: "sml", code: "+1109\n+4300" });
  await set(page.locator(".words [data-place]").nth(9), "77");
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("77\n");
});

test("Run stops when a watched variable changes, and its last change can be gone back to", async ({ cradle, page }) => {
  const code = "PROGRAM VAR i, big BEGIN\nWHILE i < 9 i = i + 1\nIF i = 4 big = 40 ENDIF\nENDWHILE END.";
  await cradle.open({ code });
  await page.locator(".variable").getByText("BIG").click();
  await cradle.press("When did this last change?");
  await expect(page.locator(".inspector")).toContainText("It has not changed since the run began.");
  await cradle.press("Watch");
  // The watch follows its variable to a new address.
  await cradle.paste(code.replace("VAR i", "VAR other, i"));
  await cradle.press("Run");
  await expect(cradle.narration).toContainText("Stopped because BIG has changed.");
  await expect(cradle.variable("I")).toHaveText("4");
  await cradle.press("Run");
  await expect(cradle.narration).toContainText("Halted:");
  await cradle.variable("BIG").click();
  await cradle.press("When did this last change?");
  await expect(cradle.current("Assembly")).toContainText("MOV [BIG], AX");
  await expect(cradle.variable("I")).toHaveText("4");
});
