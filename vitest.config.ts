import { defineConfig } from "vitest/config";

// Limits against a hang, far above what any test needs: speed is measured in bench/.
const limits = { testTimeout: 300_000, hookTimeout: 300_000 };
// Files share a process, so that each module is loaded and optimised once.
const common = { ...limits, isolate: false };

export default defineConfig({
  test: {
    globalSetup: "test/support/setup.ts",
    maxWorkers: 2,
    projects: [
      { test: { name: "portable", include: ["test/**/*.test.ts"], exclude: ["test/external/**"], ...common } },
      { test: { name: "external", include: ["test/external/**/*.test.ts"], ...common } },
    ],
  },
});
