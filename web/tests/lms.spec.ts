// A lesson in a course's site: embedded, or as a SCORM package.

import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { answerTwo, LESSON, press, SQUARE, write } from "./support/course";
import { Cradle, expect, test } from "./support/cradle";
import { firstLoadKilobytes } from "./support/loading";
import { serve } from "./support/server";

const NO_ICON = '<link rel="icon" href="data:,">';

/** A course page with a column of 700 pixels. */
async function embed(page, attributes = "", lesson = LESSON) {
  const files = {
    "/index.html": `${NO_ICON}<body style="width:700px"><script src="${process.env.CRADLE_URL}cradle-lesson.js"></script>
      <cradle-lesson src="own/l.md" ${attributes}></cradle-lesson>`,
    "/own/l.md": `${lesson}\n\n![A ring](ring.svg)`,
    "/own/ring.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  };
  const host = await serve((path) => files[path]);
  await page.goto(host.origin);
  page.once("close", host.close);
  return page.frameLocator("iframe");
}

test("an embed keeps its work over a reload, and no longer", async ({ cradle, page, context }) => {
  const frame = await embed(cradle.page);
  await answerTwo(page, frame);
  await page.reload();
  await expect(frame.locator(".cm-content")).toHaveText(SQUARE);
  await press(frame, "Previous");
  await expect(frame.getByRole("radio", { name: "The product" })).toBeChecked();

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.frameLocator("iframe").getByRole("radio", { name: "The product" })).not.toBeChecked();
});

test("with keep it is for good, and apart from Your programs", async ({ cradle, page, context }) => {
  await answerTwo(page, await embed(page, "keep"));
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.frameLocator("iframe").locator(".cm-content")).toHaveText(SQUARE);
  await cradle.open();
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(["cradle.embed.powers"]);
});

test("Open in Cradle carries the work on every step", async ({ cradle, page, context }) => {
  const frame = await embed(cradle.page);
  await answerTwo(page, frame);
  await press(frame, "Next");
  await write(page, frame, "half typed");
  await press(frame, "Next");
  await expect(frame.getByRole("img", { name: "A ring" })).toHaveJSProperty("naturalWidth", 9);
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    frame.getByRole("link", { name: "Open in Cradle" }).click(),
  ]);
  const full = new Cradle(tab);
  await expect(full.pane("Lesson")).toContainText("step 4 of 4");
  await full.press("Previous");
  await expect(full.editor).toHaveText("half typed");
  await full.paste("typed later");
  await tab.reload();
  await expect(full.editor).toHaveText("typed later");
  await full.press("Previous");
  await expect(full.editor).toHaveText(SQUARE);
});

test("an embed about TINY downloads no other language, and any other does", async ({ cradle, page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const frame = await embed(cradle.page);
  await answerTwo(page, frame);
  await write(page, frame, "PROGRAM BEGIN an error");
  await press(frame, "Check");
  await expect(frame.locator(".verdict")).toContainText("Not yet");
  expect(requests.filter((url) => /extras|marker/.test(url))).toEqual([]);

  const other = await embed(page, "", LESSON.replace("id: cube", "language: xodo"));
  await expect(other.locator(".lesson")).toContainText("Powers");
  expect(requests.join()).toContain("extras");
});

test("no other machine has slipped into what that embed shares with the rest", async ({ page }) => {
  const link = `?embed=1#share=1.${deflateSync(JSON.stringify({ lesson: LESSON })).toString("base64url")}`;
  expect(await firstLoadKilobytes(page, link, ".lesson table")).toBeLessThan(680);
});

/** Serves a package, and nothing else, within a site whose side of SCORM is scorm-again's. */
async function upload(cradle) {
  await cradle.open();
  await cradle.openFiles({ "l.md": LESSON });
  await expect(cradle.pane("Lesson")).toBeVisible();
  await cradle.press("Share");
  const files = unzipSync(await cradle.download(cradle.button("SCORM package")));
  const manifest = await cradle.page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "text/xml");
    const all = (tag) => [...root.querySelectorAll(tag)];
    return {
      title: all("title")[0].textContent,
      start: all("resource")[0].getAttribute("href"),
      files: all("file").map((file) => file.getAttribute("href")),
    };
  }, strFromU8(files["imsmanifest.xml"]));
  const site = {
    "/index.html": `${NO_ICON}<script src="api.js"></script><script>
      window.API = new Scorm12API({ logLevel: 5 });
      API.loadFromJSON({ cmi: { core: { student_id: "7" }, suspend_data: decodeURIComponent(location.search.slice(1)) } });
      window.errors = [];
      API.on("LMSSetValue", () => API.LMSGetLastError() !== "0" && errors.push(API.LMSGetLastError()));
      </script><iframe src="p/${manifest.start}" width="700" height="700"></iframe>`,
    "/api.js": readFileSync("node_modules/scorm-again/dist/scorm12.js"),
  };
  const host = await serve(
    (path) => site[path] ?? (files[path.slice("/p/".length)] && Buffer.from(files[path.slice("/p/".length)])),
  );
  cradle.page.once("close", host.close);
  return { files, manifest, origin: host.origin };
}

