// A link carries a program as JSON, deflated and in base64url. It lies in the
// fragment, which a browser sends to no server.

import type { Program } from "./protocol.ts";

/** A short link could otherwise inflate to fill the memory. */
export const maxProgramBytes = 2 << 20;

export async function encode(program: Program): Promise<string> {
  const json = new Blob([JSON.stringify(program)]);
  if (json.size > maxProgramBytes) throw new Error("The program is too large for a link.");
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const bytes = Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Returns undefined if the text is damaged or too large. */
export async function decode(encoded: string): Promise<Program | undefined> {
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const { main, files, input } = (await new Response(inflated.pipeThrough(atMost(maxProgramBytes))).json()) as Program;
    const texts: unknown[] = [main, input, ...Object.values(files)];
    return main && Object.hasOwn(files, main) && texts.every((text) => typeof text === "string") ? { main, files, input } : undefined;
  } catch {
    return undefined;
  }
}

function atMost(bytes: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, controller) {
      bytes -= chunk.length;
      if (bytes < 0) controller.error(new RangeError("too large"));
      else controller.enqueue(chunk);
    },
  });
}
