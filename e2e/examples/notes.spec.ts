// slice-store's notes example, as scripts/lib/build-consumer leaves it in HERODEX_NOTES. It prints each request.

import { type Page, test as base, expect } from "@playwright/test";

import { serveSite } from "../../scripts/lib/static-site.ts";

const folder = process.env.HERODEX_NOTES;

const test = base.extend<{ requests: string[]; tabs: Page[] }>({
  requests: async ({ context }, use) => {
    const printed: string[] = [];
    context.on("console", (message) => printed.push(message.text()));
    context.on("weberror", (error) => printed.push(error.error().message));
    await use(printed);
    expect(printed.filter((line) => !/^(POST \/session|[A-Z]+ \/notes\S* with \d+:\w+)$/.test(line))).toEqual([]);
  },
  /** Both signed in as Axe: the first on the list, the second on a note. */
  tabs: async ({ context, requests }, use) => {
    const site = await serveSite(folder, (html) => html);
    const tabs = [await context.newPage(), await context.newPage()];
    await tabs[0].goto(site.url);
    await tabs[1].goto(new URL("/notes/1", site.url).href);
    await signIn(tabs[0], "Axe");
    await expect(tabs[0].getByRole("listitem")).toHaveCount(3);
    await expect(tabs[1].getByRole("heading")).toHaveText("Sample of Axe: buy wards");
    requests.length = 0;
    await use(tabs);
    await site.close();
  },
});

const press = (page: Page, name: string) => page.getByRole("button", { name }).click();

async function signIn(page: Page, name: string): Promise<void> {
  await page.getByLabel("Any name").fill(name);
  await press(page, "Sign in");
}

async function save(page: Page, text: string): Promise<void> {
  await page.getByLabel("Text").fill(text);
  await press(page, "Save");
}

test("signing out in one tab leaves nothing of that user in either, and asks for nothing", async ({
  tabs,
  requests,
}) => {
  const [list, note] = tabs;
  await save(note, "A secret of Axe");
  await press(list, "Sign out");
  for (const tab of tabs) {
    await expect(tab.getByRole("heading")).toHaveText("Sign in");
    expect(await tab.content()).not.toContain("Axe");
    expect(await tab.evaluate("JSON.stringify(localStorage)")).not.toContain("Axe");
    await tab.evaluate(`document.dispatchEvent(new Event("visibilitychange", { bubbles: true }))`);
    await tab.evaluate(`
      window.seen = "";
      new MutationObserver(() => (seen += document.body.innerHTML)).observe(document.body, { subtree: true, childList: true, characterData: true });
    `);
  }
  expect(requests).toEqual([expect.stringMatching(/^PUT/)]);
  await signIn(note, "Lina");
  await expect(note.getByRole("heading")).toHaveText("Sample of Lina: buy wards");
  await expect(list.getByRole("listitem").first()).toHaveText("Sample of Lina: buy wards");
  for (const tab of tabs) expect(await tab.evaluate("seen")).not.toContain("Axe");
});

test("a 401 signs both tabs out after one request, and says so", async ({ tabs, requests }) => {
  const [list] = tabs;
  await press(list, "401");
  await list.getByRole("link", { name: "check the runes" }).click();
  for (const tab of tabs) await expect(tab.getByRole("heading")).toHaveText("Sign in");
  await expect(list.getByRole("alert")).toHaveText("Your session has ended. Sign in again.");
  expect(requests).toHaveLength(1);
});

test("a save that fails after its page has left shows as a toast, and is undone", async ({ tabs: [, note] }) => {
  await save(note, " ");
  await note.getByRole("link", { name: "All notes" }).click();
  await expect(note.getByRole("alert")).toHaveText("A note cannot be empty.");
  await note.goBack();
  await expect(note.getByRole("heading")).toHaveText("Sample of Axe: buy wards");
});

test("deleting a note leads to the list, and does not ask for that note again", async ({
  tabs: [, note],
  requests,
}) => {
  await press(note, "Delete");
  await expect(note.getByRole("listitem")).toHaveText([/ancients/, /runes/]);
  expect(requests.map((request) => request.split(" with ")[0])).toEqual(["DELETE /notes/1", "GET /notes"]);
});
