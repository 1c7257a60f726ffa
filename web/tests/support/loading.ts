import { gzipSync } from "node:zlib";

/** Opens the page, and gives the size of all that it asked for, in kilobytes with each file gzipped. */
export async function firstLoadKilobytes(page, query = "", ready = ".assembly .current") {
  const bodies = [];
  page.on("response", (response) => bodies.push(response.body()));
  await page.goto(process.env.CRADLE_URL + query);
  await page.locator(ready).waitFor();
  await page.waitForLoadState("networkidle");
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body, { level: 9 }).length);
  return sizes.reduce((sum, size) => sum + size) / 1000;
}
