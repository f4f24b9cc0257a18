// Bundled into the app's script: reads the small shared chunks out of the one file that holds them.

let whole: Promise<ArrayBuffer> | undefined;

export async function fetchPart(url: URL, start: number, end: number): Promise<Response> {
  whole ??= fetch(url).then((response) => response.arrayBuffer());
  try {
    const part = (await whole).slice(start, end);
    // A host answers for a missing file with a page.
    if (new TextDecoder().decode(part.slice(1, 4)) !== "asm") throw new Error(`${url} is missing`);
    return new Response(part, { headers: { "Content-Type": "application/wasm" } });
  } catch (error) {
    whole = undefined;
    throw error;
  }
}
