import { spawn } from "node:child_process";
import { chmodSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { listen } from "../scripts/lib/listen.ts";
import { expect } from "./fixtures.ts";

/** Serves a copy of an unpacked archive by the steps of docs/deployment.md. `prepare` gets the copy's folder. */
export async function behindNginx(unpacked: string, base: string, prepare: (folder: string) => unknown) {
  const folder = mkdtempSync(join(tmpdir(), "herodex-nginx-"));
  chmodSync(folder, 0o755);
  const root = join(folder, "www");
  cpSync(unpacked, join(root, base), { recursive: true });
  await prepare(join(root, base));
  const free = await listen(0, async () => undefined);
  free.close();

  const server = readFileSync(`${unpacked}.nginx.conf`, "utf8")
    .replace("listen 8080", `listen ${new URL(free.url).host}`)
    .replace("/var/www/herodex", root)
    .replace(/ \/(?= \{|\w+\.html)/g, ` ${base}`);
  const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  const http = `include /etc/nginx/mime.types; access_log off; ${paths.join("")} ${server}`;
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid ${folder}/pid; error_log stderr emerg; events {} http { ${http} }`,
  );
  const nginx = spawn("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf")], { stdio: "inherit" });
  const site = free.url + base;
  await expect(() => fetch(site)).toPass();
  return {
    site,
    stop() {
      nginx.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
