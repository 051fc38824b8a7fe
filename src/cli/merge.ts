// `galley merge`, git's merge driver. git merges first, and its result stands unless ours is better.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isDocument } from "../formats";
import { filetypeOf } from "../formats/filetypes";
import { type Marking, withMarkers } from "../merge/markers";
import { mergeTexts } from "../merge/merge";
import { eachVersion, type Versions } from "../merge/versions";
import { configFor } from "../project/config";
import { decodeFile, decodeUnlessBinary } from "../project/encoding";
import { native, reason } from "../project/files";
import { git, runGit } from "../project/git";
import { findConflicts } from "../syntax/conflicts";
import { refuse } from "../text/refusal";
import { fileContext } from "./context";
import { writerFor } from "./merge-bytes";
import { MERGE_HELP, type MergeJob, mergeJobOf } from "./merge-flags";
import { tell } from "./report";
import { OUTPUT, send } from "./streams";
import { replaceContent } from "./write";

const MAX_BYTES = 8 * 2 ** 20;
/** `git merge-file` ends with the number of conflicts, or with more than this if it failed. */
const MOST_CONFLICTS = 127;

interface Attempt {
  content: Buffer;
  isClean: boolean;
}

function read(path: string): Buffer {
  try {
    return readFileSync(native(path));
  } catch (error) {
    return refuse(`${path}: ${reason(error)}`);
  }
}

function conflictStyle(): Marking["style"] {
  const style = git(process.cwd(), ["config", "--get", "merge.conflictStyle"])?.toString().trim();
  return style === "diff3" || style === "zdiff3" ? style : "merge";
}

/** Nothing, if git takes the files for binary. */
function gitsMerge({ files }: MergeJob, { style, size, labels }: Marking): Attempt | undefined {
  const order = ["ours", "base", "theirs"] as const;
  const { status, stdout, stderr } = runGit(process.cwd(), [
    "merge-file",
    "--stdout",
    `--marker-size=${size}`,
    ...(style === "merge" ? [] : [`--${style}`]),
    ...order.flatMap((version) => ["-L", labels[version]]),
    "--",
    ...order.map((version) => resolve(files[version])),
  ]);
  if (status <= MOST_CONFLICTS) return { content: stdout, isClean: status === 0 };
  const complaint = stderr.toString().trim().split("\n")[0] ?? "";
  return complaint.includes("Cannot merge binary files") ? undefined : refuse(`git merge-file failed: ${complaint}`);
}

/** Nothing, unless the files are a document that can be written back as it came. */
function mergeByWords(path: string, bytes: Versions<Buffer>, marking: Marking): Attempt | undefined {
  if (Object.values(bytes).some(({ length }) => length > MAX_BYTES)) return undefined;
  const { base, ours, theirs } = eachVersion((version) => decodeUnlessBinary(bytes[version]));
  if (!base || !ours || !theirs) return undefined;
  const filetype = filetypeOf(path, ours.lines);
  const write = writerFor({ base, ours, theirs }, bytes);
  if (!filetype || !isDocument(filetype) || !write) return undefined;
  const texts = { base: base.lines, ours: ours.lines, theirs: theirs.lines };
  const layers = configFor(dirname(path))?.layersFor(path) ?? [];
  const merged = mergeTexts(fileContext([], filetype, layers), texts);
  const endsInMarker = merged.length > 0 && !merged.at(-1)?.lines;
  return {
    content: write(withMarkers(merged, texts, marking), endsInMarker),
    isClean: merged.every(({ lines }) => lines),
  };
}

/** How much text a person is left to go through. */
function disputedSize({ content }: Attempt): number {
  const { lines } = decodeFile(content);
  return findConflicts(lines).reduce((sum, { start, end }) => sum + lines.slice(start, end).join("").length, 0);
}

function bestMerge(job: MergeJob, bytes: Versions<Buffer>): Attempt | undefined {
  const marking = { style: conflictStyle(), size: job.size, labels: job.labels };
  const gits = gitsMerge(job, marking);
  if (gits?.isClean) return gits;
  try {
    const ours = mergeByWords(resolve(job.path), bytes, marking);
    return ours && (ours.isClean || !gits || disputedSize(ours) < disputedSize(gits)) ? ours : gits;
  } catch (error) {
    tell(`galley: ${job.path} is merged by lines: ${reason(error)}\n`);
    return gits;
  }
}

/** Gives the exit status. */
export function merge(args: string[]): number {
  const job = mergeJobOf(args);
  if (!job) {
    send(OUTPUT, MERGE_HELP);
    return 0;
  }
  const bytes = eachVersion((version) => read(job.files[version]));
  const best = bestMerge(job, bytes);
  if (!best) tell(`galley: ${job.path} is binary, so our version stays and the conflict remains\n`);
  else if (!best.content.equals(bytes.ours)) replaceContent(job.files.ours, bytes.ours, best.content);
  return best?.isClean ? 0 : 1;
}
