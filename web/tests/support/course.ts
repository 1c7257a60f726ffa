// What the tests of a course's loop share: a lesson, and a page that frames Cradle.

import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect } from "./cradle";

export const LESSON = readFileSync("../lessons/tests/fixtures/lesson-v2.md", "utf8");
export const SQUARE = "PROGRAM VAR n BEGIN READ(n) WRITE(n * n) END.";

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

export const press = (frame, name) => frame.getByRole("button", { name, exact: true }).click();

export async function write(page, frame, text) {
  await frame.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Passes the first two exercises of the lesson. */
export async function answerTwo(page, frame) {
  await frame.getByRole("radio", { name: "The product" }).check();
  await press(frame, "Check");
  await press(frame, "Next");
  await write(page, frame, SQUARE);
  await press(frame, "Check");
  await expect(frame.locator(".verdict")).toContainText("Right");
}

/** As a user drops them on the page. */
export async function drop(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, content] of files) {
      dataTransfer.items.add(new File([Uint8Array.from(atob(content), (sign) => sign.charCodeAt(0))], name));
    }
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, encoded);
}
