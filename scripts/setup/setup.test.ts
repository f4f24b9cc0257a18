import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";

import { listen } from "../lib/listen.ts";

const BASICS = "bash cat chmod curl cut find grep gzip head id ln mkdir mktemp mv nice env rm sed sort tar uname";
const scratch = mkdtempSync(join(tmpdir(), "herodex-setup-"));
after(() => rmSync(scratch, { recursive: true }));

function folderOf(programs: Record<string, string>) {
  const folder = mkdtempSync(join(scratch, "bin-"));
  for (const [name, code] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
  }
  return folder;
}

/** Runs `script` on a machine that has only the basics and `programs`. */
function run(script: string, programs: Record<string, string>, variables = {}) {
  const PATH = folderOf(programs);
  for (const name of BASICS.split(" ").filter((name) => !(name in programs))) {
    symlinkSync(execFileSync("bash", ["-c", `type -P ${name}`], { encoding: "utf8" }).trim(), join(PATH, name));
  }
  const env = { PATH, HOME: PATH, HERODEX_TOOLS: join(PATH, "tools"), HERODEX_DOWNLOADS: "off", ...variables };
  return new Promise((resolve) => {
    execFile("bash", ["-c", script], { env }, (error, stdout, stderr) => resolve({ failed: !!error, stdout, stderr }));
  });
}

const setup = (commands: string) => `set -euo pipefail; source scripts/lib/setup.sh; ${commands}`;

function rustc(version: string, hasWasm: boolean) {
  const root = mkdtempSync(join(scratch, "rust-"));
  const library = join(root, "lib/rustlib/wasm32-unknown-unknown/lib");
  mkdirSync(library, { recursive: true });
  if (hasWasm) writeFileSync(join(library, "libstd-0.rlib"), "");
  return `case $1 in --version) echo rustc ${version};; --print) echo ${root};; *) exit 1;; esac`;
}

test("a tool is the machine's, then its makers', then conda-forge's, and is compiled last", async () => {
  const archiveOf = (trunk: string) => {
    const archive = join(scratch, "trunk.tar.gz");
    execFileSync("tar", ["-czf", archive, "-C", folderOf({ trunk }), "trunk"]);
    return readFileSync(archive);
  };
  const [sound, broken] = [archiveOf("echo trunk 0.21.14 downloaded"), archiveOf("exit 126")];
  const host = await listen(0, async (request, response) => {
    const archive = { sound, broken }[request.url.split("/")[1]];
    response.writeHead(archive ? 200 : 404).end(archive);
  });
  const install = (how: string) =>
    `mkdir -p "$to"; echo 'echo trunk 0.21.14 ${how}' >"$to/trunk"; chmod +x "$to/trunk"`;
  const cargo = `to=$HERODEX_TOOLS/bin; ${install("compiled")}`;
  const micromamba = `to=$5/bin; ${install("from conda")}`;
  const cases = [
    [{ trunk: "echo trunk 0.22.1 own", micromamba }, "sound", "own"],
    [{ trunk: "echo trunk 0.17.5 own", micromamba }, "sound", "downloaded"],
    [{ micromamba }, "missing", "from conda"],
    [{ micromamba }, "broken", "from conda"],
    [{ micromamba: "exit 1" }, "missing", "compiled"],
    [{}, "missing", "compiled"],
  ];
  after(() => host.close());
  for (const [programs, path, origin] of cases) {
    const downloads = { HERODEX_DOWNLOADS: `${host.url}/${path}` };
    const { stdout } = await run(setup("setup_trunk; hash -r; trunk --version"), { cargo, ...programs }, downloads);
    assert.match(stdout, new RegExp(`${origin}\n$`));
  }
});

test("Trunk's hook names a missing prerequisite in one line", async () => {
  const cases = [
    [{}, /Rust 1\.\d+ or later/],
    [{ rustc: rustc("1.80.0", true) }, /Rust 1\.\d+ or later/],
    [{ rustc: rustc("1.96.0", false) }, /rustup target add wasm32-unknown-unknown/],
    [{ rustc: rustc("1.96.0", true) }, /Node\.js 20/],
    [{ rustc: rustc("1.96.0", true), node: "echo v18.19.0", npm: "" }, /Node\.js 20/],
  ];
  for (const [programs, cause] of cases) {
    const { failed, stderr } = await run("scripts/build/hook before", programs);
    assert.ok(failed);
    assert.match(stderr, /^error: .*\n$/);
    assert.match(stderr, cause);
  }
});

test("the splitter is the pinned release, whatever the machine has", async () => {
  const cargo = `to=$HERODEX_TOOLS/bin; mkdir -p "$to"; echo 'echo pinned' >"$to/wasm-split-cli"; chmod +x "$to"/*
    for last; do :; done; echo "$last (" | sed 's/@/ /' >"$HERODEX_TOOLS/.crates.toml"; echo compiled`;
  const script = setup("setup_splitter; setup_splitter; hash -r; wasm-split-cli");
  assert.equal((await run(script, { cargo, "wasm-split-cli": "echo own" })).stdout, "compiled\npinned\n");
});

test("root is announced before it is asked for", async () => {
  const programs = { id: "echo 1000", sudo: "echo sudo >&2", "apt-get": "" };
  const { stderr } = await run(setup("apt_install chromium"), programs);
  assert.match(stderr, /^==> Root is needed to install chromium with apt-get\nsudo\n/);
});

test("a compiler that cannot rebuild its library builds as usual", async () => {
  const script = setup("for_size bash -c 'echo \"built ${CARGO_UNSTABLE_BUILD_STD:-plainly}\"'");
  const { stdout, stderr } = await run(script, { rustc: rustc("1.90.0", true) });
  assert.equal(stdout, "built plainly\n");
  assert.match(stderr, /^==> This compiler cannot rebuild/);
});
