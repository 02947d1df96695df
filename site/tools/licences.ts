// Gathers the licence texts that must travel with the page and the command-line tool.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.ts";

type Source = [name: string, folder: string];

function goModules(target: string, env: Record<string, string>): Source[] {
  const format = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}";
  const options = { encoding: "utf8", cwd: root, env: { ...process.env, ...env } } as const;
  const lines = execFileSync("go", ["list", "-deps", "-f", format, target], options).split("\n");
  return lines.filter(Boolean).map((line) => line.split("\t") as Source);
}

function npmPackages(): Source[] {
  const lock: { packages: Record<string, { dev?: boolean }> } = JSON.parse(
    readFileSync(join(root, "site/package-lock.json"), "utf8"),
  );
  return Object.entries(lock.packages)
    .filter(([path, { dev }]) => path && !dev)
    .map(([path]) => [path.replace(/.*node_modules\//, ""), join(root, "site", path)]);
}

const readAll = (path: string): string[] =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => readAll(join(path, name)))
    : [readFileSync(path, "utf8").trim()];

export function gatherLicences(goRoot: string): { name: string; text: string }[] {
  const sources = new Map<string, string>([
    ["Airfield", root],
    // Some systems keep Go's licence apart from its root. The libraries that it vendors have the same one.
    ["Go", join(goRoot, "src/vendor/golang.org/x/text")],
    ...goModules("./wasm/...", { GOOS: "js", GOARCH: "wasm" }),
    ...goModules("./engine/cmd/airfield", {}),
    ...npmPackages(),
    ["STIX Two Math", join(root, "assets/font")],
  ]);
  return [...sources].map(([name, folder]) => {
    const files = readdirSync(folder).filter((file) => /licen[sc]e|notice/i.test(file));
    if (!files.length) throw new Error(`${name} has no licence file in ${folder}.`);
    return { name, text: files.flatMap((file) => readAll(join(folder, file))).join("\n\n") };
  });
}
