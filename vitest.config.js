import { defineConfig } from "vitest/config";

/** These install the package, or put every filing through LibreOffice or Chromium. `npm run test:slow` runs them, and so does CI. */
const SLOW = [
  "test/install.test.ts",
  "test/workbook/commands.test.ts",
  "test/workbook/filings.test.ts",
  "test/report/browser.test.ts",
];

export default defineConfig({
  test: {
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      // No test here uses the network, and loading extra certificates would slow each process that they start.
      {
        extends: true,
        test: { name: "main", include: ["test/**/*.test.ts"], exclude: SLOW, env: { NODE_EXTRA_CA_CERTS: "" } },
      },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
  },
});
