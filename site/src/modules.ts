export type Bytes = Uint8Array<ArrayBuffer>;

const cutOff = "this file is cut off; download it again";

/** A gzipped wasm module, perhaps still as base 64. */
export type Packed = Bytes | string;

export function fromBase64(text: string): Bytes {
  const native = (Uint8Array as { fromBase64?(text: string): Bytes }).fromBase64;
  if (native) return native(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Returns a module, from inside the offline file or from beside the hosted page. */
export async function fetchModule(name: "solver" | "canvas"): Promise<Packed> {
  if (name === "canvas" && document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const source = document.getElementById(`${name}-module`);
  if (!source) throw new Error(cutOff);
  if (!(source instanceof HTMLLinkElement)) {
    const text = source.textContent;
    if (text.length !== 4 * Math.ceil(Number(source.dataset.bytes) / 3)) throw new Error(cutOff);
    return text;
  }
  const response = await fetch(source.href);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${source.getAttribute("href")}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Compiles whatever type the server gave the file, and whether or not it has unzipped it. */
export function compileModule(packed: Packed): Promise<WebAssembly.Module> {
  const bytes = typeof packed === "string" ? fromBase64(packed) : packed;
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return WebAssembly.compile(bytes);
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(stream, { headers: { "content-type": "application/wasm" } }));
}
