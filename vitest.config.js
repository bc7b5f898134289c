import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Each test file would otherwise load Chevrotain as hundreds of modules.
const chevrotain = fileURLToPath(
  new URL("node_modules/chevrotain/lib/chevrotain.mjs", import.meta.url),
);

export default defineConfig({
  resolve: { alias: { chevrotain } },
  test: {
    include: ["test/**/*.test.js"],
    // Many tests start processes, and CI machines are slow.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // The property tests make much short-lived garbage.
    execArgv: ["--max-semi-space-size=64", "--min-semi-space-size=32"],
  },
});
