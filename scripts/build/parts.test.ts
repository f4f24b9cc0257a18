import assert from "node:assert/strict";
import { test } from "node:test";

import { fetchPart, fetchSection } from "../../web/parts.ts";

/** A host that answers only as the test does. Node's own `fetch` has timers, which would upset the mocked ones. */
function silentHost({ mock }) {
  const requests = [];
  const ask = (_, { signal, cache }) =>
    new Promise((resolve, reject) => {
      let body;
      const stream = new ReadableStream({ start: (controller) => (body = controller) });
      signal.onabort = () => [reject(signal.reason), body.error(signal.reason)];
      requests.push({ answer: () => resolve(new Response(stream)), body, cache });
    });
  mock.method(globalThis, "fetch", ask);
  mock.timers.enable({ apis: ["setTimeout"] });
  return { requests, wait: (seconds) => mock.timers.tick(seconds * 1000) };
}

const url = new URL("http://localhost/shared.wasm");

test("a file that is never answered fails after 20 s, and is then asked for anew", async (context) => {
  const { requests, wait } = silentHost(context);
  const first = fetchPart(url, 0, 4);
  wait(20);
  await assert.rejects(first, { name: "AbortError" });
  const second = fetchPart(url, 0, 4);
  requests[1].answer();
  requests[1].body.enqueue(Buffer.from("\0asm"));
  requests[1].body.close();
  assert.equal(await (await second).text(), "\0asm");
  assert.deepEqual([requests[0].cache, requests[1].cache], ["default", "no-store"]);
});

test("a slow file may take longer, until it stops coming", async (context) => {
  const { requests, wait } = silentHost(context);
  const download = fetchSection(url);
  requests[0].answer();
  const reader = (await download).body.getReader();
  for (const byte of [1, 2, 3]) {
    wait(19);
    requests[0].body.enqueue(Uint8Array.of(byte));
    assert.deepEqual((await reader.read()).value, Uint8Array.of(byte));
  }
  wait(20);
  await assert.rejects(reader.read(), { name: "AbortError" });
});
