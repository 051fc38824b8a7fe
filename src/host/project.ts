// The editor's side of galley.toml, of git, and of the buffer's file.
import { isUtf8 } from "node:buffer";
import { dirname, isAbsolute, resolve } from "node:path";
import { DEFAULTS } from "../core/options";
import { changedParagraphs } from "../project/changed";
import { type Config, configFor, type Layer, layered } from "../project/config";
import { decodeFile } from "../project/encoding";
import { ProjectFault, readIfFile } from "../project/files";
import { Revision } from "../project/revision";
import { encodeBytes } from "../text/bytes";
import type { LineRange } from "../text/lines";
import { refuse } from "../text/refusal";
import { openBuffer } from "./buffers";
import { type LuaOptions, layersOf } from "./options";
import { decodeText, type Request } from "./protocol";

/** Turns bytes, in base64, into text by the buffer's 'fileencoding'. */
export type Decode = (bytes: string) => string;

interface Saving {
  saving: true;
  /** The text as it was last read or written, in base64. If the shim did not keep it, the file has it. */
  saved?: string;
}

/** A buffer may have no name, or a URL. */
export function fileOf({ buffer: { path } }: Request): string | undefined {
  return isAbsolute(path) ? resolve(path) : undefined;
}

export function configOf(request: Request): Config | undefined {
  const file = fileOf(request);
  return file === undefined ? undefined : configFor(dirname(file));
}

export function sharedLayers(request: Request, strict: boolean): Layer[] {
  try {
    return configOf(request)?.layersFor(fileOf(request)) ?? [];
  } catch (error) {
    if (strict || !(error instanceof ProjectFault)) throw error;
    return [];
  }
}

/** The request with the options in force. Unless `strict`, a faulty galley.toml is passed over. */
export function withProject(request: Request & LuaOptions, strict: boolean): Request {
  return { ...request, options: layered(DEFAULTS, layersOf(request, sharedLayers(request, strict))) };
}

export function linesOf(bytes: Buffer, decode: Decode): string[] {
  const isUnicode = isUtf8(bytes) || bytes.includes(0);
  return isUnicode ? decodeFile(bytes).lines : decode(bytes.toString("base64")).split(/\r?\n/);
}

/** The buffer's file as it is now; nothing if there is no ordinary file. */
export function linesOnDisk(request: Request, decode: Decode): string[] | undefined {
  const file = fileOf(request);
  if (file === undefined) return undefined;
  const bytes = readIfFile(file);
  return bytes && linesOf(bytes, decode);
}

function lastSaved(request: Request & Partial<Saving>, decode: Decode): string[] {
  return request.saved === undefined ? (linesOnDisk(request, decode) ?? []) : decodeText(request.saved).split("\n");
}

/** The paragraphs that differ from git's HEAD; on saving, from the text as it was last read or written. */
export function changedLines(request: Request & Partial<Saving>, decode: Decode): LineRange[] {
  const file = fileOf(request) ?? refuse("changed needs a buffer with a file");
  const { doc } = openBuffer(request.buffer, request.options);
  if (request.saving) return changedParagraphs(doc, lastSaved(request, decode));
  const bytes = (): Buffer => encodeBytes(`${doc.lines.join("\n")}\n`);
  return new Revision("HEAD").changedParagraphs(file, { doc, bytes, linesOf: (old) => linesOf(old, decode) });
}
