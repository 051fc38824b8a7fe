// Neovim matches a Vim pattern by substituting a mark for each match. This reads the matches off the marked text.
import type { Match } from "../core/context";

/** Gives each text with every match replaced, or `false` where there is none. */
type Substitute = (texts: string[], replacement: string) => (string | false)[];

const PARTS = ["&", "\\1", "\\2", "\\3", "\\4", "\\5", "\\6", "\\7", "\\8", "\\9"];
const NUL_OR_STRAY_BYTE = /[\0\udc80-\udcff]/gu;

/** The text as a pattern sees it, at the same length: a NUL is a line feed, and a stray byte is Latin-1. */
function asMatched(text: string): string {
  return text.replace(NUL_OR_STRAY_BYTE, (char) =>
    char === "\0" ? "\n" : String.fromCharCode(char.charCodeAt(0) & 0xff),
  );
}

/** A string that none of the texts holds, and that no end of a text can be mistaken for a part of. */
function separatorFor(texts: readonly string[]): string {
  for (let number = 0; ; number++) {
    const separator = `\x1e${number}\x1f`;
    if (!texts.some((text) => text.includes(separator))) return separator;
  }
}

export function matchesOf(texts: readonly string[], substitute: Substitute): Match[] {
  const plain = texts.map(asMatched);
  const separator = separatorFor(plain);
  const matches: Match[] = [];
  substitute(plain, separator + PARTS.join(separator) + separator).forEach((marked, row) => {
    const [text = "", seen = ""] = [texts[row], plain[row]];
    const parts = marked ? marked.split(separator) : [];
    let end = 0;
    for (let at = 0; at + 1 < parts.length; at += PARTS.length + 1) {
      const start = end + (parts[at]?.length ?? 0);
      end = start + (parts[at + 1]?.length ?? 0);
      const groups = parts.slice(at + 2, at + 1 + PARTS.length).map((group) => {
        if (group === "" || text === seen) return group;
        const inside = seen.indexOf(group, start);
        const from = inside < 0 ? seen.lastIndexOf(group, start) : inside;
        return text.slice(from, from + group.length);
      });
      // A pattern that can match nothing does so at every character. Once says that the line matches.
      if (at === 0 || end > start || groups.some(Boolean)) matches.push({ row, start, end, groups });
    }
  });
  return matches;
}
