// Timing jamb, as a whole process, and its peers.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { median, runsFor } from "./figures.js";

const PEER_TIMEOUT_MS = 10 * 60 * 1000;

export const folder = process.env.BENCH_FOLDER;
export const peers = ["web-ifc", "ifc-lite"];

function timeJamb(...words) {
  const runs = (count) =>
    execFileSync(join(folder, "stopwatch"), [count, process.env.JAMB, ...words], { encoding: "utf8" })
      .trim()
      .split("\n")
      .map((line) => line.split(" ").map(Number));
  const [[firstMs]] = runs(1);
  const all = runs(runsFor(firstMs));
  return { ms: median(all.map(([ms]) => ms)), peak: Math.max(...all.map(([, kib]) => kib)) * 1024 };
}

// jamb gives each element a node with its ids in `extras`. Repeated shapes count each time, as for the peers.
function countGlb(file) {
  const bytes = readFileSync(file);
  const {
    nodes = [],
    meshes,
    accessors,
  } = JSON.parse(bytes.toString("utf8", 20, 20 + bytes.readUInt32LE(12)));
  const primitives = nodes.flatMap((node) => meshes?.[node.mesh]?.primitives ?? []);
  return {
    elements: nodes.filter((node) => node.extras?.id && (node.mesh !== undefined || node.children)).length,
    triangles: primitives.reduce((sum, { indices }) => sum + accessors[indices].count / 3, 0),
  };
}

export function timeMesh(file, threads) {
  const out = join(folder, "out.glb");
  return { ...timeJamb("mesh", file, "--scope", "all", "-o", out, "--threads", threads), ...countGlb(out) };
}

export const timeReport = (file, threads) =>
  timeJamb("report", file, "-o", join(folder, "out.json"), "--threads", threads);

// Null if the peer crashes, takes too long or meshes nothing.
export function timePeer(name, file) {
  const script = fileURLToPath(new URL("peer.js", import.meta.url));
  try {
    const options = { encoding: "utf8", timeout: PEER_TIMEOUT_MS, maxBuffer: Infinity, stdio: "pipe" };
    const output = execFileSync(process.execPath, [script, name, file], options);
    const figures = JSON.parse(output.trim().split("\n").at(-1));
    return figures.elements ? figures : null;
  } catch (error) {
    console.error(`${name} failed on ${file}: ${error.message.slice(0, 300)}`);
    return null;
  }
}
