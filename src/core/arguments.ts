// The words after a subcommand: split at spaces, quotes group, backslashes are literal.
import { matchAt } from "../text/passage";
import { refuse } from "../text/refusal";

export type ValueSpec = { min: number; max: number } | { choices: readonly string[] } | "text" | "pattern";

export interface ArgumentSpec {
  flags?: readonly string[];
  values?: Record<string, ValueSpec>;
  /** How many other words there may be. With `Infinity`, an unknown `key=value` is a word too. */
  words?: number;
  /** The only words allowed. */
  choices?: readonly string[];
  pattern?: boolean;
  /** After this many words or patterns, the rest of the line is taken as it is. */
  restAfter?: number;
  restIsCommand?: boolean;
  /** The value that a bare number gives. */
  bare?: string;
}

export interface ArgumentWord {
  text: string;
  typed: string;
}

export class Arguments {
  readonly flags = new Set<string>();
  readonly values = new Map<string, string>();
  readonly typedWords: ArgumentWord[] = [];
  pattern?: string;
  rest = "";

  get words(): string[] {
    return this.typedWords.map((word) => word.text);
  }

  number(name: string): number | undefined {
    return this.values.has(name) ? Number(this.values.get(name)) : undefined;
  }
}

const PATTERN = /\/((?:\\.|[^\\])*?)\/(?=\s|$)/y;
const KEY = /([a-z][\w-]*)=/y;
const QUOTED = /"(?! "(?:\s|$))(.*?)"(?=\s|$)|'(?! '(?:\s|$))(.*?)'(?=\s|$)/y;
const BARE = /\S*/y;

function readPattern(line: string, at: number): ArgumentWord {
  const match = matchAt(PATTERN, line, at) ?? refuse(`the pattern ${line.slice(at)} needs a closing /`);
  return { text: match[1] ?? "", typed: match[0] };
}

/** `line` with a closing slash, if it starts with a pattern that has none. */
export function closePattern(line: string): string {
  const start = line.search(/\S/);
  return line[start] === "/" && !matchAt(PATTERN, line, start) ? `${line}/` : line;
}

function readWord(line: string, at: number): ArgumentWord {
  const quoted = matchAt(QUOTED, line, at);
  if (quoted) return { text: quoted[1] ?? quoted[2] ?? "", typed: quoted[0] };
  const typed = matchAt(BARE, line, at)?.[0] ?? "";
  if (/^["']\w/.test(typed) && !line.includes(typed[0] ?? "", at + 1))
    refuse(`the quote in ${line.slice(at)} is not closed`);
  return { text: typed, typed };
}

/** `text` without the quotes around it, if it is one quoted word. */
export function unquote(text: string): string {
  const quoted = matchAt(QUOTED, text, 0);
  return quoted?.[0] === text ? (quoted[1] ?? quoted[2] ?? "") : text;
}

export function checkValue(name: string, value: string, spec: ValueSpec): void {
  if (typeof spec === "string") return;
  if ("choices" in spec && !spec.choices.includes(value))
    refuse(`${name} must be one of ${spec.choices.join(", ")}, not "${value}"`);
  if ("min" in spec && !(/^-?\d+$/.test(value) && Number(value) >= spec.min && Number(value) <= spec.max)) {
    refuse(`${name} must be a whole number from ${spec.min} to ${spec.max}, not "${value}"`);
  }
}

/** What may be typed, for completion and for errors. */
export function argumentNames(spec: ArgumentSpec): string[] {
  return [...(spec.choices ?? []), ...(spec.flags ?? []), ...Object.keys(spec.values ?? {}).map((name) => `${name}=`)];
}

export function parseArguments(line: string, spec: ArgumentSpec): Arguments {
  const args = new Arguments();
  const unknown = (typed: string): never => {
    const known = [...(spec.pattern ? ["/pattern/"] : []), ...argumentNames(spec)].join(", ");
    return refuse(`unexpected argument "${typed}"${known ? `; it takes ${known}` : ""}`);
  };
  for (let at = 0, count = 0; ; count++) {
    while (/\s/.test(line[at] ?? "")) at++;
    if (at >= line.length) return args;
    if (count === spec.restAfter) return Object.assign(args, { rest: line.slice(at) });
    const key = matchAt(KEY, line, at)?.[1];
    const value = key !== undefined && Object.hasOwn(spec.values ?? {}, key) ? spec.values?.[key] : undefined;
    const from = at + (key === undefined ? 0 : key.length + 1);
    const isPattern =
      line[from] === "/" && (value === "pattern" || (key === undefined && spec.pattern && args.pattern === undefined));
    const word = isPattern ? readPattern(line, from) : readWord(line, from);
    const typed = line.slice(at, from) + word.typed;
    if (key !== undefined && value) {
      checkValue(key, word.text, value);
      args.values.set(key, word.text);
    } else if (spec.bare && /^-?\d+$/.test(typed)) {
      if (args.values.has(spec.bare)) refuse(`${spec.bare} is given twice`);
      checkValue(spec.bare, typed, spec.values?.[spec.bare] ?? "text");
      args.values.set(spec.bare, typed);
    } else if (isPattern) args.pattern = word.text;
    else if (spec.flags?.includes(typed)) args.flags.add(typed);
    else if (args.typedWords.length >= (spec.words ?? 0) || (spec.choices && !spec.choices.includes(word.text)))
      unknown(typed);
    else if (key !== undefined && spec.words !== Infinity) unknown(typed);
    else args.typedWords.push({ text: line.slice(at, from) + word.text, typed });
    at += typed.length;
  }
}
