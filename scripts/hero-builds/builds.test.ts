import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { gunzipSync, gzipSync } from "node:zlib";

import { PGlite } from "@electric-sql/pglite";

import { listen } from "../lib/listen.ts";
import { HEROES, PATCH } from "../tables/catalog.ts";
import { MOST_CALLS, gatherPlayers } from "./explorer.ts";
import { check } from "./folder.ts";
import { playersOfFile } from "./players.ts";
import { withPositions } from "./positions.ts";
import { firstPoints, idsOf, talentTree } from "./skills.ts";
import { FOUR_WEEKS, tableOf } from "./table.ts";

const run = promisify(execFile);
const AXE = 2;
/** 1 June 2026, in patch 7.41, and the second at which that came out. */
const [JUNE, RELEASE] = [1_780_272_000, 1_774_313_460];
const [CALL, HUNGER, HELIX, CULL] = [5007, 5008, 5009, 5010];
const ORDER = [HUNGER, HELIX, HELIX, CALL, HELIX, CULL, HELIX, CALL, CALL, CALL];

const times = (count, make) => Array.from({ length: count }, (_, place) => make(place));
const log = (purchases) => Object.entries(purchases).map(([key, time]) => ({ time, key }));
const linesOf = (rows) => rows.map((row) => JSON.stringify(row)).join("\n");
const playersOf = (rows) => playersOfFile(Buffer.from(linesOf(rows)));
const buildOf = (rows, patch?) => tableOf(playersOf(rows), patch).builds.get(AXE)[0];

/** Games of Axe in the off lane. */
const axes = (count, changes = () => ({})) =>
  times(count, (place) => ({
    match_id: 9_000_000_000 + place,
    start_time: JUNE,
    player_slot: 0,
    hero_id: AXE,
    position: 3,
    purchase_log: log({ tango: -80, blink: 900 + place }),
    ability_upgrades_arr: ORDER,
    ...changes(place),
  }));

/** A team with no positions, richest first. Its heroes are 1 to 5. */
const team = (match_id, lanes = [1, 3, 2, 3, 1]) =>
  lanes.map((lane_role, place) => ({
    ...axes(1)[0],
    match_id,
    position: undefined,
    player_slot: place,
    hero_id: place + 1,
    lane_role,
    gold_t: times(13, (minute) => minute * (500 - place * 50)),
    lh_t: times(13, (minute) => minute * (6 - place)),
  }));

