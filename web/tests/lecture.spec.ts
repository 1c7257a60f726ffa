// The projector, the printer and the clipboard.

import { expect, test } from "./support/cradle";

const LONG = `PROGRAM VAR n BEGIN\n${"n = n + 1\n".repeat(80)}WRITE(12345) END.`;

test("on a projector, one or two panes can fill the screen", async ({ cradle, page }) => {
  await cradle.open();
  await page
    .locator(".toolbar")
    .getByRole("button", { name: /projector/i })
    .click();
  const shown = page.locator(".pane:visible");
  for (const [choice, names] of [
    ["Assembly", ["Assembly"]],
    ["Machine", ["Assembly", "Machine"]],
    ["Source", ["Source", "Machine"]],
  ]) {
    await page.locator(".alone").getByRole("button", { name: choice }).click();
    await expect.poll(() => shown.evaluateAll((panes) => panes.map((pane) => pane.ariaLabel))).toEqual(names);
    const width = await shown.evaluateAll((panes) => panes.reduce((sum, pane) => sum + pane.offsetWidth, 0));
    expect(width).toBeGreaterThan(0.95 * page.viewportSize().width);
  }
  await cradle.press("All");
  await expect(shown).toHaveCount(6);
});

test("the whole listing and the whole trace can be copied", async ({ cradle, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await cradle.open({ code: LONG });
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await cradle.press("Copy the listing");
  await expect.poll(clipboard).toContain("\tMOV AX, 12345\n");
  await cradle.press("Copy the trace");
  await expect.poll(clipboard).toMatch(/^Program\n {2}\S[\s\S]*\n {4,}\S.*12345/);
});

test("paper gets the whole source and listing, and no controls", async ({ cradle, page }) => {
  await cradle.open({ code: LONG, theme: "dark" });
  await page.pdf();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printed pre:visible")).toContainText(["WRITE(12345)", "MOV AX, 12345"]);
  await expect(page.locator(".printed")).toHaveCSS("color", "rgb(0, 0, 0)");
  await expect(page.locator("button:visible")).toHaveCount(0);
});
