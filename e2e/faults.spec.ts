import { EXPOSE_WASM_MEMORY, memoryOf } from "../scripts/lib/chromium.ts";
import type { Fault } from "../scripts/stand-in/server.ts";
import { button, expect, heading, link, open, rows, test, visit } from "./fixtures.ts";

const statsCalls = (requests: string[]) => requests.filter((request) => request.endsWith("/heroStats")).length;
const saved = () =>
  caches
    .open("herodex-replies-1")
    .then(async (cache) => (await cache.keys()).map((request) => Number(request.headers.get("x-bytes"))));

const BAD_REPLIES: [string, Omit<Fault, "match">][] = [
  ["reply was cut off", { wire: "cut" }],
  ["sent more than 12 MB", { wire: "endless" }],
];
for (const [message, fault] of BAD_REPLIES) {
  test(`a bad reply is named: ${message}`, async ({ page, api }) => {
    api.faults.push({ match: "heroStats", ...fault });
    await page.goto("/heroes");
    await expect(page.getByText(message)).toBeVisible();
    await expect(rows(page, "Heroes")).toHaveCount(127);
    if (fault.wire === "endless") await expect.poll(() => api.aborted).toHaveLength(1);
  });
}

test("ten round trips and a reload cost one call", async ({ page, api }) => {
  await open(page, "/heroes");
  for (let round = 0; round < 10; round++) {
    await link(page, "Abaddon").click();
    await expect(heading(page)).toHaveText("Abaddon");
    await page.goBack();
  }
  await open(page, "/heroes");
  expect(statsCalls(api.requests)).toBe(1);
});

test("on the daily limit saved data stays, with its age and the local time at which the limit ends", async ({
  page,
  api,
}) => {
  await page.clock.install({ time: "2026-01-01T10:00:00Z" });
  await open(page, "/heroes");
  await expect.poll(() => page.evaluate(saved)).toHaveLength(1);
  api.faults.push({ match: "/api", status: 429, body: { error: "daily api limit exceeded" } });
  await page.clock.setSystemTime("2026-01-01T12:30:00Z");
  for (let load = 0; load < 2; load++) {
    await open(page, "/heroes");
    await expect(page.locator(".load-state")).toHaveText(/saved data is shown.*daily limit.*ends at 09:00 your time/);
    await expect(page.locator(".freshness")).toHaveText("Updated 2 hours ago");
    await expect(rows(page, "Heroes").first()).toContainText("%");
  }
  await visit(page, "/teams");
  expect(api.requests).toHaveLength(2);
});

test("blocked storage does not stop the app", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "caches"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  await open(page, "/heroes");
  await expect(rows(page, "Heroes").first()).toContainText("%");
  await button(page, "Dark theme").click();
  await expect(page.getByText("This choice lasts only until you leave: browser storage is blocked.")).toBeVisible();
});

test("after 200 player pages, memory and saved replies are within their bounds", async ({ page, api }) => {
  test.slow();
  await page.addInitScript(EXPOSE_WASM_MEMORY);
  await open(page, "/players/100");
  let early;
  for (let account = 101; account <= 300; account++) {
    await visit(page, `/players/${account}`);
    if (account === 180) early = await memoryOf(page);
  }
  const late = await memoryOf(page);
  expect(late.nodes).toBeLessThan(early.nodes * 1.2);
  expect(late.wasm).toBeLessThan(early.wasm * 1.2);
  await expect.poll(() => page.evaluate(saved)).toHaveLength(200);

  api.faults.push({ match: "/ratings", body: [{ padding: "x".repeat(7_000_000) }] });
  for (const account of [301, 302, 303]) await visit(page, `/players/${account}`);
  await expect.poll(async () => (await page.evaluate(saved)).filter((bytes) => bytes > 7_000_000)).toHaveLength(2);
});

test("a panic offers a reload", async ({ page, errors }) => {
  await open(page, "/pools");
  await page.evaluate(() => {
    document.createElement = () => {
      throw new Error("no more elements");
    };
  });
  await link(page, "Teams").click();
  await expect(page.getByRole("alert").first()).toContainText("has stopped");
  await button(page, "Reload").click();
  await expect(heading(page)).toHaveText("Teams");
  errors.length = 0;
});

test("the content security policy blocks an inline script", async ({ page, errors }) => {
  await open(page, "/pools");
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" })),
  );
  await expect.poll(() => errors).toHaveLength(1);
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  errors.length = 0;
});