const record = (page) =>
  page.evaluate(() => ({
    status: API.cmi.core.lesson_status,
    score: API.cmi.core.score.raw,
    data: API.cmi.suspend_data,
    errors,
  }));

test("a SCORM package reports its score and status, and resumes", async ({ cradle, page }) => {
  const { files, manifest, origin } = await upload(cradle);
  expect(manifest.title).toBe("Powers & <limits>");
  expect(["imsmanifest.xml", ...manifest.files]).toEqual(Object.keys(files));
  expect(strFromU8(files["lesson.txt"])).not.toContain("12321");

  const hosts = new Set();
  page.on("request", (request) => request.url().startsWith("http") && hosts.add(new URL(request.url()).origin));
  await page.goto(origin);
  const frame = page.frameLocator("iframe").frameLocator("iframe");
  await answerTwo(page, frame);
  await expect.poll(() => record(page)).toMatchObject({ status: "incomplete", score: "66.67", errors: [] });

  await page.goto(`${origin}?${encodeURIComponent((await record(page)).data)}`);
  await expect(frame.locator(".cm-content")).toHaveText(SQUARE);
  await press(frame, "Next");
  await write(page, frame, SQUARE.replace("n * n", "n * n * n"));
  await press(frame, "Check");
  await expect.poll(() => record(page)).toMatchObject({ status: "passed", score: "100", errors: [] });
  await page.locator("iframe").evaluate((launcher) => Object.assign(launcher, { src: "about:blank" }));
  await expect.poll(() => page.evaluate(() => API.isTerminated())).toBe(true);
  expect([...hosts]).toEqual([origin]);
});

test("work that is too long for suspend_data keeps its score, and says where the rest is", async ({ cradle, page }) => {
  const { origin } = await upload(cradle);
  await page.goto(origin);
  const launcher = page.frameLocator("iframe");
  const frame = launcher.frameLocator("iframe");
  await answerTwo(page, frame);
  await write(page, frame, `mine ${randomBytes(5000).toString("base64")}`);
  await expect(launcher.getByRole("alert")).toContainText("only in this browser");
  const { data, score } = await record(page);
  expect([data.length <= 4096, score]).toEqual([true, "66.67"]);

  await page.goto(`${origin}?${encodeURIComponent(data)}`);
  await expect(frame.locator(".cm-content")).toContainText("mine");
  await expect(launcher.getByRole("alert")).toContainText("only in this browser");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(launcher.getByRole("alert")).toContainText("the browser that you wrote them in");
  await expect.poll(() => record(page)).toMatchObject({ score: "66.67" });
});

test("kept work does not take the place of a link's program that it does not answer", async ({ cradle, page }) => {
  const scene = { language: "tiny", files: [{ name: "a", text: "PROGRAM BEGIN WRITE(77) END." }], lessonStep: 0 };
  const lesson = "---\ncradle-lesson: 2\ntitle: T\n---\n## A\n~~~program\nPROGRAM BEGIN END.\n~~~\n## B\nMore.";
  const packed = deflateSync(JSON.stringify({ ...scene, lesson })).toString("base64url");
  await page.goto(`${process.env.CRADLE_URL}?embed=1#share=1.${packed}`);
  await cradle.press("Next");
  await cradle.press("Previous");
  await page.reload();
  await expect(cradle.pane("Lesson")).toBeVisible();
  await expect(cradle.editor).toContainText("WRITE(77)");
});
