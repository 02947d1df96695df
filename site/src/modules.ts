export type Bytes = Uint8Array<ArrayBuffer>;

const cutOff = "this file is cut off; download it again";

/** The reverse of base85 in tools/build.ts. */
function fromBase85(text: string, length: number): Bytes {
  const codes = new TextEncoder().encode(text);
  const words = new DataView(new ArrayBuffer(4 * Math.ceil(length / 4)));
  if (codes.length !== (words.byteLength / 4) * 5) throw new Error(cutOff);
  for (let from = 0, to = 0; from < codes.length; to += 4) {
    let word = 0;
    for (const end = from + 5; from < end; from++) {
      const code = codes[from] ?? 0;
      word = (Math.imul(word, 85) + (code === 126 ? 60 : code) - 40) | 0;
    }
    words.setInt32(to, word);
  }
  return new Uint8Array(words.buffer, 0, length);
}

/** Returns a gzipped wasm module, from inside the offline file or from beside the hosted page. */
export async function fetchModule(name: "solver" | "canvas"): Promise<Bytes> {
  if (name === "canvas" && document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const source = document.getElementById(`${name}-module`);
  if (!source) throw new Error(cutOff);
  if (!(source instanceof HTMLLinkElement)) return fromBase85(source.textContent, Number(source.dataset.bytes));
  const response = await fetch(source.href);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${source.getAttribute("href")}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Compiles whatever type the server gave the file, and whether or not it has unzipped it. */
export function compileModule(bytes: Bytes): Promise<WebAssembly.Module> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return WebAssembly.compile(bytes);
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(stream, { headers: { "content-type": "application/wasm" } }));
}
