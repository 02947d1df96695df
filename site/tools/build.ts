// Builds the hosted site and the offline file from the sources and the two wasm modules.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { buildSync, transformSync } from "esbuild";
import { gatherLicences } from "./licences.ts";
import { dist, root } from "./paths.ts";
import { withOneDataSegment } from "./segments.ts";

const text = (...path: string[]): string => readFileSync(join(...path), "utf8");

function bundle(entry: string, constants: Record<string, unknown> = {}): string {
  const { outputFiles } = buildSync({
    entryPoints: [join(root, "site/src", entry)],
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    loader: { ".woff2": "dataurl" },
    bundle: true,
    minify: true,
    write: false,
    charset: "utf8",
    target: ["chrome110", "firefox115", "safari16.4"],
  });
  return outputFiles.map((file) => file.text).join("");
}

function folder<T>(name: string, read: (content: string) => T): Record<string, T> {
  const path = join(root, "assets", name);
  return Object.fromEntries(readdirSync(path).map((file) => [parse(file).name, read(text(path, file))]));
}

const digest = (content: string | Buffer): Buffer => createHash("sha256").update(content).digest();

const files = new Map<string, string | Buffer>();

/** Adds a file whose name changes with its content, so that no cache can mix two releases. */
function addVersioned(stem: string, extension: string, content: string | Buffer): string {
  const name = `${stem}-${digest(content).toString("hex").slice(0, 10)}.${extension}`;
  files.set(name, content);
  return name;
}

const compress = (name: string): Promise<Buffer> =>
  promisify(gzip)(withOneDataSegment(readFileSync(join(root, ".cache", `${name}.wasm`))), { level: 9, memLevel: 9 });
const [solver, canvas] = await Promise.all([compress("solver"), compress("canvas")]);

const goRoot = execFileSync("go", ["env", "GOROOT"], { encoding: "utf8", cwd: root }).trim();
const licences = gatherLicences(goRoot);
const worker = {
  GO_RUNTIME: transformSync(text(goRoot, "lib/wasm/wasm_exec.js"), { minify: true }).code,
  WORKER_SOURCE: bundle("solver/worker.ts"),
};
const script = bundle("main.tsx", {
  ...worker,
  LICENCES: licences,
  EXAMPLES: folder("examples", (content) => JSON.stringify(JSON.parse(content))),
  LESSONS: folder("lessons", (content) => content),
});
const style = bundle("style/index.css");
const icon = text(root, "assets/icon.svg");

const page = (head: string, body: string): string =>
  text(root, "site/src/index.html")
    .replace(
      "<!-- head -->",
      () => `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">${head}<style>${style}</style>`,
    )
    .replace("<!-- body -->", () => body);

const preload = (id: string, content: Buffer): string =>
  `<link id="${id}-module" rel="preload" as="fetch" crossorigin href="${addVersioned(id, "wasm.gz", content)}">`;
files.set("icon.svg", icon);
files.set("icon.png", readFileSync(join(root, "assets/icon.png")));
files.set("manifest.webmanifest", text(root, "site/src/manifest.webmanifest"));
files.set(
  "index.html",
  page(
    `<link rel="manifest" href="manifest.webmanifest"><link rel="apple-touch-icon" href="icon.png">${preload("solver", solver)}${preload("canvas", canvas)}`,
    `<script src="${addVersioned("app", "js", script)}"></script>`,
  ),
);
const integrity = Object.fromEntries(
  [...files].map(([name, content]) => [name, `sha256-${digest(content).toString("base64")}`]),
);
files.set("service-worker.js", bundle("storage/service-worker.ts", { FILES: integrity }));

files.set("licences.txt", licences.map(({ name, text }) => `===== ${name} =====\n\n${text}`).join("\n\n"));

// The parser lets the worker start only between elements, hence the pieces.
const inline = (id: string, content: Buffer): string =>
  `<div id="${id}-module" hidden data-bytes="${content.length}">${content.toString("base64").replace(/.{1,50000}/g, "<i>$&</i>")}</div>`;
const inlineScript = (code: string): string => `<script>${code.replaceAll("<!--", "\\x3c!--")}</script>`;
// In this order, the solver compiles while the rest is still being read.
const offlineBody = [
  inline("solver", solver),
  inlineScript('window.earlyWorker?.postMessage(document.getElementById("solver-module").textContent)'),
  inlineScript(script),
  inline("canvas", canvas),
];
files.set("airfield.html", page(inlineScript(bundle("solver/early.ts", worker)), offlineBody.join("")));

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const [name, content] of files) writeFileSync(join(dist, name), content);
const megabytes = (Buffer.byteLength(files.get("airfield.html") ?? "") / 1e6).toFixed(2);
console.log(`Built dist/; the offline file dist/airfield.html has ${megabytes} MB.`);
