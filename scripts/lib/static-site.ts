// A static host for tests and benchmarks, with the caching that docs/deployment.md recommends.

import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { brotliCompressSync, constants } from "node:zlib";

import { type Listening, listen } from "./listen.ts";

const TYPES: Record<string, string | undefined> = {
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".xml": "application/xml",
};

export interface Site extends Listening {
  /** By path. They are served as if they were in the folder. */
  files: Record<string, string>;
  /** Both can be changed while it runs, as by a new deployment. */
  folder: string;
  editIndex: (html: string) => string;
}

export async function serveSite(folder: string, editIndex: (html: string) => string): Promise<Site> {
  const listening = await listen(0, async (request, response) => {
    const path = new URL(request.url ?? "/", "http://site").pathname;
    const read = (name: string): Promise<Buffer | undefined> =>
      readFile(join(site.folder, name)).catch(() => undefined);
    const file = path.endsWith(".html") ? undefined : (site.files[path] ?? (await read(path)));
    const page = file ?? (await read(`${path === "/" ? "/heroes" : path}.html`)) ?? (await read("index.html"));
    const content = file ?? site.editIndex(String(page));
    response.writeHead(200, {
      "Content-Type": file ? (TYPES[extname(path)] ?? "text/plain") : "text/html; charset=utf-8",
      "Content-Encoding": "br",
      "Cache-Control": file && /-[\w-]{8,}[./]/.test(path) ? "max-age=31536000, immutable" : "no-cache",
    });
    response.end(
      (file && (await read(`${path}.br`))) ??
        brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
    );
  });
  const site: Site = { ...listening, folder, editIndex, files: {} };
  return site;
}
