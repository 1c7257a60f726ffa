// The site on hosts, and in frames, that are less obliging than the tests' own.

import { readdir } from "node:fs/promises";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Cradle, expect, test } from "./support/cradle";
import { serve, siteFile } from "./support/server";

/** Of the extensions that the site has, those that IIS serves as it comes. */
const KNOWN_TO_IIS = [".html", ".js", ".css", ".json", ".svg", ".txt", ".bin", ".woff2"];
const likeIis = (path) => KNOWN_TO_IIS.includes(extname(path)) && siteFile(path);

test("Jekyll is told to leave the site alone, and every file has a name that any host serves", async () => {
  const entries = await readdir(process.env.CRADLE_SITE, { recursive: true, withFileTypes: true });
  const names = entries.filter((entry) => entry.isFile()).map((entry) => entry.name);
  const refused = names.filter((name) => !KNOWN_TO_IIS.includes(extname(name)) && !names.includes(`${name}.txt`));
  expect(refused).toEqual([".nojekyll"]);
});

test("a host that serves no Markdown still gives the lessons", async ({ page }) => {
  const site = await serve(likeIis);
  await page.goto(`${site.origin}/?lesson=xodo-frames`);
  await expect(page.locator(".prose p").first()).toBeVisible();
  await page.goto(`${site.origin}/example-course/`);
  await expect(page.locator("cradle-lesson iframe").first().contentFrame().locator(".prose p").first()).toBeVisible();
  site.close();
});

test.describe("a page that cannot start says why", () => {
  for (const name of ["bridge.js", "start.js", "cradle.css", "main_bg.wasm.bin"]) {
    for (const [fate, contents] of [
      ["missing", null],
      ["replaced by a host's own page", "<!doctype html><title>Welcome</title>"],
    ]) {
      // Any text at all is a style sheet.
      if (contents && name.endsWith(".css")) continue;
      test(`with ${name} ${fate}`, async ({ page }) => {
        const site = await serve((path) => (path.endsWith(name) ? contents : siteFile(path)));
        await page.goto(site.origin);
        await expect(page.getByRole("alert")).toContainText("missing or damaged");
        await expect(page.getByRole("alert")).toContainText(name.replace(".bin", ""));
        await expect(page.getByRole("button", { name: "Reload" })).toBeInViewport();
        site.close();
      });
    }
  }

  test("opened as a file", async ({ page }) => {
    await page.goto(`${pathToFileURL(join(process.env.CRADLE_SITE, "index.html"))}?locale=pt-BR`);
    await expect(page.getByRole("alert")).toContainText("servidor web");
  });

  test("in a browser without WebAssembly", async ({ page }) => {
    await page.addInitScript(() => delete window.WebAssembly);
    await page.goto(process.env.CRADLE_URL);
    await expect(page.getByRole("alert")).toContainText("Safari 16.4");
  });

  test("in a frame that has no origin", async ({ page }) => {
    const course = await serve(() => `<iframe sandbox="allow-scripts" src="${process.env.CRADLE_URL}"></iframe>`);
    await page.goto(course.origin);
    await expect(page.frameLocator("iframe").getByRole("alert")).toContainText("allow-same-origin");
    course.close();
  });

  test("when a download never ends", async ({ page }) => {
    await page.route("**/main_bg.wasm.bin", () => {});
    await page.goto(process.env.CRADLE_URL, { waitUntil: "domcontentloaded" });
    const advice = page.getByText("This is taking long");
    await expect(advice).toBeHidden();
    await advice.evaluate((element) => element.getAnimations()[0].finish());
    await expect(advice).toBeVisible();
  });
});

