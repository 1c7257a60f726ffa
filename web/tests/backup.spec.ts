// All of a student's work, as one file.

import { readFileSync } from "node:fs";
import { Cradle, expect, test } from "./support/cradle";

const BACKUP_V1 = readFileSync("tests/fixtures/backup-v1.json", "utf8");

async function downloadAll(cradle) {
  await cradle.press("Download");
  const file = await cradle.download(cradle.page.getByRole("button", { name: "cradle-work.json" }));
  await cradle.page.getByRole("dialog").getByLabel("Close").click();
  return file;
}

/** The work in a file, without the ids that each browser makes up. */
function contents(file) {
  const { programs, lessons, draft } = JSON.parse(file);
  for (const { works } of Object.values(lessons)) {
    for (const [exercise, id] of Object.entries(works)) works[exercise] = programs[id];
  }
  return { programs: Object.values(programs).sort((a, b) => a.savedAt - b.savedAt), lessons, draft };
}

test("the browser is asked to keep the work, once there is some", async ({ cradle, page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked;
  });
  await cradle.open();
  await cradle.press("Step");
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await cradle.type("PROGRAM");
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test("version 1 opens whole, outlives a reload, and comes out again as it went in", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "copy (1).json": BACKUP_V1 });
  await expect(page.getByRole("alert")).toContainText("“Your programs”: 2. Lessons with progress: 1.");
  await expect(cradle.editor).toContainText("{ ação }");
  await page.reload();
  await cradle.openFiles({ "again.json": BACKUP_V1 });
  await expect(page.getByRole("alert")).toContainText("“Your programs”: 0.");
  expect(contents(await downloadAll(cradle))).toEqual(contents(BACKUP_V1));
});

test("work from another browser is added, and replaces none", async ({ cradle, browser }) => {
  await cradle.open();
  await cradle.paste("PROGRAM { first } BEGIN END.");
  const file = await downloadAll(cradle);
  await cradle.paste("PROGRAM { second } BEGIN END.");
  await cradle.openFiles({ "cradle-work.json": file });
  await expect(cradle.page.getByRole("alert")).toContainText("“Your programs”: 1.");

  const other = new Cradle(await browser.newPage());
  await other.open({ lang: "ch3" });
  await other.paste("third = 3");
  await other.openFiles({ "cradle-work.json": await downloadAll(cradle) });
  await expect(other.page.getByRole("alert")).toContainText("“Your programs”: 2.");
  const texts = contents(await downloadAll(other)).programs.map(({ files }) => files[0].text);
  expect(texts.map((text) => text.match(/first|second|third/)[0])).toEqual(["first", "second", "third"]);
});

test("work that storage has refused is in the file too", async ({ cradle, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await cradle.open();
  await cradle.paste("PROGRAM { precious }");
  expect(String(await downloadAll(cradle))).toContain("precious");
});

test("a file that is damaged, or of a later version, says so", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "a.json": BACKUP_V1.slice(0, 200) });
  await expect(page.getByRole("alert")).toContainText("cut short");
  await cradle.openFiles({ "b.json": BACKUP_V1.replace("1", "2") });
  await expect(page.getByRole("alert")).toContainText("later version");
});
