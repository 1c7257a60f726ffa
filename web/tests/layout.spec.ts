import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/cradle";

const PANES = ["Source", "Tokens", "Parse trace", "Assembly", "Machine"];

test("the five panes stand side by side at 1366×768", async ({ cradle }) => {
  await cradle.open();
  let right = 0;
  for (const name of PANES) {
    await expect(cradle.pane(name)).toBeInViewport({ ratio: 1 });
    const box = await cradle.pane(name).boundingBox();
    expect(box.x).toBeGreaterThan(right);
    right = box.x + box.width;
  }
  await expect(cradle.pane("Console")).toBeInViewport({ ratio: 1 });
});

for (const locale of ["en", "pt-BR"]) {
  test(`on a phone, in ${locale}, each pane is a tab and every control is in reach`, async ({ cradle, page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await cradle.open({ locale });
    for (const id of ["tokens", "trace", "assembly", "machine", "source"]) {
      await page.locator(`.tabs .${id}`).click();
      await expect(page.locator(`.pane.${id}`)).toBeInViewport({ ratio: 1 });
    }
    for (const control of await page.locator(":is(header, footer) :is(button, select):visible").all()) {
      await expect(control).toBeInViewport({ ratio: 1 });
    }
  });
}

test("every example of every language opens, ready to run", async ({ cradle, page }) => {
  await cradle.open();
  const values = (options) => options.evaluateAll((all) => all.map((option) => option.value));
  const languages = await values(page.getByRole("combobox", { name: "Language" }).locator("option"));
  expect(languages.length).toBeGreaterThan(6);
  for (const language of languages) {
    await cradle.choose("Language", language);
    const examples = await values(page.locator("optgroup[label=Examples] option"));
    expect(examples.length).toBeGreaterThan(1);
    for (const example of examples) {
      await cradle.choose("Example", example);
      await expect(cradle.pane("Source").locator(".heading")).toContainText(example);
      await expect(cradle.narration).toContainText("Next:");
    }
  }
});

test("a long listing draws only the rows in view, and scrolls to its end", async ({ cradle }) => {
  await cradle.open({ lang: "ch3" });
  await cradle.paste(`last = 0${" + 1".repeat(3000)}`);
  const listing = cradle.pane("Assembly").getByRole("tree");
  await listing.press("End");
  await expect(listing.getByText(/^LAST\s+dw 0$/)).toBeInViewport();
  expect(await listing.getByRole("treeitem").count()).toBeLessThan(60);
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ cradle, page }) => {
    const violations = async () => (await new AxeBuilder({ page }).analyze()).violations;
    await page.emulateMedia({ colorScheme });
    await cradle.open();
    await cradle.press("Run");
    await cradle.answer("3");
    await cradle.press("Back", 12);
    expect(await violations()).toEqual([]);
    await cradle.type("PROGRAM BEGIN WRITE(40000) x");
    expect(await violations()).toEqual([]);
  });
}
