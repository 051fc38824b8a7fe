import type { Escapes } from "../core/format";
/** Escapes with a backslash: before each match of `inline`, and after each match of `lineStart`. */
export function backslashes(inline: RegExp, lineStart: RegExp): Escapes {
  return {
    escape: (text, leads) =>
      text.replace(inline, "\\$&").replace(lineStart, (lead, at: number) => (at > 0 || leads ? `${lead}\\` : lead)),
    unescape: (text) => text.replace(/\\([!-/:-@[-`{-~])/g, "$1"),
  };
}
