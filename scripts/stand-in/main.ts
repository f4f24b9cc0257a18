// Runs a command beside a stand-in, whose address it finds in HERODEX_STAND_IN.
//
//   tsx scripts/stand-in/main.ts COMMAND [ARGUMENT…]
//
// HERODEX_RECORDINGS names the folder to serve under /recorded.

import { spawn } from "node:child_process";

import { startStandIn } from "./server.ts";

const [command = "", ...parameters] = process.argv.slice(2);
const standIn = await startStandIn({ recordings: process.env.HERODEX_RECORDINGS });
const child = spawn(command, parameters, { stdio: "inherit", env: { ...process.env, HERODEX_STAND_IN: standIn.url } });
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
child.on("exit", (code) => process.exit(code ?? 1));
