// Headings, as the command line completes them.
import type { Context } from "../../core/context";
import { buffersOf, headingsIn, namesOf, topLevelsIn } from "./targets";

/** What the arguments would not read back as it stands: a quote, a pattern, a `key=`, or wider spacing. */
const MISREAD = /(?:^| )(?:["'/]|[a-z][\w-]*=)|\s\s|[^\S ]/;

function typed(name: string, flags: readonly string[]): string {
  if (!MISREAD.test(name) && !name.split(" ").some((word) => flags.includes(word))) return name;
  return /"\s/.test(name) ? `'${name}'` : `"${name}"`;
}

/** The rest of each name that starts with the words so far. Only the last of those is replaced. */
function continuations(names: string[], flags: readonly string[], earlier: string[], word: string): string[] {
  const inQuote = earlier.findIndex((other) => /^["']/.test(other));
  const isName = (other: string, at: number): boolean =>
    (inQuote >= 0 && at >= inQuote) || !(flags.includes(other) || other.includes("="));
  const settled = [...earlier.filter(isName), ""].join(" ");
  const starts = (text: string): boolean =>
    text.startsWith(settled) && text.slice(settled.length).toLowerCase().startsWith(word.toLowerCase());
  return [...new Set(names)].flatMap((name) => {
    const whole = typed(name, flags);
    if (starts(whole)) return whole.slice(settled.length);
    return settled === "" && starts(name) ? whole : [];
  });
}

export function completeHeadings(context: Context, earlier: string[], word: string): string[] {
  const titles = headingsIn(buffersOf(context, earlier.includes("all"))).map(({ section }) => section.heading.title);
  return continuations(titles.filter(Boolean), ["all"], earlier, word);
}

/** Each target's shortest name that no other has; once a "/" is typed, its paths. */
export function completeRefile(context: Context, earlier: string[], word: string): string[] {
  const buffers = buffersOf(context, true);
  const all = [...headingsIn(buffers), ...topLevelsIn(buffers)].map((target) =>
    namesOf(context, target).filter((name) => name.length > 0 && name !== "/"),
  );
  const counts = new Map<string, number>();
  for (const name of all.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const offer = (names: string[]): string[] => continuations(names, ["copy"], earlier, word);
  const shortest = offer(all.flatMap((names) => names.find((name) => counts.get(name) === 1) ?? names[0] ?? []));
  return shortest.length === 0 || [...earlier, word].join("").includes("/") ? offer(all.flat()) : shortest;
}
