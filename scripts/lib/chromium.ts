import { execSync } from "node:child_process";

import type { Page } from "@playwright/test";

/** How tests and benchmarks start Chromium: it can reach nothing but loopback. */
export const chromiumOptions = {
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server", "--disable-quic"],
};

/** An init script that lets `memoryOf` see the app's wasm memory. */
export const EXPOSE_WASM_MEMORY = `{
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...parameters) => {
    const result = await instantiate(...parameters);
    window.wasmMemory ??= result.instance.exports.memory;
    return result;
  };
}`;

/** After a garbage collection. Sizes are in bytes. */
export async function memoryOf(page: Page): Promise<{ wasm: number; heap: number; nodes: number }> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { nodes } = await devtools.send("Memory.getDOMCounters");
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  return { wasm: await page.evaluate<number>("wasmMemory.buffer.byteLength"), heap: usedSize, nodes };
}