test("input and Check work in a frame that forbids forms", async ({ cradle, page }) => {
  const frame = (query) => `<iframe sandbox="allow-scripts allow-same-origin" width="1200" height="700"
    src="${process.env.CRADLE_URL}?embed=1&${query}"></iframe>`;
  let query = "code=PROGRAM%20VAR%20a,b%20BEGIN%20READ(a,b)WRITE(a*b)END.";
  const course = await serve(() => `<link rel="icon" href="data:,">${frame(query)}`);
  const embed = new Cradle(page.frameLocator("iframe"));

  await page.goto(course.origin);
  await embed.press("Run");
  await embed.pane("Console").getByRole("textbox").pressSequentially("6\n");
  await expect(embed.screen).toHaveText("6\n");
  await embed.pane("Console").getByRole("textbox").fill("7");
  await embed.press("Enter");
  await expect(embed.screen).toHaveText("6\n7\n42\n");

  query = "lesson=example-course/precedence.md";
  await page.reload();
  const answer = embed.page.getByRole("textbox", { name: "Your answer" });
  await answer.fill("20");
  await embed.press("Check");
  await expect(embed.pane("Lesson")).toContainText("is not what happens");
  await answer.fill("14");
  await answer.press("Enter");
  await expect(embed.pane("Lesson")).toContainText("Right.");
  expect(cradle.faults).toEqual([]);
  course.close();
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site works offline after one visit, and a new version keeps the work", async ({ cradle, page }) => {
    let version = "first";
    const site = await serve(async (path) => {
      // Each version has a folder of modules and a cache of its own, and the host has only the latest.
      const [folder] = String(await siteFile("index.html")).match(/app-\w+/);
      const file = await siteFile(path.replace(`app-${version}`, folder));
      if (!file || !["/index.html", "/offline.js"].includes(path)) return file;
      const text = String(file).replaceAll(folder, `app-${version}`);
      return text.replace("<title>Cradle", `<title>${version}`).replace(/"[0-9a-f]{16}"/, `"${version}"`);
    });
    await page.goto(site.origin);
    await cradle.type("PROGRAM BEGIN WRITE(8) END.");
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    version = "second";
    await page.evaluate(async () => {
      const replaced = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
      await (await navigator.serviceWorker.ready).update();
      await replaced;
    });
    site.close();
    // The page that is open is of the first version, and so must be its second download.
    await cradle.press("Help");
    await expect(page.getByRole("dialog")).toContainText("Crenshaw");
    await page.reload();
    await expect(page).toHaveTitle("second");
    await cradle.press("Run");
    await expect(cradle.screen).toHaveText("8\n");
    await cradle.view("Tree");
    await expect(page.locator(".tree .token").first()).toBeVisible();
    await page.goto(`${site.origin}/?lesson=part-13&locale=pt-BR`);
    await expect(cradle.pane("Lição").locator(".prose p").first()).toBeVisible();
  });

  test("a lesson is the host's latest, and offline the last that was seen", async ({ cradle, page }) => {
    let title = "Edited once";
    const site = await serve(async (path) => {
      const file = await siteFile(path);
      return path.endsWith(".md") ? String(file).replace(/^title: .*/m, `title: ${title}`) : file;
    });
    await page.goto(site.origin);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const shows = async (lesson) => {
      await page.goto(`${site.origin}/?lesson=${lesson}`);
      await expect(cradle.pane("Lesson")).toContainText(title);
    };
    title = "Edited twice";
    for (const lesson of ["tour", "example-course/precedence.md"]) await shows(lesson);
    site.close();
    await shows("tour");
  });

  test("the site works offline from a host that refuses some of its files", async ({ page }) => {
    const site = await serve((path) => !path.endsWith(".woff2") && likeIis(path));
    await page.goto(site.origin);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.close();
    await page.goto(`${site.origin}/?lesson=part-02`);
    await expect(page.locator(".prose p").first()).toBeVisible();
  });
});

test("no underline is set by a shorthand, which WebKit would drop", async () => {
  const [path] = String(await siteFile("index.html")).match(/app-\w+\/cradle\.css/);
  const styles = String(await siteFile(path));
  expect(styles).toContain("text-decoration-style:wavy");
  expect(styles.match(/text-decoration:[^;}]* [^;}]*/g)).toBeNull();
});
