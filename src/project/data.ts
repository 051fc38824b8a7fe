// Plain text is as often a program's output, a table of data or a list of paths. These are the signs of that.
import { isBlank, type Lines } from "../text/lines";

const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 20_000;
/** A word with its punctuation, or a run of CJK text. */
const WORD = /^\p{P}{0,2}[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+){0,4}\d{0,4}\p{P}{0,3}$|[\u3001-\u9fff]/u;
/** A bullet, a number in a list, a dash, a quote mark or a rule. */
const ORNAMENT = /^(?:\d+[.)]|[-*+>#•–—]*|[=~_]{3,})$/;
const SENTENCE_END = /\S[.!?…।؟]\p{P}{0,2}(?:\s|$)|[。！？]/u;
const CJK_SENTENCE_END = /[。！？]/;
/** Whoever reads a list passes over these, so they say nothing of the rest. */
const REMARK = /^\s*(?:#|\/\/|;)/;
const LEAST_WORD_SHARE = 0.75;

/** The start of a file, without blank lines and remarks. */
interface Sample {
  text: string;
  lines: string[];
  /** Of each line. */
  tokens: string[][];
}

interface DataSign {
  /** Completes "it reads as". */
  name: string;
  example: string[];
  shows(sample: Sample): boolean;
}

const most = <T>(items: T[], holds: (item: T) => boolean): boolean =>
  items.length > 1 && items.filter(holds).length >= items.length * 0.8;

export const DATA_SIGNS: DataSign[] = [
  {
    name: "settings",
    example: ["# Say which beds to water.", "# Each stands on its own line."],
    shows: ({ lines }) => lines.length === 0,
  },
  {
    name: "a program's output",
    example: ["$ make", "There is nothing to be done for all of these."],
    shows: ({ text }) => text.startsWith("$ "),
  },
  {
    name: "a list of words or paths",
    example: ["# These are slow, so they run at night.", "beds", "paths"],
    shows: ({ text, tokens }) =>
      !CJK_SENTENCE_END.test(text) &&
      (most(tokens, ({ length }) => length <= 1) || (tokens.length >= 5 && tokens.flat().length < tokens.length * 2)),
  },
  {
    name: "a table",
    example: ["Ann\tShe digs the beds.", "Bob\tHe rakes them."],
    shows: ({ lines }) => most(lines, (line) => /[^\s.:)*-](?:\t| {3,}| \| )\s*\S/.test(line)),
  },
  {
    name: "a log",
    example: ["09:15 The pump in the north bed has started.", "09:40 The pump in the north bed has stopped."],
    shows: ({ tokens }) => most(tokens, ([first = ""]) => /^\W?\d/.test(first)),
  },
  {
    name: "rows of data",
    example: ["ann leeds gardener", "bob york cook"],
    // Two lines with no full stop may be a sentence that is being written.
    shows: ({ text, tokens: [first, second, third] }) =>
      !SENTENCE_END.test(text) && (third !== undefined || first?.length === second?.length),
  },
  {
    name: "figures or code",
    example: ["x = 1.5 Ok. No.", "y = 2.5 Ok. No."],
    shows: ({ tokens }) =>
      tokens.flat().filter((token) => WORD.test(token)).length < tokens.flat().length * LEAST_WORD_SHARE,
  },
];

/** What the plain text reads as, if not as prose. */
export function dataSignOf(all: Lines): string | undefined {
  const start = all.slice(0, SAMPLE_LINES).join("\n").slice(0, SAMPLE_CHARACTERS);
  if (isBlank(start.replaceAll("\n", ""))) return undefined;
  const lines = start.split("\n").filter((line) => !isBlank(line) && !REMARK.test(line));
  const tokens = lines.map((line) => line.split(/\s+/).filter((token) => !ORNAMENT.test(token)));
  const sample = { text: lines.join("\n"), lines, tokens };
  return DATA_SIGNS.find(({ shows }) => shows(sample))?.name;
}
