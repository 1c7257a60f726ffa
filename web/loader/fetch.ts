// Stands in for `fetch` in the generated code that loads the WebAssembly, which `cargo xtask dist` packs with xz.
// That is a quarter smaller than gzip makes it, and asks nothing of the server.

import { XzReadableStream } from "xz-decompress";

let loadingStyles: Promise<unknown> | undefined;

/** Once, unless that fails. */
function loadStyles(address: URL): Promise<unknown> {
  loadingStyles ??= new Promise((onload, onerror) => {
    document.head.append(
      Object.assign(document.createElement("link"), { rel: "stylesheet", href: address, onload, onerror }),
    );
  }).catch((error: unknown) => {
    loadingStyles = undefined;
    throw error;
  });
  return loadingStyles;
}

export async function fetch(address: URL): Promise<Response> {
  const isFirst = `${address}`.endsWith("main_bg.wasm");
  const styles = !isFirst && "document" in self && loadStyles(new URL("all.css", address));
  // Some hosts serve only the extensions that they know, and all of them know this one.
  const [packed] = await Promise.all([self.fetch(`${address}.bin`), styles]);
  if (!packed.ok || !packed.body) throw new Error(`${packed.url}: HTTP ${packed.status}`);
  const stream = new XzReadableStream(packed.body);
  // Only one stream is unpacked at a time. A module that waited, unread, for those that it needs would hold them all up.
  const body = isFirst ? stream : await new Response(stream).arrayBuffer();
  return new Response(body, { headers: { "content-type": "application/wasm" } });
}
