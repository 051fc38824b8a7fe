import type { Context } from "../core/context";
import type { Wrapper } from "../core/format";
import type { Pair } from "../syntax/emphasis";
import { Passage, type Span } from "../text/passage";
import { refuse } from "../text/refusal";

/** The start or the end of something that has a name. */
export interface Edge extends Span {
  name: string;
  begins: boolean;
}

/** Pairs each end with the latest start of its name. */
export function namedPairs(edges: readonly Edge[], describe: (name: string) => Omit<Wrapper, keyof Pair>): Wrapper[] {
  const open = new Map<string, Edge[]>();
  return edges.flatMap((edge) => {
    const stack = open.get(edge.name) ?? [];
    open.set(edge.name, stack);
    if (edge.begins) stack.push(edge);
    const opener = edge.begins ? undefined : stack.pop();
    return opener ? { open: opener, close: edge, ...describe(edge.name) } : [];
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
