import type { Output } from "./output.js";

type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => unknown;

/** Passes what others write to a stream through `around`, with its text. Returns the undoing. */
export function intercept(
  stream: Output,
  around: (text: string, write: () => unknown) => unknown,
): () => void {
  const original = stream.write as Write;
  let isOn = true;
  const write: Write = (chunk, ...rest) => {
    const pass = (): unknown => original.call(stream, chunk, ...rest);
    if (!isOn || !(typeof chunk === "string" || chunk instanceof Uint8Array)) return pass();
    // Only line ends and escapes matter, so a character that is cut in two does no harm.
    const encoding = typeof rest[0] === "string" ? (rest[0] as BufferEncoding) : undefined;
    const isText = typeof chunk === "string" && !encoding;
    return around(isText ? chunk : Buffer.from(chunk as string, encoding).toString("latin1"), pass);
  };
  stream.write = write;
  return () => {
    isOn = false;
    // Someone may have wrapped it in turn, and then it stays as a plain passage.
    if (stream.write === write) stream.write = original;
  };
}
