// slice-store's server example, as scripts/serve-example builds and starts it.

import { type Page, test as base, expect } from "@playwright/test";

const MODES = ["/", "/in-order", "/async"];

const test = base.extend<{ calls: string[]; printed: string[] }>({
  /** The server functions that the page has called. */
  calls: async ({ page }, use) => {
    const calls: string[] = [];
    page.on("request", (request) => calls.push(...(request.url().match(/(?<=\/api\/)[a-z_]+/) ?? [])));
    await use(calls);
  },
  /** The console, which must be empty in the end. */
  printed: [
    async ({ page }, use) => {
      const printed: string[] = [];
      page.on("console", (message) => printed.push(message.text()));
      page.on("pageerror", (error) => printed.push(error.message));
      await use(printed);
      expect(printed).toEqual([]);
    },
    { auto: true },
  ],
});

async function visit(page: Page, visitor: string, path = "/"): Promise<void> {
  await page.context().addCookies([{ name: "visitor", value: visitor, domain: "127.0.0.1", path: "/" }]);
  await page.goto(path);
  await expect(page.locator("footer")).toHaveText("5 shown");
}

async function submit(page: Page, label: string, text: string): Promise<void> {
  await page.getByLabel(label).fill(text);
  await page.getByLabel(label).press("Enter");
}

const notes = (page: Page) => page.locator("li span");
const alerts = (page: Page) => page.locator("[role=alert]:not(:empty)");
const samples = (owner: string, ids: number[]) => ids.map((id) => `Sample ${id} of ${owner}`);

for (const path of MODES) {
  test(`${path} hydrates the server's own rows, with no request and an empty console`, async ({ page, calls }) => {
    await page.addInitScript(`addEventListener("DOMContentLoaded", () => (window.row = document.querySelector("li")))`);
    await visit(page, "Axe", path);
    await expect(page.getByRole("heading")).toHaveText("Notes of Axe");
    await page.getByRole("button", { name: "Older notes" }).click();
    await expect(notes(page)).toHaveText(samples("Axe", [12, 11, 10, 9, 8, 7, 6, 5, 4, 3]));
    expect(await page.evaluate(`row === document.querySelector("li")`)).toBe(true);
    expect(calls).toEqual(["notes"]);
  });
}

test("the shell is sent before the data, and the handover holds only what the page shows", async ({ baseURL }) => {
  const chunks: string[] = [];
  for await (const chunk of (await fetch(baseURL)).body.pipeThrough(new TextDecoderStream())) chunks.push(chunk);
  expect(chunks[0]).toContain("Loading the notes…");
  expect(chunks[0]).not.toContain("Sample");
  const [, literal] = /__RESOLVED_RESOURCES\[0\] = ("(?:\\.|[^"\\])*")/.exec(chunks.join(""));
  expect(Object.keys(JSON.parse(JSON.parse(literal))).sort()).toEqual(["me(null)", 'notes({"before":null})']);
});

test("a note stays text in the page and in the handover", async ({ page, calls }) => {
  const text = `</script><script>console.log("ran")</script><!-- \\u003c "斧王" \u2028`;
  await visit(page, "Lina");
  await submit(page, "A new note", text);
  await expect(notes(page)).toHaveCount(6);
  await page.reload();
  await expect(page.locator("footer")).toHaveText("5 shown");
  await page.getByRole("button", { name: "Remove" }).nth(1).click();
  await expect(notes(page)).toHaveCount(4);
  expect(await notes(page).first().textContent()).toBe(text);
  await expect.poll(() => calls).toEqual(["add", "remove"]);
});

test("a refused note shows why, and a removal that fails comes back", async ({ page, printed }) => {
  await visit(page, "Lion");
  await submit(page, "A new note", " ");
  await expect(alerts(page)).toHaveText("A note cannot be empty.");
  await page.getByRole("button", { name: "Older notes" }).click();
  await expect(notes(page)).toHaveCount(10);
  await page.route("**/api/remove*", async (route) => {
    await expect(notes(page)).toHaveCount(9);
    await route.abort();
  });
  await page.getByRole("button", { name: "Remove" }).last().click();
  await expect(alerts(page).last()).toHaveText("The server could not be reached.");
  await expect(notes(page)).toHaveCount(10);
  expect(printed.splice(0)).toEqual(Array(2).fill(expect.stringMatching(/^Failed to load resource/)));
});

test("the next visitor sees nothing of the last", async ({ page }) => {
  await visit(page, "Axe");
  await submit(page, "Your name", "Puck");
  await expect(page.getByRole("heading")).toHaveText("Notes of Puck");
  await expect(notes(page)).toHaveText(samples("Puck", [12, 11, 10, 9, 8]));
});

for (const path of MODES) {
  test(`100 visitors of ${path} at once each see only their own data, and leave no store`, async ({ baseURL }) => {
    const get = (visitor: string, signal?: AbortSignal) =>
      fetch(baseURL + path, { headers: { cookie: `visitor=${visitor}` }, signal });
    const visitors = Array.from({ length: 100 }, (_, number) => `Guest${number}x`);
    const leavers = visitors.slice(0, 20).map((visitor) =>
      get(visitor, AbortSignal.timeout(100))
        .then((response) => response.text())
        .catch(() => ""),
    );
    const pages = await Promise.all(visitors.map(async (visitor) => (await get(visitor)).text()));
    // The heading and five notes, in the HTML and again in the handover.
    expect(pages.map((html) => html.match(/Guest\w*/g))).toEqual(visitors.map((name) => Array(12).fill(name)));
    await Promise.all(leavers);
    await expect.poll(async () => (await fetch(`${baseURL}/stores`)).text()).toBe("0");
  });
}
