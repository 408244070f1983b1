import { readdirSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { offlinePlayer } from "./vite-offline-player.ts";

const service = process.env.GCLAB_URL ?? "http://127.0.0.1:8080";
const pages = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".html"));

export default defineConfig({
  base: "./",
  plugins: [offlinePlayer()],
  // Nothing is inlined, because the content security policy allows only files of the site itself.
  build: { assetsInlineLimit: 0, rolldownOptions: { input: pages } },
  server: { fs: { allow: [".."] }, proxy: { "^/(api|v3|swagger-ui|oauth2|login)": service } },
  test: {
    fileParallelism: false,
    projects: [
      { test: { name: "unit", include: ["src/**/*.test.ts", "fuzz/*.test.ts"] } },
      {
        test: {
          name: "browser",
          include: ["test/**/*.test.ts"],
          globalSetup: "test/harness/setup.ts",
          testTimeout: 240_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
});
