// Reads text that comes from outside. A failure is thrown as a word, which the page puts in the user's locale.

export const MOST_BYTES = 1024 * 1024;

/** Stops at the limit, so that a small link cannot unpack into a huge one. */
export async function readLimited(stream: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const [reader, bytes] = [stream.getReader(), new Uint8Array(MOST_BYTES)];
  let length = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    if (length + piece.value.length > MOST_BYTES) {
      await reader.cancel();
      throw "large";
    }
    bytes.set(piece.value, length);
    length += piece.value.length;
  }
  return bytes.subarray(0, length);
}

/** Guesses the encoding as the command line does. A binary file has no text. */
export function decode(bytes: Uint8Array): string | undefined {
  const text = decodeUnicode(bytes) ?? decodeWindows(bytes);
  return text?.includes("\0") ? undefined : text;
}

/** Any bytes at all decode this way, so a control character that no editor writes is a sign of a binary file. */
function decodeWindows(bytes: Uint8Array): string | undefined {
  const isStray = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32 && byte !== 26 && byte !== 27);
  return bytes.some(isStray) ? undefined : new TextDecoder("windows-1252").decode(bytes);
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  // Source code is mostly ASCII, so in UTF-16 most of every other byte is zero.
  const mostlyZero = (first: number): boolean =>
    4 * bytes.filter((byte, index) => byte === 0 && index % 2 === first).length > bytes.length;
  const mark = 256 * (bytes[0] ?? 0) + (bytes[1] ?? 0);
  if (mark === 0xfeff || (mostlyZero(0) && !mostlyZero(1))) return new TextDecoder("utf-16be").decode(bytes);
  if (mark === 0xfffe || (mostlyZero(1) && !mostlyZero(0))) return new TextDecoder("utf-16le").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export async function fetchLesson(address: string): Promise<string> {
  let url: URL;
  try {
    url = new URL(address, document.baseURI);
  } catch {
    throw "address";
  }
  if (!/^https?:$/.test(url.protocol)) throw "address";
  const response = await fetch(url, { referrerPolicy: "no-referrer" });
  if (!response.ok || !response.body) throw String(response.status);
  return decode(await readLimited(response.body)) ?? "";
}
