// A share link's fragment: its version, a dot, and deflated JSON in URL-safe base64.

import { MOST_BYTES, readLimited } from "./reading";

const VERSION = "1";

/** A character for each byte. */
export function asCharacters(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

export async function pack(json: string): Promise<string> {
  const plain = new Blob([json]);
  if (plain.size > MOST_BYTES) throw "large";
  const bytes = await readLimited(plain.stream().pipeThrough(new CompressionStream("deflate")));
  const base64 = btoa(asCharacters(bytes));
  return `${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function unpack(packed: string): Promise<string> {
  const [version = "", base64 = ""] = packed.split(".");
  if (version !== VERSION) throw /^\d+$/.test(version) && base64 ? "version" : "";
  const bytes = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (sign) => sign.charCodeAt(0));
  const plain = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new TextDecoder().decode(await readLimited(plain));
}
