import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { brotliCompressSync, gzipSync } from "node:zlib";

import { PGlite } from "@electric-sql/pglite";

import { listen } from "../lib/listen.ts";
import { tallyOfCsv } from "./csv.ts";
import { MOST_CALLS, gather } from "./explorer.ts";
import { check } from "./table.ts";

const run = promisify(execFile);
const HEADER = "hero,other,games_against,wins_against,games_with,wins_with";
const GAME = "1/1 2 3 4 5/6 7 8 9 10";
const tableOf = (csv) => tallyOfCsv(Buffer.from(csv)).table({});
const plan = { games: 4, heroes: new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]), report: () => undefined };

function scratch(context) {
  const folder = mkdtempSync(join(tmpdir(), "herodex-pairs-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("a CSV gives one table however it is packed, ordered or saved, with no games for a pair that it lacks", () => {
  const table = tableOf(`${HEADER}\n1,2,50,20,30,10\n2,7,25,5,0,0\n`);
  assert.deepEqual(
    [table.heroes, table.games_against, table.wins_against, table.games],
    [[1, 2, 7], [50, 0, 25], [20, 0, 5], 3],
  );
  const saved = `\ufeff"Other";note;hero;games_against;wins_against;games_with;wins_with\r\n2;;7;25;20;0;0\r\n\r\n2;x;1;50;20;30;10`;
  for (const file of [gzipSync(saved), Buffer.from(saved, "utf16le")]) assert.deepEqual(tableOf(file), table);
  check(JSON.stringify(table));
  assert.throws(() => check(JSON.stringify({ ...table, wins_with: [] })), /wins_with do not fit/);
});

test("a bad row is refused with its line and the cause", () => {
  for (const [row, message] of Object.entries({
    "1,3,10,11,0,0": "it has more wins than games",
    "1,3,10,-1,0,0": "its wins_against, “-1”, is not a count",
    "1,3,10,,0,0": "its wins_against, “”, is not a count",
    "1,3,1.000,0,0,0": "its games_against, “1.000”, is not a count",
    "1,3,1e+01,11,0,0": "it has more wins than games",
    "1,3,10,5": "it has 4 fields, and the header 6",
    "3,3,10,5,0,0": "hero 3 is paired with itself",
    "0,3,10,5,0,0": "0 is no hero's id",
    "2,1,10,5,0,0": "heroes 2 and 1 have had a line already",
  })) {
    assert.throws(() => tableOf(`${HEADER}\n1,2,5,2,3,1\n\n${row}`), { message: `line 4: ${message}` });
  }
  assert.throws(() => tableOf("hero,other\n1,2"), /line 1: it needs one column called games_against/);
});

test("the SQL, on PostgreSQL, counts the whole ranked games and no others", async () => {
  const database = new PGlite();
  await database.exec(`CREATE TABLE public_matches (match_id bigint PRIMARY KEY, match_seq_num bigint, radiant_win boolean,
    start_time integer, duration integer, lobby_type integer, game_mode integer, avg_rank_tier double precision,
    num_rank_tier integer, cluster integer, radiant_team integer[], dire_team integer[])`);
  const usual = {
    radiant_win: true,
    start_time: 1_782_600_000,
    duration: 2000,
    lobby_type: 7,
    game_mode: 22,
    radiant_team: [1, 2, 3, 4, 5],
    dire_team: [6, 7, 8, 9, 10],
  };
  const spoiled = [
    { radiant_win: null },
    { duration: 899 },
    { lobby_type: 0 },
    { game_mode: 23 },
    { dire_team: [0, 7, 8, 9, 10] },
    { dire_team: [1, 7, 8, 9, 10] },
  ];
  const rows = [
    { match_id: 9_000_000_000 },
    { match_id: 8_999_800_000 },
    { match_id: 8_999_600_000 },
    // After a range with nothing in it.
    { match_id: 8_999_000_001, radiant_win: false, start_time: 1_782_400_000 },
    ...spoiled.map((row, index) => ({ match_id: 8_999_700_000 + index, ...row })),
  ];
  await database.query("INSERT INTO public_matches SELECT * FROM json_populate_recordset(null::public_matches, $1)", [
    JSON.stringify(rows.map((row) => ({ ...usual, ...row }))),
  ]);
  const { tally, about, games } = await gather({
    ...plan,
    games: 3,
    ask: async (sql) => (await database.query(sql)).rows[0],
  });
  await database.close();
  assert.deepEqual(about, { from: "2026-06-25", to: "2026-06-27" });
  assert.deepEqual(
    [...games()].map(({ radiantWon }) => radiantWon),
    [true, true, false],
  );
  assert.deepEqual(tally.of(1, 6), { games_against: 3, wins_against: 2, games_with: 0, wins_with: 0 });
  assert.deepEqual(tally.of(6, 7), { games_against: 0, wins_against: 0, games_with: 3, wins_with: 1 });
});

test("a range is tried twice, three failures in a row end it, and there are never more than 60 calls", async () => {
  const attempt = async (answers) => {
    const asked = [];
    const ask = async (sql) => {
      if (asked.push(/<= (\d+)/.exec(sql)?.[1]) === 1) return { newest: 90_000_000 };
      const list = answers.shift();
      if (list === false) throw new Error("timeout");
      return { list, first: 0, last: 0 };
    };
    return [await gather({ ...plan, ask }).then(({ tally }) => tally.table({}).games, String), asked.slice(1)];
  };
  const two = `${GAME},${GAME}`;
  assert.deepEqual(await attempt([false, two, false, false, two]), [
    4,
    ["89800000", "89800000", "89600000", "89600000", "89400000"],
  ]);
  assert.equal((await attempt([two, false, false, false]))[0], "Error: 3 calls in a row failed");
  const [outcome, asked] = await attempt([GAME]);
  assert.deepEqual([outcome, asked.length + 1], ["Error: it found only 1 games, and needs 2", MOST_CALLS]);
});

test("the command shows its progress, and a failure leaves the last table as it was", async (context) => {
  const folder = scratch(context);
  const rows = [{ newest: 9_000_000 }, { list: GAME, first: 1_782_600_000, last: 1_782_600_000 }];
  const api = await listen(0, async (_, response) => {
    response.statusCode = rows.length > 0 ? 200 : 400;
    response.end(JSON.stringify(rows.length > 0 ? { rows: [rows.shift()] } : { err: "timeout" }));
  });
  context.after(() => api.close());
  const { stderr } = await run("scripts/gather", [api.url, folder, "--games", "1"]);
  assert.match(stderr, /Call 2 of at most 60: 1 of 1 games/);
  const written = readFileSync(join(folder, "pairs.json"), "utf8");
  assert.match(written, /^{"version":1,"from":"2026-06-27","to":"2026-06-27","patch":"7.41","games":1,/);
  await assert.rejects(run("scripts/gather", [api.url, folder]), /no table was written: .*HTTP 400.*timeout/);
  assert.deepEqual([readdirSync(folder), readFileSync(join(folder, "pairs.json"), "utf8")], [["pairs.json"], written]);
});

const GAMES = process.env.HERODEX_GAMES;

test("real counts make a small table that names the winners of later games", { skip: !GAMES }, async (context) => {
  const file = join(scratch(context), "pairs.json");
  await run("scripts/gather", [`${GAMES}/pairs.csv.gz`, file]);
  assert.ok(brotliCompressSync(readFileSync(file)).length <= 70_000);
  const { stdout } = await run("scripts/score-drafts", [file, `${GAMES}/games.csv.gz`]);
  assert.match(
    stdout,
    /On 47111 ranked games.*alone \| 0.528\d \| 0.6916.*strength \| 0.56\d\d \| 0.6817.*pairs \| 0.5826 \| 0.6726/s,
  );
});
