// The worker's script. Its first message is the wasm module; all later ones are requests.
import { compileModule, type Packed } from "../modules.ts";
import type { Reply, Request } from "./protocol.ts";

declare function serve(request: Request): void;
declare function postMessage(reply: Reply): void;

const fail = (cause: unknown): void =>
  postMessage({ id: 0, crashed: true, failure: cause instanceof Error ? cause.message : String(cause) });

async function start(module: Packed): Promise<void> {
  const go = new Go();
  const instance = await WebAssembly.instantiate(await compileModule(module), go.importObject);
  go.run(instance).then(() => fail("it ended, perhaps for lack of memory"), fail);
  postMessage({ id: 0 });
}

self.onmessage = (first: MessageEvent<Packed>): void => {
  const started = start(first.data);
  started.catch(fail);
  self.onmessage = ({ data }: MessageEvent<Request>): void => void started.then(() => serve(data)).catch(fail);
};
