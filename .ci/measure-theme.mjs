// Measures what a built site costs a reader: the bytes of a first visit to an entry, and the time of a filter change.
//
// usage: node .ci/measure-theme.mjs SITE ENTRY_ADDRESS LIST_ADDRESS [CPU_SLOWDOWN]
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const [site, entry, list, slowdown = "1"] = process.argv.slice(2);
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
const PRESSES = 30;

let bytes = 0;
const server = createServer((request, response) => {
  const file = join(
    site,
    decodeURIComponent(new URL(request.url, "http://localhost").pathname).replace(/\/$/, "/index.html"),
  );
  const content = existsSync(file) ? readFileSync(file) : undefined;
  bytes += gzipSync(content ?? "").length;
  response.writeHead(content ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "application/json" }).end(content);
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const root = `http://127.0.0.1:${server.address().port}/`;
const browser = await chromium.launch({ executablePath: execSync("command -v chromium", { encoding: "utf8" }).trim() });
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });

await page.goto(root + entry);
await page.waitForTimeout(3000);
console.log(`first visit: ${(bytes / 1000).toFixed(1)} KB gzipped, with what the service worker fetches`);

await page.goto(root + list);
await page.click("[aria-controls=_filters]");
await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: Number(slowdown) });
const times = await page.evaluate(async (presses) => {
  const chips = [...document.querySelectorAll(".filters .chip")];
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const taken = [];
  for (let press = 0; press < presses; press++) {
    await new Promise((rested) => setTimeout(rested, 200));
    const start = performance.now();
    // Three presses include a value, exclude it and let it be.
    chips[(Math.floor(press / 3) * 2) % chips.length].click();
    await painted();
    taken.push(performance.now() - start);
  }
  return taken.sort((a, b) => a - b);
}, PRESSES);
const count = await page.textContent(".list-summary .count");
console.log(
  `filter change on ${count}: median ${times[PRESSES / 2].toFixed(0)} ms, slowest ${times.at(-1).toFixed(0)} ms`,
);

await browser.close();
server.close();
