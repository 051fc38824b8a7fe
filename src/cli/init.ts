// `galley init`: writes down the convention that the documents under the current folder have.
import { lstatSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { execute } from "../commands/execute";
import { standaloneContext } from "../commands/standalone";
import { DEFAULTS } from "../core/options";
import { PLAIN_TEXT } from "../formats";
import { filetypeOf } from "../formats/filetypes";
import { CONFIG_NAME, Config, layered } from "../project/config";
import { conventionsOf, type Exception, literalPattern } from "../project/conventions";
import { nearestWith, pathFrom, reason } from "../project/files";
import { Nearby } from "../project/nearby";
import { documentsUnder } from "../project/walk";
import { type Shape, styleOf } from "../reflow/layout/shape";
import { describeShape } from "../reflow/style/own";
import { firstEvidence } from "../reflow/style/sample";
import { Refusal, refuse } from "../text/refusal";
import { FileWorker } from "./file";
import { jobOf, readWords } from "./flags";
import { counted, Report } from "./report";

interface Text {
  path: string;
  lines: string[];
}

const contextOf = ({ path, lines }: Text) => standaloneContext(lines, filetypeOf(path, lines) ?? PLAIN_TEXT);

/** The lines that set a shape. An override must also take back what the top of the file has set. */
function settingsFor(shape: Shape, top?: Shape): string[] {
  const width = shape.width < Infinity ? shape.width : top && shape.bySentence ? false : undefined;
  const spaces = shape.sentenceSpaces === 2 ? 2 : top?.sentenceSpaces === 2 ? 1 : undefined;
  const values = Object.entries({ style: styleOf(shape), width, sentence_spaces: spaces });
  return values.flatMap(([key, value]) => (value === undefined ? [] : `${key} = ${JSON.stringify(value)}`));
}

function listOf(key: string, patterns: readonly string[]): string {
  const quoted = patterns.map((pattern) => JSON.stringify(pattern));
  const line = `${key} = [${quoted.join(", ")}]`;
  return line.length <= 100 ? line : `${key} = [\n${quoted.map((pattern) => `  ${pattern},\n`).join("")}]`;
}

function overridesFor(exceptions: readonly Exception[], top: Shape): string[] {
  const alike = new Map<string, { shape: Shape; patterns: string[] }>();
  for (const { pattern, shape, depth } of exceptions) {
    const key = `${depth} ${settingsFor(shape, top)}`;
    alike.set(key, { shape, patterns: [...(alike.get(key)?.patterns ?? []), pattern] });
  }
  return [...alike.values()].flatMap(({ shape, patterns }) => [
    "",
    `# These differ: ${describeShape(shape)}.`,
    "[[override]]",
    listOf("files", patterns),
    ...settingsFor(shape, top),
  ]);
}

const WHOLE_LINKS = ["", "# The text of a link stays on one line.", "link_breaks = false"];
const LENIENT = ["", "# A paragraph that obeys the style stays as its author broke it.", "strict = false"];
const EXCLUDED = "# These follow the style of somewhere else, so folder runs, hooks and saves leave them alone.";

/** The edits that `format` would make under these settings, in a form that can be compared. */
function editsUnder(config: Config, text: Text): string {
  const options = layered(DEFAULTS, config.layersFor(text.path));
  try {
    return JSON.stringify(execute({ ...contextOf(text), options }, { line: "format" }).edits ?? []);
  } catch (error) {
    if (error instanceof Refusal) return "[]";
    throw error;
  }
}

function contentFor(top: string, texts: readonly Text[]): { content: string; shape: Shape } {
  const nearby = new Nearby();
  const own = texts.filter(({ path }) => nearby.foreignPart(path, top) === undefined);
  const surveyed = own.map((text) => {
    const context = contextOf(text);
    return { path: pathFrom(top, text.path), evidence: firstEvidence(context, context.doc) };
  });
  const { shape, holdsLinks, exceptions } =
    conventionsOf(surveyed) ??
    refuse(
      `${texts.length > 0 ? "no paragraph here shows a style" : "there are no documents here"}; nothing was written`,
    );
  const contentWith = (...lines: string[]): string => {
    const head = [
      "# How galley lays out the documents here. See :help galley.toml",
      "",
      `# Most are ${describeShape(shape)}.`,
    ];
    return `${[...head, ...settingsFor(shape), ...(holdsLinks ? WHOLE_LINKS : []), ...lines, ...overridesFor(exceptions, shape)].join("\n")}\n`;
  };
  const [strict, lenient] = [[], LENIENT].map((lines) => new Config(join(top, CONFIG_NAME), contentWith(...lines))) as [
    Config,
    Config,
  ];
  const isKinder = own.some((text) => editsUnder(strict, text) !== editsUnder(lenient, text));
  const foreign = texts.flatMap((text) => {
    const part = nearby.foreignPart(text.path, top);
    if (part === undefined || editsUnder(isKinder ? lenient : strict, text) === "[]") return [];
    return `/${literalPattern(pathFrom(top, part))}${part === text.path ? "" : "/"}`;
  });
  const excluded = foreign.length > 0 ? ["", EXCLUDED, listOf("exclude", [...new Set(foreign)])] : [];
  return { content: contentWith(...(isKinder ? LENIENT : []), ...excluded), shape };
}

/** Asks the very code that `galley format --check .` runs. */
function countChanges(): string {
  const worker = new FileWorker(jobOf(readWords(["format", "--check", "."])));
  const paths = Array.from(documentsUnder("."), ({ path }) => path);
  const changed = paths.filter((path) => {
    try {
      return worker.run(path).changed;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  });
  const advice = changed.length > 0 ? "; galley format --diff . shows how" : "";
  return `${changed.length} of ${counted(paths.length, "file")} would change${advice}`;
}

function create(content: string): void {
  try {
    writeFileSync(CONFIG_NAME, content, { flag: "wx" });
  } catch (error) {
    // A part of the file would be taken for the whole.
    if ((error as NodeJS.ErrnoException).syscall === "write") rmSync(CONFIG_NAME, { force: true });
    refuse(`${CONFIG_NAME}: ${reason(error)}`);
  }
}

export function init(): number {
  if (lstatSync(CONFIG_NAME, { throwIfNoEntry: false })) refuse(`${CONFIG_NAME} exists already, and is not replaced`);
  const top = process.cwd();
  const above = nearestWith(CONFIG_NAME, top);
  const found = Array.from(documentsUnder("."), ({ path, file }) => ({ path: resolve(path), lines: file.lines }));
  // A folder with a file of its own takes nothing from this one.
  const { content, shape } = contentFor(
    top,
    found.filter(({ path }) => nearestWith(CONFIG_NAME, dirname(path)) === above),
  );
  create(content);
  const report = new Report(undefined);
  report.print(`Wrote ${CONFIG_NAME}: ${describeShape(shape)}.\n`);
  if (above !== undefined) report.print(`Here it takes the place of ${join(above, CONFIG_NAME)}.\n`);
  report.print(`${countChanges()}.\n`);
  return report.status;
}
