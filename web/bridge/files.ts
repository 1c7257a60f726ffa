// Files in, by button or by dropping, and files out.

import { decode, MOST_BYTES } from "./reading";

type Receiver = (names: string[], texts: (string | undefined)[]) => void;

let receiver: Receiver = () => {};

async function receive(files: File[]): Promise<void> {
  const read = async (file: File): Promise<string | undefined> =>
    file.size > MOST_BYTES ? undefined : decode(new Uint8Array(await file.arrayBuffer()));
  const texts = await Promise.all(files.map((file) => read(file).catch(() => undefined)));
  receiver(
    files.map((file) => file.name),
    texts,
  );
}

export function acceptFiles(onFiles: Receiver): void {
  receiver = onFiles;
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Before the editor sees it, which would paste the file into the open program.
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void receive([...event.dataTransfer.files]);
  };
  addEventListener("dragover", onDrag, true);
  addEventListener("drop", onDrag, true);
}

export function chooseFiles(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => receive([...(input.files ?? [])]));
  input.click();
}

export function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
