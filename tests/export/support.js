// Runs jamb in a fresh folder for each test.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { it } from "node:test";
import { fileURLToPath } from "node:url";

export const program = resolve(process.env.JAMB ?? "build/jamb");
export const house = fileURLToPath(new URL("../../samples/house.ifc", import.meta.url));
export const awkward = fileURLToPath(new URL("awkward.ifc", import.meta.url));

export function test(name, body) {
  it(name, async () => {
    const folder = mkdtempSync(join(tmpdir(), "jamb-export-"));
    process.chdir(folder);
    try {
      await body();
    } finally {
      process.chdir(tmpdir());
      rmSync(folder, { recursive: true });
    }
  });
}

export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28, ...options });
  assert.ifError(result.error);
  return result;
}

// Returns the standard output of a command that must succeed quietly.
export function succeed(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return stdout;
}

export const jamb = (...args) => succeed(program, args);
