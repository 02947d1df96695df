// Serves dist/ on this machine, at the port in PORT, or else at 8080 or any free one.
import { context } from "esbuild";
import { dist } from "./paths.ts";

const server = await context({});
const start = (port: number) => server.serve({ servedir: dist, host: "127.0.0.1", port });
const { port } = process.env.PORT ? await start(Number(process.env.PORT)) : await start(8080).catch(() => start(0));
console.log(`Airfield is at http://localhost:${port}/ (Ctrl+C stops it)`);
