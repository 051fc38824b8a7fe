// Other files, for a command that follows a link into them. An open buffer's text wins over its file's.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { decodeBytes } from "../text/bytes";
import type { Lines } from "../text/lines";
import { openBuffer } from "./buffers";
import type { BufferInfo, Question, Request } from "./protocol";

/** Larger files hold data, and no chapter or bibliography. */
const MOST_BYTES = 64 * 2 ** 20;

/** What is missing or unreadable is no part of the search. */
function unlessFailing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function linesOnDisk(path: string): Lines | undefined {
  const stat = statSync(path);
  // Reading a pipe or a device would hang the host.
  if (!stat.isFile() || stat.size > MOST_BYTES) return undefined;
  return decodeBytes(readFileSync(path))
    .replace(/^\ufeff/, "")
    .split(/\r?\n/);
}

export function filesFor(
  request: Request,
  ask: <T>(question: Question) => T,
): { read(path: string): Lines | undefined; list(folder: string): string[] } {
  const listed = ask<{ id: number; path: string; loaded: boolean }[]>({ kind: "listed" });
  const open = new Map(listed.filter(({ loaded }) => loaded).map(({ id, path }) => [resolve(path), id]));
  const sent = new Map<number | undefined, BufferInfo>();
  // Each question runs the command again, so one asks for all buffers of a kind.
  const send = (suffix: string): void => {
    const buffers = [...open].filter(([path]) => extname(path) === suffix).map(([, id]) => id);
    for (const info of ask<BufferInfo[]>({ kind: "load", buffers })) sent.set(info.id, info);
  };
  return {
    read: (path) => {
      if (open.has(path) && !sent.has(open.get(path))) send(extname(path));
      const info = sent.get(open.get(path));
      return info ? openBuffer(info, request.options).doc.lines : unlessFailing(() => linesOnDisk(path));
    },
    list: (folder) => unlessFailing(() => readdirSync(folder).sort()) ?? [],
  };
}
