// The PC around a program in assembly: its screen, keys and disk.

import { expect, test } from "./support/cradle";

const program = (code) => ({ lang: "asm", code: `cpu 8086\norg 100h\n${code.replaceAll(" / ", "\n")}` });

test("the screen shows once it is used, as text, and goes back with history", async ({ cradle, page }) => {
  await cradle.open(program("mov ax, 0B800h / mov es, ax / mov word [es:160], 1E3Ch / mov word [es:162], 1E62h / ret"));
  const screen = page.getByRole("group", { name: "Screen" });
  await cradle.press("Step", 2);
  await expect(screen).toHaveCount(0);
  await cradle.press("Step", 2);
  await expect(screen).toHaveText("<b");
  await expect(screen.getByText("<b")).toHaveCSS("color", "rgb(255, 255, 85)");
  await cradle.press("Back");
  await expect(screen).toHaveText("<");
});

test("a program that polls runs on, and gets keys from the keyboard and from buttons", async ({ cradle, page }) => {
  const key = (name) => `${name}: mov ah, 1 / int 16h / jz ${name} / mov ah, 0 / int 16h / call WRITE`;
  await cradle.open(program(`${key("first")} / ${key("second")} / ret`));
  await cradle.press("Run");
  const keys = page.getByRole("group", { name: "Keys" });
  await expect(keys.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(cradle.pane("Console")).toContainText(`${0x4800}`);
  await keys.getByRole("button", { name: "Escape" }).click();
  await expect(cradle.pane("Console")).toContainText(`${0x011b}`);
  await expect(keys).toHaveCount(0);
});

test("a program's own handler is called as a key goes down and up", async ({ cradle, page }) => {
  const handler = "own: in al, 60h / mov ah, 0 / call WRITE / inc si / iret";
  await cradle.open(
    program(`xor si, si / mov ax, 2509h / mov dx, own / int 21h / idle: hlt / cmp si, 2 / jb idle / ret / ${handler}`),
  );
  await cradle.press("Run");
  await expect(page.getByRole("group", { name: "Keys" }).getByRole("textbox")).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(cradle.narration).toContainText("Halted");
  await expect(cradle.pane("Console").locator("pre")).toHaveText(`${0x48}\n${0xc8}\n`);
});

test("a file that the program writes can be downloaded", async ({ cradle, page }) => {
  const create = "mov ah, 3Ch / xor cx, cx / mov dx, name / int 21h";
  await cradle.open(program(`${create} / mov bx, ax / mov ah, 40h / mov cx, 3 / int 21h / ret / name: db 'a.txt', 0`));
  await cradle.press("Run");
  await cradle.pane("Console").locator("summary").click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "A.TXT · 3 bytes" }).click();
  expect((await download).suggestedFilename()).toBe("A.TXT");
});

test("Play at a PC's speed takes many steps at a time, and a link replays the keys", async ({ cradle, page }) => {
  const count = "xor cx, cx / idle: loop idle / mov ax, 7 / call WRITE / xor si, si";
  await cradle.open(program(`${count} / poll: inc si / mov ah, 1 / int 16h / jz poll / mov ax, si / call WRITE / ret`));
  await cradle.choose("Pace of Play", "pc");
  await cradle.press("Play");
  await expect(page.getByRole("group", { name: "Keys" }).getByRole("textbox")).toBeFocused();
  await page.keyboard.press("a");
  await expect(cradle.narration).toContainText("Halted");
  const printed = await cradle.pane("Console").locator("pre").textContent();
  expect(printed).toMatch(/^7\n-?\d+\n$/);
  expect(printed).not.toBe("7\n1\n");

  await cradle.press("Share");
  const link = page.getByRole("dialog").getByRole("textbox").first();
  await expect(link).toHaveValue(/#share=1\./);
  const address = await link.inputValue();
  await page.goto("about:blank");
  await page.goto(address);
  await expect(cradle.pane("Console").locator("pre")).toHaveText(printed);
});

test("beside the screen, every tab of a pane can be seen whole", async ({ cradle, page }) => {
  await cradle.open(program("mov ax, 3 / int 10h / ret"));
  await cradle.press("Run");
  await expect(page.getByRole("group", { name: "Screen" })).toBeVisible();
  for (const tab of await page.getByRole("tab").all()) await expect(tab).toBeInViewport({ ratio: 0.99 });
});
