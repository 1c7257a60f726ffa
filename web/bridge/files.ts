// Files in, by button or by dropping, and files out.

/** More than a zip of a class's work may unpack to, which is the largest file that the page takes. */
const MOST_FILE_BYTES = 160 * 1024 * 1024;

type Receiver = (names: string[], contents: (Uint8Array | undefined)[]) => void;

let receiver: Receiver = () => {};

async function receive(files: File[]): Promise<void> {
  const read = async (file: File): Promise<Uint8Array | undefined> =>
    file.size > MOST_FILE_BYTES ? undefined : new Uint8Array(await file.arrayBuffer());
  const contents = await Promise.all(files.map((file) => read(file).catch(() => undefined)));
  receiver(
    files.map((file) => file.name),
    contents,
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
