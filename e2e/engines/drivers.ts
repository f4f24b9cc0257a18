// Firefox and WebKit, behind the few calls that the walk through the app needs.

import { execSync, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

import puppeteer from "puppeteer-core";

import { listen } from "../../scripts/lib/listen.ts";

export interface Driver {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  type(selector: string, text: string): Promise<unknown>;
  screenshot(): Promise<Buffer>;
  close(): Promise<unknown>;
}

/** Nothing listens there, so whatever a browser asks of the outside by itself goes nowhere. */
const DEAD_PROXY = { host: "127.0.0.1", port: 9 };

export async function firefox(): Promise<Driver> {
  const proxy = Object.fromEntries(
    ["http", "ssl"].flatMap((kind) => [
      [`network.proxy.${kind}`, DEAD_PROXY.host],
      [`network.proxy.${kind}_port`, DEAD_PROXY.port],
    ]),
  );
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: execSync("command -v firefox-esr || command -v firefox", { encoding: "utf8" }).trim(),
    extraPrefsFirefox: { "network.proxy.type": 1, "network.proxy.failover_direct": false, ...proxy },
    defaultViewport: { width: 1280, height: 900 },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    type: (selector, text) => page.type(selector, text),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

export async function webkit(): Promise<Driver> {
  const free = await listen(0, async () => undefined);
  free.close();
  // Its sandbox cannot start as root, in a container.
  const env = { ...process.env, ...(process.getuid() === 0 && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: "1" }) };
  const command = ["-a", "-s", "-screen 0 1280x1000x24", "WebKitWebDriver", `--port=${new URL(free.url).port}`];
  const server = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
  const send = async (method: string, path: string, body?: object) => {
    const response = await fetch(free.url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 300 && !(await send("GET", "/status").catch(() => false)); tries++) await sleep(200);

  const binary = execSync("ls /usr/lib/*/webkit2gtk-4.*/MiniBrowser | tail -1", { encoding: "utf8" }).trim();
  const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation", "--geometry=1280x1000"] } };
  const stop = () => process.kill(-server.pid);
  const { sessionId } = await send("POST", "/session", { capabilities: { alwaysMatch } }).catch((error) => {
    stop();
    throw error;
  });
  const session = `/session/${sessionId}`;
  const element = async (value: string) =>
    `${session}/element/${Object.values(await send("POST", `${session}/element`, { using: "css selector", value }))[0]}`;
  return {
    goto: (url) => send("POST", `${session}/url`, { url }),
    evaluate: (expression) => send("POST", `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: async (selector) => send("POST", `${await element(selector)}/click`, {}),
    type: async (selector, text) => send("POST", `${await element(selector)}/value`, { text }),
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    close: () => send("DELETE", session).finally(stop),
  };
}
