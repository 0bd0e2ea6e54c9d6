import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // A test that typesets a PDF starts a browser.
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // On two cores, Vitest would use only one.
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
