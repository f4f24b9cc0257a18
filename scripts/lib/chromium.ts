import { execSync } from "node:child_process";

/** How tests and benchmarks start Chromium: it can reach nothing but loopback. */
export const chromiumOptions = {
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server", "--disable-quic"],
};
