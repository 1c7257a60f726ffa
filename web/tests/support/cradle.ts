// The page as a student meets it. A test fails if the page logs an error or asks another host for anything.

import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";

export class Cradle {
  constructor(page) {
    this.page = page;
    /** A test that provokes an error takes it out of here. */
    this.faults = [];
    this.editor = page.locator(".source > .editor .cm-content");
    this.grammar = page.locator(".own-grammar .cm-content");
    this.narration = page.getByRole("status");
    this.screen = page.locator(".screen pre");
  }

  async open(parameters = {}, fragment = "") {
    await this.page.goto(`${process.env.CRADLE_URL}?${new URLSearchParams(parameters)}${fragment}`);
    await expect(this.narration).not.toBeEmpty();
  }

  pane(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Brings up the controls that are behind More. */
  async showAllControls() {
    const more = this.page.locator(".buttons .more[aria-expanded=false]");
    if (await more.count()) await more.click();
  }

  async press(name, times = 1) {
    if (["Over", "Out", "Play", "Rewind", "Restart"].includes(name)) await this.showAllControls();
    for (let count = 0; count < times; count++) await this.button(name).click();
  }

  async choose(picker, option) {
    if (["Size of a step", "Pace of Play"].includes(picker)) await this.showAllControls();
    await this.page.getByRole("combobox", { name: picker }).selectOption(option);
  }

  async source() {
    return (await this.editor.locator(".cm-line").allTextContents()).join("\n");
  }

  /** Replaces the source, key by key. */
  async type(text) {
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.press("Delete");
    await this.page.keyboard.type(text);
  }

  /** Replaces the source at once. */
  async paste(text) {
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async answer(text) {
    await expect(this.pane("Console").getByRole("textbox")).toBeFocused();
    await this.page.keyboard.type(`${text}\n`);
  }

  variable(name) {
    return this.page.locator(".variable", { has: this.page.getByText(name, { exact: true }) }).locator(".value");
  }

  register(name) {
    return this.page.locator(".register", { has: this.page.getByText(name, { exact: true }) }).locator(".value");
  }

  async view(name) {
    await this.page.getByRole("tab", { name, exact: true }).click();
  }

  rows(pane) {
    return this.pane(pane).locator(".list .row");
  }

  linked(pane) {
    return this.pane(pane).locator(".linked");
  }

  get timeline() {
    return this.page.getByRole("slider", { name: "Timeline" });
  }

  /** The number of the step or event that the timeline is at. */
  async place() {
    return Number((await this.timeline.getAttribute("aria-valuetext")).match(/[\d,]+/)[0].replaceAll(",", ""));
  }

  /** Each file is a name and its text or bytes. */
  async openFiles(files) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press("Open")]);
    const file = ([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    await chooser.setFiles(Object.entries(files).map(file));
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFile(await download.path());
  }

  current(pane) {
    return this.pane(pane).locator(".current");
  }
}

export const test = base.extend({
  cradle: async ({ page }, use) => {
    const cradle = new Cradle(page);
    const { faults } = cradle;
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()));
    await use(cradle);
    expect(faults).toEqual([]);
  },
});

export { expect };
