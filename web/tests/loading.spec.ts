// The page comes in several downloads. See web/src/extras.rs.

import { expect, test } from "./support/cradle";
import { firstLoadKilobytes } from "./support/loading";

const EXTRAS = "**/split_extras.wasm.bin";

function requestsOf(page) {
  const names = [];
  page.on("request", (request) => names.push(request.url()));
  return () => names.filter((name) => /extras|lazy|lessons/.test(name)).length;
}

test("the first load is within its budget", async ({ page }) => {
  expect(await firstLoadKilobytes(page)).toBeLessThan(500);
});

test("the default language runs on the first download alone", async ({ cradle, page }) => {
  const later = requestsOf(page);
  await cradle.open();
  await cradle.press("Run");
  await cradle.answer("10");
  await expect(cradle.screen).toContainText("55");
  expect(later()).toBe(0);

  await cradle.choose("Language", "xodo");
  await expect(cradle.pane("Source")).toContainText("inicio");
  await cradle.choose("Language", "simple");
  await expect(cradle.pane("Machine")).toContainText("Simpletron");
  expect(later()).toBe(1);
});

test("a module that arrives before those that it needs does not hold them up", async ({ cradle, page }) => {
  await page.route("**/chunk_*", (route) => setTimeout(() => route.continue(), 500));
  await cradle.open({ lang: "xodo" });
  await expect(cradle.pane("Source")).toContainText("inicio");
});

test("a second download that fails says so, keeps the text, and can be tried again", async ({ cradle, page }) => {
  await page.route(EXTRAS, (route) => route.abort());
  await cradle.open();
  await cradle.paste("PROGRAM BEGIN WRITE(7) END.");
  await cradle.choose("Language", "xodo");
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  await expect(page.getByRole("combobox", { name: "Language" })).toHaveValue("tiny");
  await expect(cradle.editor).toHaveText("PROGRAM BEGIN WRITE(7) END.");

  await cradle.press("Close");
  await cradle.press("Share");
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");

  await page.unroute(EXTRAS);
  await cradle.choose("Language", "xodo");
  await expect(cradle.pane("Source")).toContainText("inicio");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(cradle.faults.splice(0).join()).toContain("Failed to fetch");
});

test("a program whose language cannot be downloaded is not lost", async ({ cradle, page }) => {
  await cradle.open({ lang: "simple" });
  await cradle.paste("10 print 5\n20 end");
  await page.route(EXTRAS, async (route) =>
    route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, 999) }),
  );
  await cradle.open();
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");

  await page.unroute(EXTRAS);
  await cradle.open();
  await expect(cradle.editor).toContainText("10 print 5");
  expect(cradle.faults.splice(0)).not.toEqual([]);
});

test("a notice whose words cannot be downloaded says that much", async ({ cradle, page }) => {
  await page.route("**/split_aids.wasm.bin", (route) => route.abort());
  await cradle.open({ lang: "cobol" });
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  expect(cradle.faults.splice(0)).not.toEqual([]);
});
