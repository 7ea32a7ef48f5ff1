// node peer.js ENGINE FILE: parses and meshes a whole model, warm, and prints the figures as JSON.
// Start-up and reading the file are not timed. Each engine runs in a process of its own, for its peak memory.
import { readFileSync } from "node:fs";

import { median, runsFor } from "./figures.js";

// Each gives a function that meshes the bytes, and tells `take` of every mesh that comes out.
const engines = {
  async "web-ifc"() {
    const { IfcAPI, LogLevel } = await import("web-ifc");
    const api = new IfcAPI();
    await api.Init();
    api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
    return (bytes, take) => {
      const model = api.OpenModel(bytes);
      api.StreamAllMeshes(model, ({ expressID, geometries }) => {
        for (let i = 0; i < geometries.size(); i++) {
          const geometry = api.GetGeometry(model, geometries.get(i).geometryExpressID);
          const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
          take(expressID, vertices, api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize()));
          geometry.delete();
        }
      });
      api.CloseModel(model);
    };
  },

  async "ifc-lite"() {
    const { IfcAPI, initSync } = await import("@ifc-lite/wasm");
    initSync({
      module: readFileSync(new URL("node_modules/@ifc-lite/wasm/pkg/ifc-lite_bg.wasm", import.meta.url)),
    });
    return (bytes, take) => {
      const api = new IfcAPI();
      const pass = api.buildPrePassOnce(bytes);
      // All jobs go in one batch, since each batch copies the file again.
      const meshes = api.processGeometryBatch(
        bytes,
        pass.jobs,
        pass.unitScale,
        ...(pass.rtcOffset ?? [0, 0, 0]),
        pass.needsShift,
        pass.voidKeys,
        pass.voidCounts,
        pass.voidValues,
        pass.styleIds,
        pass.styleColors,
        pass.planeAngleToRadians,
      );
      for (let i = 0; i < meshes.length; i++) {
        const mesh = meshes.takeMesh(i);
        take(mesh.expressId, mesh.positions, mesh.indices);
        mesh.free();
      }
      meshes.free();
      api.clearPrePassCache();
      api.free();
    };
  },
};

// ifc-lite logs as it goes, and writing that is no part of its work.
for (const level of ["log", "info", "debug", "warn"]) console[level] = () => {};

const [name, file] = process.argv.slice(2);
const meshAll = await engines[name]();
const bytes = readFileSync(file);

function run() {
  const elements = new Set();
  let triangles = 0;
  const start = performance.now();
  meshAll(bytes, (id, vertices, indices) => {
    if (vertices.length && indices.length) elements.add(id);
    triangles += indices.length / 3;
  });
  return { ms: performance.now() - start, elements: elements.size, triangles };
}

// The first run warms the engine up. Its peak is the one that counts, as later runs add garbage.
const first = run();
const peak = process.resourceUsage().maxRSS * 1024;
const ms = median(Array.from({ length: runsFor(first.ms) }, () => run().ms));
process.stdout.write(JSON.stringify({ ...first, ms, peak }));
