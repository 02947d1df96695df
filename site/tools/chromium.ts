// Finds the system's Chromium. Run as a script, it fails if there is none.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const found = [
  process.env.CHROMIUM,
  ...(process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
].find((path) => path && existsSync(path));
if (!found) throw new Error("Chromium was not found. Install it, or name it in CHROMIUM.");

export const chromiumPath: string = found;
