import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";

import { listen } from "../lib/listen.ts";
import { gamesOfCsv } from "./csv.ts";

const run = promisify(execFile);
const { HERODEX_GAMES: GAMES, HERODEX_PRO_GAMES: PRO_GAMES } = process.env;
const read = (csv) => gamesOfCsv(Buffer.from(csv));
const tableIn = (folder) => JSON.parse(readFileSync(join(folder, "positions.json"), "utf8"));

function scratch(context) {
  const folder = mkdtempSync(join(tmpdir(), "herodex-positions-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("a CSV gives its whole ranked games and their days, however its teams are written", () => {
  const { games, about } = read(
    [
      "dire_team,Radiant_Team,lobby_type,game_mode,start_time",
      '"{6,7,8,9,10}","[1, 2, 3, 4, 5]",7,22,1782600000',
      "6 7 8 9 10,1 2 3 4 5,0,23,1",
      "0 0 0 0 0,1 2 3 4 5,7,22,1",
      "1 7 8 9 10,1 2 3 4 5,7,22,1",
    ].join("\r\n"),
  );
  assert.deepEqual([...games()], [{ radiant: [1, 2, 3, 4, 5], dire: [6, 7, 8, 9, 10] }]);
  assert.deepEqual(about, { from: "2026-06-27", to: "2026-06-27" });
});

test("a damaged CSV is refused with its line and its cause", () => {
  assert.throws(() => read("radiant_team\n1 2 3 4 5"), /line 1: it needs one column called dire_team/);
  const inMilliseconds = "radiant_team,dire_team,start_time\n1 2 3 4 5,6 7 8 9 10,1782600000000";
  assert.throws(() => read(inMilliseconds), /line 2: its start_time, \d+, is not in Unix seconds/);
  for (const team of ["1 2 3 4", "1 2 3 4 Axe", "1 2 3 4 8919844500", ""])
    assert.throws(
      () => read(`radiant_team,dire_team\n\n${team},6 7 8 9 10`),
      /line 3: its radiant_team, .* is not five/,
    );
});

test("the explorer's games give positions with no further call, and too few leave the table as it was", async (context) => {
  const folder = scratch(context);
  // Bane, who is no anchor, has the seat that the anchors leave.
  const list = Array(2000).fill("1/3 17 2 86 5/8 13 29 123 31").join(",");
  const asked = [];
  const api = await listen(0, async (request, response) => {
    if (!request.url.includes("public_matches")) return void response.writeHead(400).end("{}");
    const isFirst = asked.push(request.url) === 1;
    response.end(
      JSON.stringify({ rows: [isFirst ? { newest: 9e6 } : { list, first: 1_782_600_000, last: 1_782_600_000 }] }),
    );
  });
  context.after(() => api.close());
  await run("scripts/gather", [api.url, folder, "--games", "2000"]);
  const { heroes, ...about } = tableIn(folder);
  assert.deepEqual(about, {
    version: 1,
    from: "2026-06-27",
    to: "2026-06-27",
    patch: "7.41",
    games: 2000,
    credit: "OpenDota",
  });
  assert.deepEqual([asked.length, heroes[3][0] > 990], [2, true]);

  writeFileSync(join(folder, "few.csv"), "radiant_team,dire_team\n1 2 3 4 5,6 7 8 9 10");
  await assert.rejects(
    run("scripts/gather", [join(folder, "few.csv"), folder]),
    /1 ranked All Pick games, and needs 2,000/,
  );
  assert.equal(tableIn(folder).games, 2000);
});

test("the real games give the bundled positions", { skip: !GAMES }, async (context) => {
  const folder = scratch(context);
  await run("scripts/gather", [`${GAMES}/games.csv.gz`, join(folder, "pairs.json")]);
  const { heroes, games, to } = JSON.parse(readFileSync("catalog/positions.json", "utf8"));
  const table = tableIn(folder);
  assert.deepEqual([readdirSync(folder), table.heroes, table.games, table.to], [["positions.json"], heroes, games, to]);
});

test("on real league games the score is the one that the docs give", { skip: !PRO_GAMES }, async () => {
  const { stdout } = await run("scripts/score-positions", [`${PRO_GAMES}/players.jsonl.gz`]);
  const rows = stdout.split("\n").filter((line) => line.startsWith("| The"));
  assert.equal(rows.length, 3);
  for (const row of rows) assert.ok(readFileSync("docs/data.md", "utf8").includes(row), row);
});
