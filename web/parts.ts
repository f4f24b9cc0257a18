// Bundled into the app's script: reads the small shared chunks out of the files that hold them.

const downloads = new Map<string, Promise<ArrayBuffer>>();

export async function fetchPart(url: URL, start: number, end: number): Promise<Response> {
  const whole = downloads.get(url.href) ?? fetch(url).then((response) => response.arrayBuffer());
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
