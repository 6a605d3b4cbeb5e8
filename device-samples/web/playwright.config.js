import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "src/test/js",
  outputDir: "target/test-results",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  // Only a test that fails waits this long.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { viewport: { width: 900, height: 640 } },
  projects: [
    {
      name: "chromium",
      use: {
        launchOptions: {
          executablePath: find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
          args: ["--disable-gpu", "--disable-quic"],
        },
      },
    },
    {
      name: "firefox",
      // These need Chromium's own debugging protocol.
      grepInvert: /@chromium/,
      use: {
        browserName: "firefox",
        // An ordinary Firefox, driven through WebDriver BiDi.
        channel: "moz-firefox",
        launchOptions: { executablePath: find("FIREFOX", ["firefox-esr", "firefox"]) },
      },
    },
  ],
});

/**
 * Returns a browser's program, from a variable or the PATH. If there is none, only that browser's
 * tests fail, with the words that stand in its place.
 *
 * @param {string} variable
 * @param {string[]} names
 */
function find(variable, names) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const programs = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  return (
    process.env[variable] ??
    programs.find(existsSync) ??
    `${names[0]} (install it, or set ${variable})`
  );
}
