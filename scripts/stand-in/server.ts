// A loopback stand-in for OpenDota and the user service.
//
//   /api/…          invented figures           /user/detail   GET and PUT, on the sample users
//   /recorded/…     a folder of recordings     /faults        PUT a list of `Fault`
//   /pictures/…     a placeholder for any path of Steam's CDN
//   /data/…         the English data folder of a build, for tests that have no build

import type { IncomingMessage, ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

import { builtFiles, committedFile } from "../catalog/built.ts";
import { type Listening, listen } from "../lib/listen.ts";
import { type Answer, invented, recorded } from "./opendota.ts";
import { placeholder } from "./pictures.ts";

export interface Fault {
  /** A regular expression for `METHOD /path?query`. */
  match: string;
  /** How many requests it spoils. All by default. */
  times?: number;
  delayMs?: number;
  status?: number;
  /** Sent as it is if it is a string, otherwise as JSON. */
  body?: unknown;
  /** Drops the connection before the reply or halfway through it, or never ends the body. */
  wire?: "drop" | "cut" | "endless";
  /** Sends the body in ten pieces, with this pause after each. */
  trickleMs?: number;
}

export interface StandIn extends Listening {
  faults: Fault[];
  /** `METHOD /path?query` of each request, and of those that the client gave up on. */
  requests: string[];
  aborted: string[];
}

interface User {
  name: string;
}

const ENDLESS_STOPS_AT_MB = 100;

let dataFiles: Record<string, string> | undefined;

function dataFile(name: string): Answer {
  const committed = ["items.json", "sample-users.json"].map((file) => [file, committedFile(file)] as const);
  dataFiles ??= { ...Object.fromEntries(committed), ...builtFiles() };
  return dataFiles[name];
}

async function send(response: ServerResponse, answer: unknown, fault?: Fault): Promise<void> {
  const content = fault?.body ?? answer ?? { error: "Not Found" };
  const body = typeof content === "string" ? content : JSON.stringify(content);
  if (fault?.wire === "drop") return void response.destroy();
  response.writeHead(fault?.status ?? ((fault?.body ?? answer) === undefined ? 404 : 200), {
    "Content-Type": "application/json",
  });
  if (fault?.wire === "cut")
    return void response.write(body.slice(0, body.length / 2), () => setTimeout(() => response.destroy(), 50));
  for (let sent = 0; fault?.wire === "endless" && sent < ENDLESS_STOPS_AT_MB && !response.destroyed; sent++) {
    // At the client's pace, or the reply would end before a slow page could give up on it.
    await new Promise((resolve) => response.write(" ".repeat(1_000_000), resolve));
    await sleep(20);
  }
  const pieces = fault?.trickleMs ? 10 : 1;
  for (let piece = 0; piece < pieces; piece++) {
    response.write(body.slice((piece * body.length) / pieces, ((piece + 1) * body.length) / pieces));
    if (fault?.trickleMs) await sleep(fault.trickleMs);
  }
  response.end();
}

export async function startStandIn({ port = 0, recordings = "" } = {}): Promise<StandIn> {
  const { users } = JSON.parse(committedFile("sample-users.json")) as { users: User[] };
  const faults: Fault[] = [];
  const requests: string[] = [];
  const aborted: string[] = [];
  const checked = new Set<number>();
  const parsed = new Set<number>();

  /** A job has its match's id, and has left the queue by the second check. */
  function checkOn(job: number): Answer {
    if (checked.has(job)) parsed.add(job);
    checked.add(job);
    return parsed.has(job) ? "null" : { id: job };
  }

  async function answer(request: IncomingMessage, isSpoiled: boolean): Promise<Answer> {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://stand-in");
    const upload = request.method === "PUT" && !isSpoiled ? (JSON.parse(await text(request)) as unknown) : undefined;
    const job = Number(/\/request\/(\d+)$/.exec(pathname)?.[1]);
    if (job) return request.method === "POST" ? { job: { jobId: job } } : checkOn(job);
    if (pathname.startsWith("/api/")) return invented(pathname.slice("/api".length), searchParams, parsed);
    if (pathname.startsWith("/recorded/") && recordings)
      return recorded(recordings, pathname.slice("/recorded".length), searchParams, parsed);
    if (pathname.startsWith("/data/")) return dataFile(pathname.slice("/data/".length));
    if (pathname === "/faults") return upload ? faults.splice(0, Infinity, ...(upload as Fault[])) : faults;
    const user = pathname === "/user/detail" ? users.find((one) => one.name === searchParams.get("name")) : undefined;
    if (users.some((other) => other !== user && other.name === (upload as User | undefined)?.name))
      return { error: "that name is taken" };
    return user && Object.assign(user, upload);
  }

  const listening = await listen(port, async (request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*").setHeader("Cache-Control", "no-store");
    response
      .setHeader("Access-Control-Allow-Methods", "GET, PUT")
      .setHeader("Access-Control-Allow-Headers", "Content-Type");
    if (request.method === "OPTIONS") return void response.end();
    if (request.url?.startsWith("/pictures/"))
      return void response.setHeader("Content-Type", "image/svg+xml").end(placeholder(request.url));
    const line = `${request.method} ${request.url}`;
    requests.push(line);
    response.on("close", () => response.writableEnded || aborted.push(line));
    const fault = faults.find((one) => one.times !== 0 && new RegExp(one.match).test(line));
    if (fault?.times) fault.times -= 1;
    await sleep(fault?.delayMs ?? 0, undefined, { ref: false });
    await send(response, await answer(request, fault?.status !== undefined), fault);
  });
  return { ...listening, faults, requests, aborted };
}
