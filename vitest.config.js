import { defineConfig } from "vitest/config";

// Many tests start processes, and CI machines are slow.
export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
  },
});
