// A plain static server. The site lies under a sub-path, so that every test shows that it works from one.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const PREFIX = "/course/cradle/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** `read` gives a file's contents from its path, or nothing. */
export async function serve(read) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = await read(path);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(body || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

export const siteFile = (path) => readFile(join(process.env.CRADLE_SITE, path)).catch(() => null);

export default async function start() {
  // The start-up check brings its own server.
  if (process.env.CRADLE_URL) return;
  if (!process.env.CRADLE_SITE) throw new Error("CRADLE_SITE is not set: run these tests with `cargo xtask browser`");
  const { origin, close } = await serve((path) => path.startsWith(PREFIX) && siteFile(path.slice(PREFIX.length)));
  process.env.CRADLE_URL = origin + PREFIX;
  return close;
}
