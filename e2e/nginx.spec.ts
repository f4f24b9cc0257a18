import { execFileSync, spawn } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { listen } from "../scripts/lib/listen.ts";
import { demoSettings, withSettings } from "../scripts/lib/settings.ts";
import { expect, fact, heading, link, open, rows, test } from "./fixtures.ts";

const archive = process.env.HERODEX_ARCHIVE;
test.skip(!archive, "HERODEX_ARCHIVE is not set");
test.use({ serviceWorkers: "allow" });

for (const base of ["/", "/dota/"]) {
  test(`the archive runs behind nginx at ${base}`, async ({ page, api }) => {
    const folder = mkdtempSync(join(tmpdir(), "herodex-nginx-"));
    chmodSync(folder, 0o755);
    execFileSync("tar", ["-xzf", archive, "-C", folder]);
    const free = await listen(0, async () => undefined);
    free.close();

    // The steps of docs/deployment.md.
    const root = join(folder, "www");
    if (base !== "/") mkdirSync(root);
    renameSync(join(folder, "herodex"), join(root, base));
    const index = join(root, base, "index.html");
    writeFileSync(index, withSettings(readFileSync(index, "utf8"), { ...demoSettings(api.url), base }));
    const server = readFileSync(join(folder, "herodex.nginx.conf"), "utf8")
      .replace("listen 8080", `listen ${new URL(free.url).host}`)
      .replace("/var/www/herodex", root)
      .replace("location / ", `location ${base} `)
      .replace(" /index.html", ` ${base}index.html`);
    const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
      .map((kind) => `${kind}_temp_path ${folder}/${kind};`)
      .join("");
    writeFileSync(
      join(folder, "nginx.conf"),
      `daemon off; pid ${folder}/pid; events {} http { include /etc/nginx/mime.types; access_log off; ${paths} ${server} }`,
    );
    const nginx = spawn("nginx", ["-e", "stderr", "-c", join(folder, "nginx.conf")], { stdio: "inherit" });

    try {
      const site = free.url + base;
      await expect(() => fetch(site)).toPass();
      const [wasm] = await Promise.all([page.waitForResponse(/\.wasm$/), open(page, `${site}heroes/axe/matchups`)]);
      expect(wasm.headers()).toMatchObject({
        "content-type": "application/wasm",
        "content-encoding": "gzip",
        "cache-control": "max-age=31536000, immutable",
      });
      await expect(rows(page, "Matchups")).toHaveCount(126);
      await link(page, "Heroes").click();
      await link(page, "Bane").click();
      await expect(page).toHaveURL(`${site}heroes/bane`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await open(page, site);
      await expect(page).toHaveURL(`${site}heroes`);
      await link(page, "Teams").click();
      await rows(page, "Teams").getByRole("link").first().click();
      await expect(heading(page)).toHaveText(/^Sample/);
      nginx.kill();
      await page.goto(`${site}heroes/bane`);
      await expect(fact(page, "Health")).toHaveText("660");
    } finally {
      nginx.kill();
      rmSync(folder, { recursive: true, force: true });
    }
  });
}
