// What `make bench` runs; bench.mk lists the settings. Times are medians.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { basename, join } from "node:path";

import { startService } from "../support/service.js";
import { folder, peers, timeMesh, timePeer, timeReport } from "./engines.js";
import { geometricMean, memory, ratio, size, table, time } from "./figures.js";
import { requestsPerSecond, timeAnalyze } from "./http.js";
import { building, perforatedWall } from "./models.js";

const threads = Number(process.env.THREADS || availableParallelism());
const threadCounts = [...new Set([threads, 1])];
const jambOn = (count) => `jamb, ${count} thread${count > 1 ? "s" : ""}`;
const label = (file) => `${basename(file)}, ${size(statSync(file).size)}`;

function generate(name, text) {
  const file = join(folder, `${name}.ifc`);
  writeFileSync(file, text);
  return file;
}

function comparePeers(files) {
  const row = table("Parsing and meshing: `jamb mesh --scope all` as a whole process, the peers warm", {
    Model: 32,
    Engine: 16,
    Time: 8,
    "Peak memory": 11,
    Elements: 8,
    Triangles: 9,
    "Faster peer / this": 18,
  });
  const speedUps = threadCounts.map(() => []);
  for (const file of files) {
    const theirs = peers.map((name) => [name, timePeer(name, file)]);
    const ours = threadCounts.map((count) => [jambOn(count), timeMesh(file, count)]);
    const toBeat = Math.min(...theirs.map(([, figures]) => figures?.ms ?? Infinity));
    const against = (ms) => (toBeat < Infinity ? ratio(toBeat / ms) : "");
    for (const [name, figures] of [...theirs, ...ours]) {
      const { ms, peak, elements, triangles } = figures ?? {};
      row(
        label(file),
        name,
        ...(figures ? [time(ms), memory(peak), elements, triangles, against(ms)] : ["failed"]),
      );
    }
    if (toBeat < Infinity) ours.forEach(([, { ms }], i) => speedUps[i].push(toBeat / ms));
  }
  threadCounts.forEach((count, i) =>
    row("Geometric mean", jambOn(count), "", "", "", "", ratio(geometricMean(speedUps[i]))),
  );
}

function timeReports(files) {
  const row = table("`jamb report` as a whole process", {
    Model: 32,
    Engine: 16,
    Time: 8,
    "MB/s": 6,
    "Peak memory": 11,
    "Peak / file": 11,
  });
  for (const file of files) {
    const bytes = statSync(file).size;
    for (const count of threadCounts) {
      const { ms, peak } = timeReport(file, count);
      row(
        label(file),
        jambOn(count),
        time(ms),
        (bytes / ms / 1000).toFixed(0),
        memory(peak),
        ratio(peak / bytes),
      );
    }
  }
}

function timeScaling() {
  const pairs = {
    "Building of 15 and of 150 storeys": [building(15), building(150)],
    "Wall with 500 and with 5,000 openings": [perforatedWall(50, 10), perforatedWall(125, 40)],
  };
  const row = table(`Ten times the model: ${jambOn(threads)}`, {
    Model: 38,
    Command: 7,
    Small: 8,
    Large: 8,
    Ratio: 6,
  });
  for (const [name, texts] of Object.entries(pairs)) {
    const files = texts.map((text, i) => generate(`${name.split(" ")[0].toLowerCase()}-x${10 ** i}`, text));
    for (const [command, measure] of Object.entries({ report: timeReport, mesh: timeMesh })) {
      const [small, large] = files.map((file) => measure(file, threads).ms);
      row(name, command, time(small), time(large), ratio(large / small));
    }
  }
}

async function timeService(files) {
  const { url, stop } = await startService();
  try {
    const row = table("`POST /v1/analyze` on loopback", {
      Model: 32,
      Request: 8,
      "jamb report": 11,
      Ratio: 6,
    });
    for (const file of files) {
      const [served, local] = [await timeAnalyze(url, readFileSync(file)), timeReport(file, threads).ms];
      row(label(file), time(served), time(local), ratio(served / local));
    }
    const small = Buffer.from(perforatedWall(3, 1, true));
    const loadRow = table(`Requests with a file of ${size(small.length)}`, { Clients: 7, "Requests/s": 10 });
    for (const clients of new Set([1, threads, 2 * threads])) {
      loadRow(clients, (await requestsPerSecond(url, small, clients)).toFixed(0));
    }
  } finally {
    await stop();
  }
}

const parts = { peers: comparePeers, report: timeReports, scaling: timeScaling, http: timeService };
const chosen = process.env.PARTS?.match(/\S+/g) ?? Object.keys(parts);
if (!chosen.every((name) => name in parts)) {
  console.error(`PARTS takes any of: ${Object.keys(parts).join(" ")}`);
  process.exit(2);
}
const given = process.argv.slice(2);
const files = given.length
  ? given
  : [generate("building", building(15)), generate("facade", perforatedWall(20, 10, true))];
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node.js ${process.versions.node}`);
for (const name of chosen) await parts[name](files);
