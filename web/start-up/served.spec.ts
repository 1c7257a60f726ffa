// For `cargo xtask start-up`, which runs this against each development server.

import { rm, writeFile } from "node:fs/promises";
import { expect, test } from "../tests/support/cradle";

test("the page runs TINY, opens a lesson, and follows a change of its files", async ({ cradle, page }) => {
  test.setTimeout(300_000);
  await cradle.open();
  await cradle.press("Run");
  await cradle.answer("10");
  await expect(cradle.screen).toContainText("55");
  await cradle.open({ lesson: "xodo-frames" });
  await expect(cradle.pane("Lesson").locator(".prose p").first()).toBeVisible();

  const added = "../public/example-course/start-up-check.txt";
  try {
    await Promise.all([page.waitForEvent("load", { timeout: 240_000 }), writeFile(added, "new")]);
    const response = await page.request.get(`${process.env.CRADLE_URL}example-course/start-up-check.txt`);
    expect(await response.text()).toBe("new");
    await expect(cradle.pane("Lesson")).toBeVisible();
  } finally {
    await rm(added);
  }
});
