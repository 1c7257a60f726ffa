import { expect, test } from "./support/cradle";

const FAULTY = "{ ação }\r\nPROGRAM\r\nBEGIN\r\n\t{é} WRITE(zz)\r\nEND.\x1a";
const utf16 = Buffer.from(`\ufeff${FAULTY}`, "utf16le");

test("a file reads the same however it was saved", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch3" });
  const forms = {
    bom: `\ufeff${FAULTY}`,
    little: utf16,
    big: Buffer.from(utf16).swap16(),
    bare: utf16.subarray(2),
    windows: Buffer.from(FAULTY, "latin1"),
    mac: FAULTY.replaceAll("\n", ""),
  };
  for (const [name, content] of Object.entries(forms)) {
    await cradle.openFiles({ [`${name}.tiny`]: content });
    await expect(cradle.pane("Source")).toContainText(`${name}.tiny`);
    await expect(page.locator(".cm-line").first()).toHaveText("{ ação }");
    await expect(page.locator(".problems")).toContainText("line 4");
    await expect(page.locator(".cm-lintRange-error")).toHaveText("zz");
  }
});

test("a code page is guessed and named, and a stray byte is pointed at", async ({ cradle, page }) => {
  const bytes = (text) => Buffer.from(text, "latin1");
  await cradle.open();
  await cradle.openFiles({ "dos.asm": bytes("nop\nm db 'Op\x87\xC6o inv\xA0lida$'") });
  await expect(cradle.editor).toContainText("Opção inválida");
  await expect(page.getByRole("alert")).toContainText("code page 850");
  await cradle.openFiles({ "windows.asm": bytes("nop ; Olá") });
  await expect(page.getByRole("alert")).toContainText("Windows-1252");
  await cradle.openFiles({ "stray.asm": Buffer.concat([Buffer.from("nop ; ação\n; ol"), bytes("á")]) });
  await expect(cradle.editor).toContainText("ação");
  await expect(page.getByRole("alert")).toContainText("“stray.asm”, line 2, column 5: the byte E1h");
});

test("a binary file is refused, and one in another language is told which", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.openFiles({ "a.exe": Buffer.from([77, 90, 0, 0, 1, 0, 0, 200]) });
  await expect(page.getByRole("alert")).toContainText("binary");
  await cradle.openFiles({ "hi.com": Buffer.from([0xb4, 9, 0xba, 8, 1, 0xcd, 0x21, 0xc3, 72, 105, 36]) });
  await expect(page.getByRole("alert")).toContainText("“hi.com” was not opened");
  await cradle.openFiles({ "a.txt": "10 print 42\n20 end" });
  await page.getByRole("button", { name: /another language: Simple/ }).click();
  await cradle.press("Run");
  await expect(cradle.screen).toHaveText("42\n");
});

test("a dropped file opens, and the text before it is kept", async ({ cradle, page }) => {
  await cradle.open({ code: "PROGRAM { mine } BEGIN END." });
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["PROGRAM BEGIN WRITE(5) END."], "five.tiny"));
    return transfer;
  });
  await cradle.editor.dispatchEvent("drop", { dataTransfer });
  await expect(cradle.editor).toHaveText("PROGRAM BEGIN WRITE(5) END.");
  const earlier = page.locator("optgroup[label='Your programs'] option", { hasText: "program ·" });
  await cradle.choose("Example", await earlier.getAttribute("value"));
  await expect(cradle.editor).toContainText("{ mine }");
});

test("the source, the assembly and the executable can be downloaded", async ({ cradle, page }) => {
  await cradle.open({ lang: "ch3", code: "x = 258" });
  await cradle.press("Download");
  const file = (name) => cradle.download(page.getByRole("button", { name }));
  expect(String(await file("program.txt"))).toBe("x = 258");
  expect(String(await file("program.asm"))).toMatch(/org 100h.*MOV AX, 258/s);
  expect([...(await file("program.com")).subarray(0, 3)]).toEqual([0xb8, 2, 1]);
});

test("each limit is named, with the browser's small stack", async ({ cradle, page }) => {
  const deep = (open, middle, close) => open.repeat(5000) + middle + close.repeat(5000);
  const cases = [
    ["tiny", `PROGRAM BEGIN ${deep("IF 1 ", "", "ENDIF ")} END.`, "200"],
    ["tiny", `PROGRAM VAR ${"a".repeat(65)} BEGIN END.`, "64"],
    ["tiny", `PROGRAM BEGIN ${"WRITE(1)".repeat(12_000)} END.`, "64 KiB"],
    ["tiny", " \n".repeat(140_000), "256 KiB"],
    ["xod", `prog A; inicio impint(${deep("(", "1", ")")}); fim.`, "200"],
    ["xod", `prog A; inicio ${deep("se 1 entao ", "", "fimse; ")} fim.`, "200"],
    ["simple", `10 let a = ${deep("(", "1", ")")}`, "200"],
    ["asm", `mov ax, ${deep("(", "1", ")")}`, "200"],
    ["asm", "times 2000000000 nop", "KiB"],
    ["asm", "m macro\nm\nm\nendm\nm", /macro/],
  ];
  await cradle.open();
  for (const [index, [extension, text, limit]] of cases.entries()) {
    await cradle.openFiles({ [`case${index}.${extension}`]: text });
    await expect(cradle.pane("Source")).toContainText(`case${index}`);
    await expect(page.locator(".problems .error").first()).toContainText(limit);
  }
});

test("after a crash the page offers the source and a restart", async ({ cradle, page }) => {
  await cradle.open();
  await cradle.type("PROGRAM { precious }");
  await page.evaluate(() => reportError(new WebAssembly.RuntimeError("unreachable")));
  await expect(page.getByRole("textbox", { name: "Your source" })).toHaveValue("PROGRAM { precious }");
  await cradle.press("Restart Cradle");
  await expect(page.locator("optgroup[label='Your programs']")).toContainText("sum ·");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(cradle.faults.splice(0).join()).toContain("unreachable");
});
