// A plain static server. The site lies under a sub-path, so that every test shows that it works from one.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const PREFIX = "/course/cradle/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

export default async function start() {
  const site = process.env.CRADLE_SITE;
  if (!site) throw new Error("CRADLE_SITE is not set: run these tests with `cargo xtask browser`");
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const file = pathname.slice(PREFIX.length) || "index.html";
    const body = pathname.startsWith(PREFIX) ? await readFile(join(site, file)).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "application/octet-stream" });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  process.env.CRADLE_URL = `http://127.0.0.1:${server.address().port}${PREFIX}`;
  return () => {
    server.closeAllConnections();
    server.close();
  };
}
