// Bundled into the app's script: downloads the sections, and reads the small shared chunks out of the files that hold them.

/** As long as `src/api/client.rs` waits for a byte. */
const PATIENCE_MS = 20_000;

const downloads = new Map<string, Promise<ArrayBuffer>>();
const stalled = new Set<string>();

/** Fails once the host has been silent for too long. The loader keeps a download that is under way, so no Retry could pass it. */
export async function fetchSection(url: URL): Promise<Response> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const giveUp = (): void => {
    stalled.add(url.href);
    controller.abort();
  };
  const stopWaiting = (): void => clearTimeout(timer);
  const waitAnew = (): void => {
    stopWaiting();
    timer = setTimeout(giveUp, PATIENCE_MS);
  };
  waitAnew();
  // The boot script's preload cannot be aborted, and the browser's cache would make a new request wait behind it.
  const cache = stalled.has(url.href) ? "no-store" : "default";
  const response = await fetch(url, { signal: controller.signal, cache }).finally(stopWaiting);
  waitAnew();
  const transform = (chunk: Uint8Array, out: TransformStreamDefaultController): void => {
    waitAnew();
    out.enqueue(chunk);
  };
  // It reads on by itself, since the loader takes a section only after the chunks that the section needs.
  const watched = new TransformStream({ transform, flush: stopWaiting }, {}, { highWaterMark: Infinity });
  return new Response(response.body?.pipeThrough(watched), response);
}

export async function fetchPart(url: URL, start: number, end: number): Promise<Response> {
  const whole = downloads.get(url.href) ?? fetchSection(url).then((response) => response.arrayBuffer());
  downloads.set(url.href, whole);
  try {
    const part = (await whole).slice(start, end);
    // A host answers for a missing file with a page.
    if (new TextDecoder().decode(part.slice(1, 4)) !== "asm") throw new Error(`${url} is missing`);
    return new Response(part, { headers: { "Content-Type": "application/wasm" } });
  } catch (error) {
    downloads.delete(url.href);
    throw error;
  }
}
