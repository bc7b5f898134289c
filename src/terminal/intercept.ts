import { StringDecoder } from "node:string_decoder";
import type { Output } from "./output.js";

type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => unknown;

/** Passes what others write to a stream through `around`, a whole line at a time. Returns the undoing. */
export function intercept(stream: Output, around: (write: () => void) => void): () => void {
  const original = stream.write as Write;
  const decoder = new StringDecoder();
  let unfinished: string | undefined = "";

  const write: Write = (chunk, ...rest) => {
    if (unfinished === undefined) return original.call(stream, chunk, ...rest);
    const encoding = typeof rest[0] === "string" ? (rest[0] as BufferEncoding) : "utf8";
    const text = unfinished + decoder.write(Buffer.from(chunk as string, encoding));
    const end = text.lastIndexOf("\n") + 1;
    unfinished = text.slice(end);
    if (end > 0) around(() => original.call(stream, text.slice(0, end)));
    if (typeof rest.at(-1) === "function") process.nextTick(rest.at(-1) as () => void);
    return true;
  };
  stream.write = write;

  return () => {
    const rest = unfinished;
    unfinished = undefined;
    // Someone may have wrapped it in turn, and then it stays as a plain passage.
    if (stream.write === write) stream.write = original;
    if (rest) around(() => original.call(stream, `${rest}\n`));
  };
}
