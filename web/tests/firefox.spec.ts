// A short walk in the system's own Firefox. Puppeteer drives it, since Playwright needs a build of its own.

import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";

test("Firefox runs TINY, underlines an error, and opens a lesson", async () => {
  const executablePath = process.env.CRADLE_FIREFOX;
  if (!executablePath) {
    expect(process.env.CRADLE_NO_SKIPS, "CRADLE_NO_SKIPS is set, but Firefox is not on PATH").toBeUndefined();
    console.log("SKIPPED the test in Firefox, which is not on PATH");
    test.skip();
  }
  test.slow();
  const defaultViewport = { width: 1366, height: 768 };
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const text = (selector) => expect.poll(() => page.$eval(selector, (found) => found.textContent).catch(() => ""));

    await page.goto(`${process.env.CRADLE_URL}?locale=en`);
    await text(".narration").toContain("Next:");
    await page.click(".controls .primary");
    await page.waitForSelector(".prompt input");
    await page.type(".prompt input", "10\n");
    await text(".screen pre").toBe("10\n55\n");

    await page.keyboard.down("Alt");
    await page.keyboard.press(",");
    await page.keyboard.up("Alt");
    await text(".narration").toContain("Next:");

    await page.goto(`${process.env.CRADLE_URL}?code=PROGRAM%20BEGIN%20zz=1%20END.`);
    const error = await page.waitForSelector(".cm-lintRange-error");
    expect(await error.evaluate((mark) => getComputedStyle(mark).textDecorationStyle)).toBe("wavy");

    // An error starts the download of the extras, and Firefox logs one that is cut short.
    await page.waitForFunction(() => performance.getEntriesByType("resource").some(({ name }) => /extras/.test(name)));
    await page.waitForNetworkIdle();
    await page.goto(`${process.env.CRADLE_URL}?lesson=xodo-frames`);
    await page.waitForSelector(".prose p");
    await text(".cm-content").toContain("inicio");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
