export type Bytes = Uint8Array<ArrayBuffer>;

export function fromBase64(text: string): Bytes {
  const native = (Uint8Array as { fromBase64?(text: string): Bytes }).fromBase64;
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Returns a gzipped wasm module, from inside the offline file or from beside the hosted page. */
export async function fetchModule(name: "solver" | "canvas"): Promise<Bytes> {
  if (name === "canvas" && document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const source = document.getElementById(`${name}-module`);
  if (!source) throw new Error("this file is cut off; download it again");
  if (!(source instanceof HTMLLinkElement)) return fromBase64(source.textContent);
  const response = await fetch(source.href);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${source.getAttribute("href")}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Compiles whatever type the server gave the file, and whether or not it has unzipped it. */
export function compileModule(bytes: Bytes): Promise<WebAssembly.Module> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return WebAssembly.compile(bytes);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(stream, { headers: { "content-type": "application/wasm" } }));
}
