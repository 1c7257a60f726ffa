// Stands in for `fetch` in the generated code that loads the WebAssembly, which `cargo xtask dist` packs with xz.
// That is a quarter smaller than gzip makes it, and asks nothing of the server.

import { XzReadableStream } from "xz-decompress";

export async function fetch(address: URL): Promise<Response> {
  // Some hosts serve only the extensions that they know, and all of them know this one.
  const packed = await window.fetch(`${address}.bin`);
  if (!packed.ok || !packed.body) throw new Error(`${packed.url}: HTTP ${packed.status}`);
  return new Response(new XzReadableStream(packed.body), { headers: { "content-type": "application/wasm" } });
}
