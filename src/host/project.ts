// The editor's side of galley.toml, of git, and of reflowing on save.
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { format } from "../commands/reflow/format";
import type { Context, Outcome } from "../core/context";
import { DEFAULTS } from "../core/options";
import { isKnownFiletype } from "../formats";
import { changedParagraphs } from "../project/changed";
import { type Config, configFor, type Layer, layered } from "../project/config";
import { decodeFile } from "../project/encoding";
import { native, ProjectFault } from "../project/files";
import { Revision } from "../project/revision";
import { isGenerated } from "../project/taken";
import { encodeBytes } from "../text/bytes";
import type { LineRange } from "../text/lines";
import { refuse } from "../text/refusal";
import { openBuffer } from "./buffers";
import { type LuaOptions, layersOf, optionOrigins } from "./options";
import { decodeText, type Request } from "./protocol";

/** Turns bytes, in base64, into text by the buffer's 'fileencoding'. */
type Decode = (bytes: string) => string;

interface Saving {
  saving: true;
  /** The text as it was last read or written, in base64. If the shim did not keep it, the file has it. */
  saved?: string;
}

/** A buffer may have no name, or a URL. */
function fileOf({ buffer: { path } }: Request): string | undefined {
  return isAbsolute(path) ? resolve(path) : undefined;
}

function configOf(request: Request): Config | undefined {
  const file = fileOf(request);
  return file === undefined ? undefined : configFor(dirname(file));
}

function sharedLayers(request: Request, strict: boolean): Layer[] {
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

/** The options in force, and what galley.toml has to do with them. */
export function describeProject(request: Request & LuaOptions): object {
  const [config, file = ""] = [configOf(request), fileOf(request)];
  const origins = optionOrigins(request.options, layersOf(request, sharedLayers(request, true)));
  return { options: request.options, origins, path: config?.path, excluded: config?.excludes(file) };
}

function linesOf(bytes: Buffer, decode: Decode): string[] {
  const isUnicode = isUtf8(bytes) || bytes.includes(0);
  return isUnicode ? decodeFile(bytes).lines : decode(bytes.toString("base64")).split(/\r?\n/);
}

function lastSaved(file: string, { saved }: Partial<Saving>, decode: Decode): string[] {
  if (saved !== undefined) return decodeText(saved).split("\n");
  return existsSync(native(file)) ? linesOf(readFileSync(native(file)), decode) : [];
}

/** The paragraphs that differ from git's HEAD; on saving, from the text as it was last read or written. */
export function changedLines(request: Request & Partial<Saving>, decode: Decode): LineRange[] {
  const file = fileOf(request) ?? refuse("changed needs a buffer with a file");
  const { doc } = openBuffer(request.buffer, request.options);
  if (request.saving) return changedParagraphs(doc, lastSaved(file, request, decode));
  const bytes = (): Buffer => encodeBytes(`${doc.lines.join("\n")}\n`);
  return new Revision("HEAD").changedParagraphs(file, { doc, bytes, linesOf: (old) => linesOf(old, decode) });
}

export function reflowOnSave(request: Request, context: Context): Outcome {
  const { doc, options, editor } = context;
  const file = fileOf(request);
  if (file === undefined || !options.on_save || configOf(request)?.excludes(file)) return {};
  if (doc.filetype === "" || !doc.filetype.split(".").some(isKnownFiletype) || isGenerated(file, doc.lines)) return {};
  const only = options.on_save === "changed" ? editor.changedLines?.() : undefined;
  if (only?.length === 0) return {};
  const { edits, warning } = format({ ...context, range: doc.all, ranged: true, only });
  return { edits, warning };
}
