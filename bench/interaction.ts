// What a sort, a change of scope and a keystroke cost, read from Chromium's trace. Nothing is throttled.

import type { Browser, Page } from "@playwright/test";

import { serveApi, serveBaseline, serveHerodex } from "./contenders.ts";
import { NEXT_FRAME, figure, median, printTable, takeTurns } from "./report.ts";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  args?: { data?: { message?: string } };
}

type Span = [start: number, end: number];

const REPEATS = 12;
const SCRIPT = ["FunctionCall", "EventDispatch", "RunMicrotasks"];
const RENDERING = ["Layout", "UpdateLayoutTree"];

/** Each gives a function that does the action once more, given the number of the repeat. */
const ACTIONS = {
  Sort: `((button) => () => button.click())([...document.querySelectorAll("th button")].find((one) => one.textContent === "Win rate"))`,
  Scope: `((select) => (repeat) => {
    select.value = ["legend", "public", "turbo"][repeat % 3];
    select.dispatchEvent(new Event("change", { bubbles: true }));
  })(document.querySelector("option[value=legend]").parentElement)`,
  Keystroke: `((input) => (repeat) => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(input, ["s", "sh", "s", ""][repeat % 4]);
    input.dispatchEvent(new Event("input", { bubbles: true }));
  })(document.querySelector("main input"))`,
};

const FIRST_ROWS = `((rows) => () => rows[0].textContent + rows[2].textContent)(document.querySelector("tbody").children)`;

// Marks the action, the end of the first frame that shows its result, and the end of all work on the table.
const repeatedly = (action: string, shown: string): string => `(async () => {
  const act = ${action};
  const [frame, pause] = [${NEXT_FRAME}, (ms) => new Promise((resolve) => setTimeout(resolve, ms))];
  const shown = ${shown};
  for (let repeat = 0; repeat < ${REPEATS}; repeat++) {
    const before = shown();
    await pause(30);
    console.timeStamp("start");
    act(repeat);
    do await frame(); while (shown() === before);
    console.timeStamp("shown");
    do await pause(20); while (document.querySelector("[aria-busy=true]"));
    console.timeStamp("done");
  }
})()`;

/** The milliseconds of `within` that `events` cover. */
function covered(events: TraceEvent[], [from, to]: Span): number {
  let total = 0;
  let reached = from;
  for (const { ts, dur = 0 } of events) {
    const end = Math.min(ts + dur, to);
    total += Math.max(0, end - Math.max(ts, reached));
    if (ts < to) reached = Math.max(reached, end);
  }
  return total / 1000;
}

export async function measure(
  browser: Browser,
  page: Page,
  action: string,
  /** A function that gives the text which the action changes. */
  watched = FIRST_ROWS,
): Promise<{ script: number; frame: number; total: number }> {
  await page.bringToFront();
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"],
  });
  await page.evaluate(repeatedly(action, watched));
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
  const marks = (label: string): TraceEvent[] =>
    traceEvents.filter((event) => event.name === "TimeStamp" && event.args?.data?.message === label);
  const starts = marks("start");
  const shown = marks("shown");
  const done = marks("done");
  const main = traceEvents
    .filter(({ pid, tid }) => pid === starts[0]?.pid && tid === starts[0].tid)
    .sort((a, b) => a.ts - b.ts);
  const named = (names: string[]): TraceEvent[] => main.filter((event) => names.includes(event.name));
  const tasks = named(["RunTask"]);
  const rendering = named(RENDERING);
  const either = named([...SCRIPT, ...RENDERING]);
  // Layout that a script forces is not script time.
  const script = (span: Span): number => covered(either, span) - covered(rendering, span);

  const samples = starts.map(({ ts: start }, repeat) => {
    const frame = tasks.findLast((task) => task.ts <= (shown[repeat]?.ts ?? 0));
    const toPaint: Span = [start, (frame?.ts ?? 0) + (frame?.dur ?? 0)];
    return { script: script(toPaint), frame: covered(tasks, toPaint), total: script([start, done[repeat]?.ts ?? 0]) };
  });
  const typical = (key: keyof (typeof samples)[0]): number => median(samples.map((sample) => sample[key]));
  return { script: typical("script"), frame: typical("frame"), total: typical("total") };
}

export async function interaction(browser: Browser): Promise<void> {
  const rows: string[][] = [];
  for (const copies of [1, 10]) {
    const api = await serveApi(copies, 0);
    const sites = [await serveHerodex(api.url), await serveBaseline(api.url)];
    for (const [name, action] of Object.entries(ACTIONS)) {
      const [ours, theirs] = await takeTurns(3, sites, async ({ url }) => {
        const page = await browser.newPage({
          viewport: { width: 1280, height: 1000 },
          serviceWorkers: "block",
          bypassCSP: true,
        });
        await page.goto(`${url}/heroes`);
        await page.waitForFunction(
          `document.querySelector("tbody")?.rows.length === ${127 * copies} && !document.querySelector("[aria-busy=true]")`,
        );
        const result = await measure(browser, page, action);
        await page.close();
        return result;
      });
      const pair = (key: "script" | "frame" | "total"): string => {
        const [a, b] = [ours?.[key] ?? NaN, theirs?.[key] ?? NaN];
        return `${figure(a)} / ${figure(b)} = ${(a / b).toFixed(2)}`;
      };
      rows.push([name, String(127 * copies), pair("script"), pair("frame"), pair("total")]);
    }
  }
  printTable(
    ["Herodex / baseline, ms", "Rows", "Script to paint", "Main thread to paint", "Script until all rows are done"],
    rows,
  );
}
