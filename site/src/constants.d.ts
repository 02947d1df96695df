// tools/build.ts supplies these.

/** Go's wasm_exec.js, which defines the class Go in the realm that runs it. */
declare const GO_RUNTIME: string;
declare const WORKER_SOURCE: string;
/** Scenes as JSON, by file name. */
declare const EXAMPLES: Record<string, string>;
/** HTML fragments, by lab. */
declare const LESSONS: Record<string, string>;

/** Our own licence, then those of everything bundled. */
declare const LICENCES: { name: string; text: string }[];

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
