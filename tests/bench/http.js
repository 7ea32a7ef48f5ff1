// Timing POST /v1/analyze on loopback, against a service of our own.
import { Agent, request } from "node:http";

import { median, runsFor } from "./figures.js";

const LOAD_MS = 3000;

// Resolves to the milliseconds until the whole report has arrived.
function analyze(url, agent, body) {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    const sent = request(`${url}/v1/analyze`, { method: "POST", agent }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`the service answered ${response.statusCode}`));
      response.on("end", () => resolve(performance.now() - start)).resume();
    });
    sent.on("error", reject).end(body);
  });
}

async function withConnections(work) {
  const agent = new Agent({ keepAlive: true });
  try {
    return await work(agent);
  } finally {
    agent.destroy();
  }
}

export const timeAnalyze = (url, body) =>
  withConnections(async (agent) => {
    const runs = runsFor(await analyze(url, agent, body));
    const all = [];
    while (all.length < runs) all.push(await analyze(url, agent, body));
    return median(all);
  });

export const requestsPerSecond = (url, body, clients) =>
  withConnections(async (agent) => {
    const start = performance.now();
    let answered = 0;
    async function client() {
      for (; performance.now() - start < LOAD_MS; answered++) await analyze(url, agent, body);
    }
    await Promise.all(Array.from({ length: clients }, client));
    return (1000 * answered) / (performance.now() - start);
  });
