// A jamb service of its own for each test file, on loopback, with an empty data folder.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function isReady(url) {
  return fetch(`${url}/readyz`).then(
    (response) => response.ok,
    () => false,
  );
}

export async function startService({ token, options = [] } = {}) {
  const folder = await mkdtemp(join(tmpdir(), "jamb-browser-"));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const command = ["serve", "--port", String(port), "--data", join(folder, "data"), ...options];
  if (token) {
    await writeFile(join(folder, "tokens"), `tester ${token}\n`, { mode: 0o600 });
    command.push("--tokens", join(folder, "tokens"));
  }

  const child = spawn(process.env.JAMB ?? "build/jamb", command, { stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(child, "exit");
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  for (let tries = 0; !(await isReady(url)); tries++) {
    if (child.exitCode !== null || tries === 300) {
      child.kill();
      throw new Error(`jamb did not start: ${log}`);
    }
    await sleep(100);
  }

  return {
    url,
    async stop() {
      child.kill();
      await exited;
      await rm(folder, { recursive: true });
    },
  };
}
