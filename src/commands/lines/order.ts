// The order in which `sort` puts its entries.
import type { Context } from "../../core/context";
import { refuse } from "../../text/refusal";

type Key = (string | number)[];

const METHODS = ["numeric", "natural", "collate"];
const SIGN = String.raw`(?<!\w)[-\u2212]`;
const DIGITS = String.raw`\d+(?:\.\d+)?|(?<![\w.])\.\d+`;
const NUMBER = new RegExp(String.raw`(?:${SIGN})?(?:${DIGITS})(?:e[-+]?\d+)?`, "i");

function collatorFor({ args, options, settings }: Context): Intl.Collator {
  const language = /^[a-z]{2,3}(?![a-z])/i.exec(options.language || settings.spelllang)?.[0] ?? "en";
  return new Intl.Collator([language, "en"], { sensitivity: args.flags.has("icase") ? "accent" : "variant" });
}

function comparerFor(context: Context): (a: Key, b: Key) => number {
  const collator = context.args.flags.has("collate") ? collatorFor(context) : undefined;
  return (a, b) => {
    for (let at = 0; at < Math.min(a.length, b.length); at++) {
      const [left = 0, right = 0] = [a[at], b[at]];
      if (left !== right) return collator?.compare(String(left), String(right)) ?? (left < right ? -1 : 1);
    }
    return a.length - b.length;
  };
}

/** What has no key sorts first, as with `:sort`. */
function keysOf({ args, editor }: Context, texts: string[]): Key[] {
  const { flags } = args;
  if (METHODS.filter((method) => flags.has(method)).length > 1) refuse("choose one of numeric, natural and collate");
  const pattern = args.values.get("key");
  const sources: (string | undefined)[] = pattern === undefined ? texts : texts.map(() => undefined);
  for (const { row, start, end, groups } of pattern === undefined ? [] : editor.match(pattern, texts)) {
    sources[row] ||= groups[0] || texts[row]?.slice(start, end);
  }
  return sources.map((source) => {
    if (source === undefined) return [];
    const text = flags.has("icase") ? source.toLowerCase() : source;
    if (flags.has("numeric")) return (NUMBER.exec(text) ?? []).map((number) => Number(number.replace("\u2212", "-")));
    return flags.has("natural") ? text.split(/(\d+)/).map((part, index) => (index % 2 ? Number(part) : part)) : [text];
  });
}

/** Sorts, and gives with each element its later duplicates if those are to go. */
export function ordered<T extends { text: string }>(context: Context, elements: T[]): [T, ...T[]][] {
  const { flags } = context.args;
  const texts = elements.map(({ text }) => text);
  const keys = keysOf(context, texts);
  const compare = comparerFor(context);
  const direction = context.bang ? -1 : 1;
  const groups = new Map<string | number, [T, ...T[]]>();
  for (const index of [...elements.keys()].sort((a, b) => compare(keys[a] ?? [], keys[b] ?? []) * direction)) {
    const element = elements[index] as T;
    const identity = !flags.has("unique") ? index : flags.has("icase") ? element.text.toLowerCase() : element.text;
    if (!groups.get(identity)?.push(element)) groups.set(identity, [element]);
  }
  return [...groups.values()];
}
