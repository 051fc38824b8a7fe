// Whether the blocks of a merged text close as well as those of its versions do. Each side may be right by itself:
// if both open a quote, in different places, and close it in the same one, the merge opens two and closes one.
import { GOES_ON, type Manuscript } from "./manuscript";
import { eachVersion, type Versions } from "./versions";

/** `\begin{x}` and `#+begin_x`, a tag, a bracket or a brace, and what closes them. An escaped bracket is passed over. */
const DELIMITER = /[\\+](begin|end)[_{]([\w*]+)\}?|<(\/?)([a-z]\w*)(?![^\s>])|\\.|[[\]{}]/gi;
const OPENERS: Record<string, string> = { "[": "[", "]": "[", "{": "{", "}": "{" };
/** A line such as `____` or `::: note`, whose like closes it. */
const FENCE = /^\s*(?:([-=_*+./])\1+\s*$|:::)/;
const UNREAD = /^(?:code|comment|heading|table)/;

function delimiterOf([text, edge, block, slash, tag]: RegExpMatchArray): [name: string, opens: boolean] | undefined {
  if (block) return [block.toLowerCase(), edge?.toLowerCase() === "begin"];
  if (tag) return [`<${tag.toLowerCase()}`, !slash];
  const opener = OPENERS[text];
  return opener ? [opener, opener === text] : undefined;
}

/** How many delimiters have no partner, or cross another pair. */
function strayDelimiters({ doc, roles }: Manuscript): number {
  const stack: string[] = [];
  const depths = new Map<string, number>();
  const openFences = new Set<string>();
  const count = (name: string, step: number): unknown => depths.set(name, (depths.get(name) ?? 0) + step);
  let strays = 0;
  for (const [line, text] of doc.lines.entries()) {
    if (UNREAD.test(roles[line] ?? "")) continue;
    const fence = !roles[line]?.startsWith(GOES_ON) && FENCE.exec(text)?.[0].trim();
    if (fence && !openFences.delete(fence)) openFences.add(fence);
    for (const match of text.matchAll(DELIMITER)) {
      const [name, opens] = delimiterOf(match) ?? [];
      if (!name) continue;
      if (opens) {
        stack.push(name);
        count(name, 1);
      } else if (!depths.get(name)) strays++;
      else {
        for (; stack.at(-1) !== name; strays++) count(stack.pop() as string, -1);
        count(stack.pop() as string, -1);
      }
    }
  }
  return strays + stack.length + openFences.size;
}

/** A stray that a version has, such as an `<img>`, may be in the result too. */
export function nestsAsWell(result: Manuscript, manuscripts: Versions<Manuscript>): boolean {
  const strays = result.hasProse ? strayDelimiters(result) : 0;
  if (strays === 0) return true;
  const { base, ours, theirs } = eachVersion((version) => strayDelimiters(manuscripts[version]));
  return strays <= Math.max(base, ours, theirs, ours + theirs - base);
}
