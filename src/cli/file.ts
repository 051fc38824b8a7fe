// Does the job on one file.
import { closeSync, openSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { execute } from "../commands/execute";
import type { Outcome } from "../core/context";
import { isKnownFiletype, PLAIN_TEXT } from "../formats";
import { filetypeOf } from "../formats/filetypes";
import { configFor } from "../project/config";
import { editorconfigFor } from "../project/editorconfig";
import { decodeFile, decodeUnlessBinary, editedBytes, type TextFile } from "../project/encoding";
import { native, once, pathFrom, realPath, remembering } from "../project/files";
import { Foresight, type Neighbours } from "../project/foresight";
import { Gate } from "../project/gate";
import { Nearby, unlessUnreadable } from "../project/nearby";
import { Revision } from "../project/revision";
import { NO_STYLE } from "../reflow/style/own";
import type { Edit } from "../text/edits";
import { refuse } from "../text/refusal";
import { fileContext } from "./context";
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
  /** Puts the change into the file. */
  write?: () => void;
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

export class FileWorker {
  readonly configIn = remembering((folder) => (this.job.configured ? configFor(folder) : undefined));
  private readonly nearby = new Nearby(this.configIn);
  private readonly foresight = new Foresight(this.nearby, (path, neighbours) => this.preview(path, neighbours));
  /** The files that this run may reflow as a whole, each with its gate. */
  private readonly expected = new Map<string, Gate | undefined>();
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

  private get isFormat(): boolean {
    return this.job.line.startsWith("format");
  }

  /** With `neighbours`, the outcome is only foreseen. */
  private reflow(
    path: string | undefined,
    file: TextFile,
    bytes: Buffer,
    gate?: Gate,
    neighbours?: Neighbours,
  ): Outcome {
    const { line, language, lines: wanted, configured } = this.job;
    const filetype = this.filetypeOf(path, file);
    const layers = this.configIn(path === undefined ? process.cwd() : dirname(path))?.layersFor(path) ?? [];
    const flagged = language ? [{ origin: "--language", values: { language } }] : [];
    const followsEditor = configured && path !== undefined && this.isFormat;
    const settings = followsEditor ? editorconfigFor(path, bytes.includes("\t")) : {};
    const context = fileContext(file.lines, filetype, [...layers, ...flagged], settings);
    const { doc } = context;
    if (wanted && wanted.start >= Math.max(1, doc.lines.length))
      refuse(`--lines starts at ${wanted.start + 1}, after the last line (${doc.lines.length})`);
    const range = wanted ? { start: wanted.start, end: Math.min(wanted.end, doc.lines.length) } : doc.all;
    const text = { doc, bytes: () => bytes, linesOf: (old: Buffer) => decodeUnlessBinary(old)?.lines ?? [] };
    const only = path === undefined ? undefined : this.revision?.changedParagraphs(path, text);
    const nearby =
      path === undefined ? undefined : () => neighbours?.(filetype) ?? this.foresight.documents(path, filetype);
    const standsApart = gate && path !== undefined ? () => this.nearby.standsApart(path) : undefined;
    const firstEditsOnly = this.job.mode === "check" && !neighbours;
    return only?.length === 0
      ? {}
      : execute({ ...context, range, only, nearby, standsApart, firstEditsOnly }, { line });
  }

  private preview(path: string, neighbours: Neighbours): Buffer | undefined {
    if (!this.expected.has(path)) return undefined;
    // A fault is reported when the file's own turn comes.
    return unlessUnreadable(() => {
      const [gate, bytes] = [this.expected.get(path), read(path)];
      const file = decodeFile(bytes);
      if (gate ? gate.whyNot(path, () => file.lines) : this.isExcluded(path, path)) return undefined;
      const { edits = [] } = this.reflow(path, file, bytes, gate, neighbours);
      return edits.length > 0 ? editedBytes(file, edits) : undefined;
    });
  }

  private diff(source: string, file: TextFile, edits: readonly Edit[]): Buffer {
    // Patch tools will not write through a link.
    const target = source === STANDARD_INPUT ? resolve(this.job.inputPath ?? "(standard input)") : realPath(source);
    const name = pathFrom(process.cwd(), target);
    if (!isTerminal(OUTPUT)) return unifiedDiff(name, file, edits);
    return readableDiff(name, file, edits, isCapableTerminal(OUTPUT) && !process.env.NO_COLOR);
  }

  /** Scripts and other editors name every file. To print one, or to point at lines, is to ask for it. */
  private isExcluded(source: string, path: string): boolean {
    const { mode, lines } = this.job;
    const isAskedFor = lines !== undefined || (mode === undefined && source !== STANDARD_INPUT);
    return !isAskedFor && this.configIn(dirname(path))?.excludes(path) === true;
  }

  /** Notes the files to come. Gives their gate, if they are those of a folder or of a hook. */
  expect(sources: readonly string[], folder?: string): Gate | undefined {
    const { comments, skipOthers, lines } = this.job;
    const paths = sources.flatMap((source) => this.pathOf(source) ?? []);
    const scope = { comments, configIn: this.configIn, walked: folder && resolve(folder) };
    const gate = folder !== undefined || skipOthers ? new Gate(paths, scope) : undefined;
    const sweeps = this.isFormat && !this.revision && !lines && !sources.includes(STANDARD_INPUT);
    for (const path of sweeps && paths.length > 1 ? paths : []) this.expected.set(path, gate);
    return gate;
  }

  private pathOf(source: string): string | undefined {
    const named = source === STANDARD_INPUT ? this.job.inputPath : source;
    return named === undefined ? undefined : resolve(named);
  }

  run(source: string, gate?: Gate): Result {
    const { mode } = this.job;
    const [isInput, path] = [source === STANDARD_INPUT, this.pathOf(source)];
    const bytes = once(() => read(source));
    const text = once(() => decodeUnlessBinary(bytes()));
    const asItIs = (): Buffer | undefined => (mode === undefined ? bytes() : undefined);
    if (path !== undefined && (gate ? gate.whyNot(path, () => text()?.lines) : this.isExcluded(source, path))) {
      const notes = gate || isInput ? [] : ["skipped, as galley.toml excludes it"];
      return { skipped: true, notes, output: isInput ? asItIs() : undefined };
    }
    const file = text() ?? decodeFile(bytes());
    if (!isInput && this.revision?.differs(path ?? "") === false) return { output: asItIs() };
    const { edits = [], warning, message } = this.reflow(path, file, bytes(), gate);
    const styleless = gate?.scope.walked !== undefined && message === NO_STYLE;
    const notes = [warning, styleless ? undefined : message].filter((note) => note !== undefined);
    if (edits.length === 0) return { notes, styleless, output: asItIs() };
    if (mode === "write" && path !== undefined && this.isFormat) this.foresight.beforeWrite(path);
    const write = mode === "write" ? () => replaceContent(source, bytes(), editedBytes(file, edits)) : undefined;
    const output =
      mode === undefined ? editedBytes(file, edits) : mode === "diff" ? this.diff(source, file, edits) : undefined;
    return { notes, changed: true, output, write };
  }
}
