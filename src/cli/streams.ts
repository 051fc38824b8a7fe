// The standard streams, without Node's own: those take long to set up, and queue output without limit.
import { fstatSync, readSync, writeSync } from "node:fs";
import { encodeBytes } from "../text/bytes";

export const OUTPUT = 1;
export const ERRORS = 2;
const CHUNK = 2 ** 16;

export function isTerminal(descriptor: number): boolean {
  return (
    fstatSync(descriptor).isCharacterDevice() && (require("node:tty") as typeof import("node:tty")).isatty(descriptor)
  );
}

export function isCapableTerminal(descriptor: number): boolean {
  return isTerminal(descriptor) && process.env.TERM !== "dumb";
}

/** A pipe may have been left non-blocking by another program. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function send(descriptor: number, content: string | Buffer): void {
  const bytes = typeof content === "string" ? encodeBytes(content) : content;
  // A Windows console takes bytes for text in its own code page.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === OUTPUT ? process.stdout : process.stderr).write(bytes);
    return;
  }
  for (let at = 0; at < bytes.length; ) at += patiently(() => writeSync(descriptor, bytes, at));
}

/** All that is there to read, or nothing if that is more than `limit` bytes. */
export function readAll(descriptor: number, limit: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  if (size > limit) return undefined;
  let bytes = Buffer.allocUnsafe(size > 0 ? size + 1 : CHUNK);
  for (let length = 0; length <= limit; ) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], length * 2);
    const count = patiently(() => readSync(descriptor, bytes, length, bytes.length - length, null));
    if (count === 0) return bytes.subarray(0, length);
    length += count;
  }
  return undefined;
}
