// The offline file's first script. A worker needs the main thread to start, and that is about to read megabytes.
import { launchWorker } from "./launch.ts";

window.earlyWorker = launchWorker();
