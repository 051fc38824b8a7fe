import type { Context } from "../context";
import type { Wrapper } from "../formats/format";
import { Passage, type Span } from "../text/passage";
import { refuse } from "../text/refusal";
import type { Pair } from "./emphasis";
/** Pairs the matches of `pattern`, whose first group says "begin" or "end" and whose second is a name. */
export function namedPairs(
  text: string,
  pattern: RegExp,
  describe: (name: string) => Omit<Wrapper, keyof Pair>,
): Wrapper[] {
  const open: (Span & { name: string })[] = [];
  return Array.from(text.matchAll(pattern)).flatMap(({ 0: whole, 1: side = "", 2: written = "", index }) => {
    const name = written.toLowerCase();
    const begins = side.toLowerCase() === "begin";
    const span = {
      start: index,
      end: index + (begins || whole[0] === "#" ? whole.length : whole.indexOf("}") + 1),
      name,
    };
    const at = begins ? -1 : open.findLastIndex((other) => other.name === name);
    if (begins) open.push(span);
    const [opener] = at < 0 ? [] : open.splice(at);
    return opener ? [{ open: opener, close: span, ...describe(written) }] : [];
  });
}

export function checkName(kind: string, name: string | undefined, pattern: RegExp): string {
  if (name === undefined) refuse(`wrap ${kind} needs a name`);
  return pattern.test(name) ? name : refuse(`"${name}" is not a valid ${kind} name`);
}

/** Pairs found in the run of lines at the cursor, as offsets into the whole passage. */
export function nearCursor({ doc, cursor }: Context, passage: Passage, find: (text: string) => Pair[]): Wrapper[] {
  const chunk = doc.chunkAt(cursor.line);
  const origin = passage.offsetAt({ line: chunk.start, column: 0 });
  const moved = ({ start, end }: Span): Span => ({ start: start + origin, end: end + origin });
  return find(new Passage(doc.lines, chunk).text).map(({ open, close }) => ({
    open: moved(open),
    close: moved(close),
  }));
}