function scratch(context) {
  const folder = mkdtempSync(join(tmpdir(), "herodex-builds-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** With the columns that are used, and some beside them, as OpenDota defines them. */
async function gatheredFromPostgres(rows) {
  const database = new PGlite();
  await database.exec(`CREATE TABLE matches (match_id bigint PRIMARY KEY, radiant_win boolean, start_time integer,
      duration integer, leagueid integer, game_mode integer, version integer);
    CREATE INDEX ON matches (start_time);
    CREATE TABLE player_matches (PRIMARY KEY (match_id, player_slot), match_id bigint REFERENCES matches (match_id),
      account_id bigint, player_slot integer, hero_id integer, kills integer, tower_damage bigint, gold_t integer[],
      lh_t integer[], purchase_log json[], purchase json, ability_upgrades_arr integer[], lane int, lane_role int)`);
  for (let first = 0; first < rows.length; first += 1000) {
    for (const table of ["matches", "player_matches"]) {
      const insert = `INSERT INTO ${table} SELECT * FROM json_populate_recordset(null::${table}, $1) ON CONFLICT DO NOTHING`;
      await database.query(insert, [JSON.stringify(rows.slice(first, first + 1000), null, 1)]);
    }
  }
  let calls = 0;
  const ask = async (sql) => (calls++, (await database.query(sql)).rows[0]);
  const players = await gatherPlayers(ask, () => undefined);
  await database.close();
  return { players, calls };
}

test("the richest three are cores by their lanes, wards break a tie, and a short game has no positions", () => {
  const positions = (rows) =>
    withPositions(playersOf(rows))
      .sort((one, other) => one.hero_id - other.hero_id)
      .map(({ position }) => position);
  assert.deepEqual(positions(team(1)), [1, 3, 2, 4, 5]);
  assert.deepEqual(positions(team(1, [3, 3, 2, 1, 1])), [3, 1, 2, 5, 4]);
  const tied = team(1);
  Object.assign(tied[2], { lh_t: tied[3].lh_t, gold_t: tied[3].gold_t, purchase_log: log({ ward_sentry: 720 }) });
  assert.deepEqual(positions(tied), [1, 3, 4, 2, 5]);
  assert.deepEqual(
    positions(team(1).map((row) => ({ ...row, lh_t: row.lh_t.slice(0, 12) }))),
    times(5, () => undefined),
  );
  assert.deepEqual(
    positions(team(1).slice(1)),
    times(4, () => undefined),
  );
});

test("a position needs 20 games of the last four weeks and of the last patch", () => {
  assert.equal(buildOf(axes(20)).games, 20);
  assert.throws(() => buildOf(axes(20, (place) => (place ? {} : { position: 1 }))), /no hero has 20 games/);
  assert.equal(buildOf(axes(25, (place) => ({ start_time: JUNE - (place < 2 ? FOUR_WEEKS + place : 0) }))).games, 24);
  const table = tableOf(playersOf(axes(25, (place) => ({ start_time: RELEASE - 3 + place }))));
  assert.deepEqual([table.games, table.about], [22, { from: "2026-03-24", to: "2026-03-24", patch: "7.41" }]);
});

test("core items have their median times, and parts are folded into what they become", () => {
  const { core } = buildOf(
    axes(20, (place) => ({
      purchase_log: log({
        bracer: 100,
        broadsword: 500,
        blink: 900 + 2 * place,
        yasha: 1000,
        shadow_amulet: 1100,
        glimmer_cape: 1200,
        sange_and_yasha: 1800,
        swift_blink: 2500,
        ...(place < 8 && { tranquil_boots: 400 }),
        ...(place < 7 && { radiance: 2000 }),
      }),
    })),
  );
  assert.deepEqual(
    core.map(({ item, time, games }) => `${item} ${time} ${games}`),
    ["tranquil_boots 400 8", "blink 919 20", "glimmer_cape 1200 20", "sange_and_yasha 1800 20", "swift_blink 2500 20"],
  );
});

test("the start and the skill order are whole ones that were played, not the commonest of each step", () => {
  const openings = [
    { skills: [CALL, HUNGER], items: { tango: -9, circlet: -9, ward_dispenser: -9 } },
    { skills: [HELIX, CALL], items: { boots: -9 } },
    { skills: [HELIX, HELIX], items: { boots: -9, tango: 0 } },
  ];
  const { start, skills } = buildOf(
    axes(22, (place) => {
      const { skills, items } = openings[place % 3];
      return { purchase_log: log(items), ability_upgrades_arr: [...skills, ...ORDER.slice(2), place] };
    }),
  );
  assert.deepEqual(start, { items: ["circlet", "tango"], games: 8 });
  assert.deepEqual(skills, { order: [CALL, HUNGER, ...ORDER.slice(2)], games: 8 });
});

test("of starts that are equally common, the one most like the others is taken", () => {
  const odd = (place) => (place === 7 ? {} : { [`a_${place}`]: -9 });
  const { start } = buildOf(axes(20, (place) => ({ purchase_log: log({ tango: -9, ...odd(place) }) })));
  assert.deepEqual(start, { items: ["tango"], games: 1 });
});

test("a point in a part of a spell counts for the spell", () => {
  const [[grab], [toss]] = ["tiny_tree_grab", "tiny_toss_tree"].map(idsOf);
  const { skills } = buildOf(axes(20, (place) => ({ ability_upgrades_arr: [place % 2 ? grab : toss, ...ORDER] })));
  assert.deepEqual([skills.order[0], skills.games], [grab, 20]);
});

test("a talent is the first taken of its level, needs five games, and only the catalog's patch has any", () => {
  const [[left, right], [second], [third]] = talentTree("npc_dota_hero_axe");
  const rows = axes(20, (place) => ({
    ability_upgrades_arr: [
      ...(place < 12 ? [right, left] : [left]),
      place < 5 ? second : CALL,
      place < 4 ? third : CALL,
    ],
  }));
  assert.deepEqual(buildOf(rows, `${PATCH}b`).talents, [
    { level: 10, talent: right, games: 12, of: 20 },
    { level: 15, talent: second, games: 5, of: 5 },
  ]);
  assert.deepEqual(buildOf(rows).talents, []);
});

test("a bad line is refused with its number and the cause", () => {
  const [first, second] = axes(2);
  const spoiled = (changes) => JSON.stringify({ ...second, ...changes });
  for (const [line, message] of [
    ['{"match_id": 1', /^line 3: it is not JSON: /],
    ["null", /^line 3: it is not a JSON object$/],
    [spoiled({ hero_id: undefined }), /^line 3: it has no hero_id$/],
    [spoiled({ position: 6 }), /^line 3: its position has 6, which is not a whole number from 1 to 5$/],
    [spoiled({ gold_t: "9" }), /^line 3: its gold_t has "9", which is not a list$/],
    [spoiled({ purchase_log: [null] }), /^line 3: its purchase_log has null, which is not a time and a key$/],
    [JSON.stringify(first), /^line 3: slot 0 of match 9000000000 has had a line already$/],
  ]) {
    assert.throws(() => playersOfFile(Buffer.from(`${JSON.stringify(first)}\r\n\r\n${line}`)), { message });
  }
});

test("the SQL, on PostgreSQL, gives the parsed games of four weeks and no others", async () => {
  const wanted = times(20, (place) => team(9_000_000_000 + 10 * place)).flat();
  const unwanted = [
    { start_time: JUNE - FOUR_WEEKS - 1, match_id: 8_000_000_000 },
    { game_mode: 23 },
    { purchase_log: null, gold_t: null, lh_t: null, lane_role: null },
    { purchase_log: [{ time: null }] },
  ].flatMap((changes, place) => team(9_000_000_001 + place).map((row) => ({ ...row, ...changes })));
  const { players } = await gatheredFromPostgres([...wanted, ...unwanted]);
  players.sort((one, other) => one.match_id - other.match_id || one.player_slot - other.player_slot);
  assert.deepEqual(players, playersOf(wanted));
});

test("there are never more than 20 calls, and under half of the games is a failure", async () => {
  const attempt = async (fails) => {
    let calls = 0;
    const ask = async () => {
      if (++calls === 1) return { ids: times(3200, (place) => 9000 - place).join(" ") };
      if (fails(calls)) throw new Error("timeout");
      return { lines: JSON.stringify(axes(1)[0]) };
    };
    return [await gatherPlayers(ask, () => undefined).then(({ length }) => length, String), calls];
  };
  assert.deepEqual(await attempt(() => false), [16, 17]);
  assert.deepEqual(await attempt((call) => call % 2 === 0), [9, MOST_CALLS]);
  assert.deepEqual(await attempt((call) => call % 3 > 0), ["Error: it got only 1200 of 3200 league games", MOST_CALLS]);
});

test("a good gathering leaves no older file, and a bad one changes nothing", async (context) => {
  const folder = scratch(context);
  const [source, site] = [join(folder, "games"), join(folder, "site")];
  const builds = join(site, "builds");
  const gather = (content) => (writeFileSync(source, content), run("scripts/gather", [source, site]));
  const files = () =>
    Object.fromEntries(readdirSync(builds).map((name) => [name, readFileSync(join(builds, name), "utf8")]));
  await gather(gzipSync(linesOf(axes(20, () => ({ hero_id: 900 })))));
  assert.match(files()["900.json"], /^{"version":1,"from":"2026-06-01","to":"2026-06-01","patch":"7.41","hero":900,/);
  await gather(linesOf(axes(20)));
  const written = files();
  assert.deepEqual(Object.keys(written).sort(), HEROES.map(({ id }) => `${id}.json`).sort());
  check(builds);
  await assert.rejects(gather(linesOf(axes(19))), /error: for the builds, no table was written: no hero has 20 games/);
  writeFileSync(join(builds, "notes.txt"), "mine");
  await assert.rejects(gather(linesOf(axes(30))), /holds notes.txt, which is no part of a table of builds/);
  assert.deepEqual([readdirSync(site), files()], [["builds"], { ...written, "notes.txt": "mine" }]);
});

test("a folder that is no table is not packaged", (context) => {
  const folder = scratch(context);
  assert.throws(() => check(folder), /it has no hero's file/);
  writeFileSync(join(folder, "2.json"), '{"version":1,"hero":3,"builds":[]}');
  assert.throws(() => check(folder), /2.json: it does not hold the builds/);
  writeFileSync(join(folder, "2.json"), '{"version":2}');
  assert.throws(() => check(folder), /2.json: its version is not 1/);
});

test("the builds are gathered though the pairs fail", async (context) => {
  const site = join(scratch(context), "site");
  mkdirSync(site);
  const lines = times(20, (place) => team(place + 1)).flatMap((rows) => rows.map((row) => JSON.stringify(row)));
  const replies = [{ err: "timeout" }, { rows: [{ ids: "20 1" }] }, { rows: [{ lines: lines.join("\x1e") }] }];
  const api = await listen(0, async (_, response) => void response.end(JSON.stringify(replies.shift())));
  context.after(() => api.close());
  await assert.rejects(run("scripts/gather", [api.url, join(site, "table.json")]), /for the pairs, .*timeout/);
  assert.equal(JSON.parse(readFileSync(join(site, "builds/2.json"), "utf8")).builds[0].position, 3);
});

const PRO_GAMES = process.env.HERODEX_PRO_GAMES;
const realFile = () => readFileSync(`${PRO_GAMES}/players.jsonl.gz`);

test("real games give Axe's and Tiny's builds, and only skill orders that were played", { skip: !PRO_GAMES }, () => {
  const players = playersOfFile(realFile());
  const { about, builds } = tableOf(players);
  assert.deepEqual(about, { from: "2025-02-20", to: "2025-03-19", patch: "7.38" });
  const axe = builds.get(AXE).find(({ position }) => position === 3);
  const timeOf = (build, key) => build.core.find(({ item }) => item === key)?.time;
  assert.deepEqual([axe.games, timeOf(axe, "blade_mail"), timeOf(axe, "blink")], [142, 12 * 60 + 27, 15 * 60 + 38]);
  const tiny = builds.get(19).map((build) => `${build.position} ${timeOf(build, "echo_sabre") > 0}`);
  assert.deepEqual(tiny, ["1 true", "2 true", "4 false"]);

  const played = new Set(players.map((player) => `${player.hero_id} ${player.position} ${firstPoints(player)}`));
  const all = [...builds].flatMap(([hero, own]) => own.map((build) => ({ hero, ...build })));
  assert.equal(all.length, 182);
  const unplayed = all.filter(({ hero, position, skills }) => !played.has(`${hero} ${position} ${skills.order}`));
  assert.deepEqual(unplayed, []);
});

test("real games get the same positions and the same table through PostgreSQL", { skip: !PRO_GAMES }, async () => {
  const rows = String(gunzipSync(realFile()))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const { players, calls } = await gatheredFromPostgres(rows);
  const seats = (all) => all.map((row) => `${row.match_id} ${row.player_slot} ${row.position ?? null}`).sort();
  assert.deepEqual(seats(withPositions(players)), seats(rows));
  assert.deepEqual([tableOf(players), calls], [tableOf(playersOfFile(realFile())), 10]);
});
