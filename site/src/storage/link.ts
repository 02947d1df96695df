// A share link holds the scene in its fragment, as gzipped JSON in URL-safe base64.
import { type Bytes, fromBase64 } from "../modules.ts";
import type { Scene } from "../scene/types.ts";

const marker = "#scene=";
export const maxFileBytes = 32 * 2 ** 20;

export async function toFragment(scene: Scene): Promise<string> {
  const zipped = new Blob([JSON.stringify(scene)]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(zipped).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return marker + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export const hasScene = (fragment: string): boolean => fragment.startsWith(marker);

export async function fromFragment(fragment: string): Promise<Bytes> {
  let size = 0;
  const limit = new TransformStream<Bytes, Bytes>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > maxFileBytes) controller.error();
      else controller.enqueue(chunk);
    },
  });
  try {
    const bytes = fromBase64(fragment.slice(marker.length).replaceAll("-", "+").replaceAll("_", "/"));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).pipeThrough(limit);
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch {
    throw new Error(
      size > maxFileBytes
        ? "The scene in this link unpacks to more than the limit of 32 MB."
        : "This share link is cut off or damaged. Ask for it again, and copy all of it.",
    );
  }
}
