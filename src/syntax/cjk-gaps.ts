import { charAt, charBefore, isCjk, MAY_HAVE_CJK } from "../text/cjk";
import type { Inline } from "./model";

/**
 * Holds the white space between CJK characters as it is. This is for engines that show a line end there as a space,
 * so that dropping it would change the page, and turning it into a space would spoil the source.
 */
export function cjkGaps(text: string): Inline[] {
  if (!MAY_HAVE_CJK.test(text)) return [];
  return Array.from(text.matchAll(/[ \t\n]+/g)).flatMap(({ 0: gap, index }): Inline[] => {
    const end = index + gap.length;
    const between = isCjk(charBefore(text, index)) && isCjk(charAt(text, end));
    return between ? [{ start: index - 1, end: end + 1, role: "phrase", hold: "lines" }] : [];
  });
}
