// Does the job on one file.
import { closeSync, openSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { execute } from "../commands/execute";
import { standaloneContext } from "../commands/standalone";
import type { Outcome } from "../core/context";
import { DEFAULTS } from "../core/options";
import { isKnownFiletype, PLAIN_TEXT } from "../formats";
import { filetypeOf } from "../formats/filetypes";
import { configFor, layered } from "../project/config";
import { editorconfigFor } from "../project/editorconfig";
import { BinaryFile, decodeFile, editedBytes, type TextFile } from "../project/encoding";
import { native, pathFrom, realPath, remembering } from "../project/files";
import { Revision } from "../project/revision";
import { isTaken, mayBeTaken } from "../project/taken";
import { NO_STYLE } from "../reflow/style/own";
import type { Edit } from "../text/edits";
import { refuse } from "../text/refusal";
import { readableDiff, unifiedDiff } from "./diff";
import { type Job, STANDARD_INPUT } from "./flags";
import { isCapableTerminal, isTerminal, OUTPUT, readAll } from "./streams";
import { replaceContent } from "./write";

const MAX_BYTES = 64 * 2 ** 20;

export interface Result {
  skipped?: boolean;
  changed?: boolean;
  /** `format` found no style, and the summary is to say so. */
  styleless?: boolean;
  output?: Buffer;
  notes?: string[];
}

function read(path: string): Buffer {
  const descriptor = path === STANDARD_INPUT ? 0 : openSync(native(path), "r");
  try {
    return readAll(descriptor, MAX_BYTES) ?? refuse(`it is over the limit of ${MAX_BYTES / 2 ** 20} MB`);
  } finally {
    if (path !== STANDARD_INPUT) closeSync(descriptor);
  }
}

function decodeUnlessBinary(bytes: Buffer): TextFile | undefined {
  try {
    return decodeFile(bytes);
  } catch (error) {
    if (error instanceof BinaryFile) return undefined;
    throw error;
  }
}

export class FileWorker {
  readonly configIn = remembering((folder) => (this.job.configured ? configFor(folder) : undefined));
  private readonly revision?: Revision;

  constructor(private readonly job: Job) {
    this.revision = job.changed === undefined ? undefined : new Revision(job.changed || undefined);
  }

  private filetypeOf(path: string | undefined, { lines }: TextFile): string {
    const filetype = this.job.filetype ?? (path === undefined ? PLAIN_TEXT : filetypeOf(path, lines));
    if (filetype === undefined) refuse("its filetype is unknown; name one with --filetype");
    if (!isKnownFiletype(filetype)) refuse(`its filetype, ${filetype}, is not one that galley reads; see --filetype`);
    return filetype;
  }

  private reflow(path: string | undefined, file: TextFile, bytes: Buffer): Outcome {
    const { line, language, lines: wanted, configured } = this.job;
    const filetype = this.filetypeOf(path, file);
    const layers = this.configIn(path === undefined ? process.cwd() : dirname(path))?.layersFor(path) ?? [];
    const options = layered(DEFAULTS, language ? [...layers, { origin: "--language", values: { language } }] : layers);
    const followsEditor = configured && path !== undefined && line.startsWith("format");
    const settings = followsEditor ? editorconfigFor(path, bytes.includes("\t")) : {};
    const context = standaloneContext(file.lines, filetype, settings);
    const { doc } = context;
    if (options.tex.environments.length > 0) doc.configure({ filetype, environments: options.tex.environments });
    if (wanted && wanted.start >= Math.max(1, doc.lines.length))
      refuse(`--lines starts at ${wanted.start + 1}, after the last line (${doc.lines.length})`);
    const range = wanted ? { start: wanted.start, end: Math.min(wanted.end, doc.lines.length) } : doc.all;
    const text = { doc, bytes: () => bytes, linesOf: (old: Buffer) => decodeUnlessBinary(old)?.lines ?? [] };
    const only = path === undefined ? undefined : this.revision?.changedParagraphs(path, text);
    const firstEditsOnly = this.job.mode === "check";
    return only?.length === 0 ? {} : execute({ ...context, options, range, only, firstEditsOnly }, { line });
  }

  private diff(source: string, file: TextFile, edits: readonly Edit[]): Buffer {
    // Patch tools will not write through a link.
    const target = source === STANDARD_INPUT ? resolve(this.job.inputPath ?? "(standard input)") : realPath(source);
    const name = pathFrom(process.cwd(), target);
    if (!isTerminal(OUTPUT)) return unifiedDiff(name, file, edits);
    return readableDiff(name, file, edits, isCapableTerminal(OUTPUT) && !process.env.NO_COLOR);
  }

  /** Hooks and format-on-save name every file. To print one, or to point at lines, is to ask for it. */
  private isExcluded(source: string, path: string): boolean {
    const { mode, lines, skipOthers } = this.job;
    const isAskedFor = lines !== undefined || (mode === undefined && source !== STANDARD_INPUT && !skipOthers);
    return !isAskedFor && this.configIn(dirname(path))?.excludes(path) === true;
  }

  /** `found`: it comes from a folder, and nobody asked for it by name. */
  run(source: string, found: boolean): Result {
    const { mode, inputPath, comments, skipOthers } = this.job;
    const isInput = source === STANDARD_INPUT;
    const named = isInput ? inputPath : source;
    const path = named === undefined ? undefined : resolve(named);
    const isChoosy = path !== undefined && (found || skipOthers);
    const asItIs = (bytes?: Buffer): Buffer | undefined => (mode === undefined ? (bytes ?? read(source)) : undefined);
    const skip = (bytes?: Buffer): Result => ({ skipped: true, output: isInput ? asItIs(bytes) : undefined });
    if (path !== undefined && !found && this.isExcluded(source, path))
      return { ...skip(), notes: isChoosy || isInput ? [] : ["skipped, as galley.toml excludes it"] };
    if (isChoosy && !mayBeTaken(path, comments)) return skip();
    const bytes = read(source);
    const file = isChoosy ? decodeUnlessBinary(bytes) : decodeFile(bytes);
    if (!file || (isChoosy && !isTaken(path, file.lines, comments))) return skip(bytes);
    if (!isInput && this.revision?.differs(path ?? "") === false) return { output: asItIs(bytes) };
    const { edits = [], warning, message } = this.reflow(path, file, bytes);
    const styleless = found && message === NO_STYLE;
    const notes = [warning, styleless ? undefined : message].filter((note) => note !== undefined);
    if (edits.length === 0) return { notes, styleless, output: asItIs(bytes) };
    if (mode === "write") replaceContent(source, bytes, editedBytes(file, edits));
    const output =
      mode === undefined ? editedBytes(file, edits) : mode === "diff" ? this.diff(source, file, edits) : undefined;
    return { notes, changed: true, output };
  }
}
