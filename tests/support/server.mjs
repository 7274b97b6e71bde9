import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import sirv from "sirv";

const TYPES = { css: "text/css", js: "text/javascript", wasm: "application/wasm" };
const typeOf = (name) => TYPES[name.split(".").pop()] ?? "text/html; charset=utf-8";

/** As a host on the web would send it. */
function sendGzipped(path, response) {
  if (!existsSync(path)) return response.writeHead(404).end();
  const headers = { "content-type": typeOf(path), "content-encoding": "gzip" };
  response.writeHead(200, headers).end(gzipSync(readFileSync(path)));
}

/** Serves a folder on loopback. `pages` adds documents by name, and may be changed while it runs. */
export async function serveFolder(folder, prefix = "/", { headers = {}, pages = {}, gzips = false } = {}) {
  const root = folder instanceof URL ? fileURLToPath(folder) : folder;
  const files = sirv(root, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!request.url.startsWith(prefix)) return response.writeHead(404).end();
    const name = request.url.slice(prefix.length);
    if (gzips) return sendGzipped(join(root, basename(name) || "index.html"), response);
    if (Object.hasOwn(pages, name)) return response.writeHead(200, { "content-type": typeOf(name) }).end(pages[name]);
    request.url = `/${name}`;
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}`,
    close: () => server.close().closeAllConnections(),
  };
}
