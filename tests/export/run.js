// node tests/export/run.js build/jamb
import "./command-line.js";
import "./formats.js";
import { runTests } from "./harness.js";

await runTests();
