import type { Document } from "../../core/document";
import type { FormatRecord, FormatSettings, Reader } from "../../core/format";
import { lexLines } from "../../prose/comments/lexer";
import { BORROWED_MARKUP } from "../plain";
import { withEmbeddedCode } from "./embedded";
import { syntaxFromOptions } from "./guess";
import { knownLanguage, SOURCE_FILES } from "./languages";
import { codeScanner } from "./scanner";
import { sweepable } from "./sweep";
import { MARKUP } from "./syntaxes";
import { traitsOf } from "./traits";
import { vouch } from "./vouch";

export function sourceReader({ filetype, comments, commentstring }: FormatSettings): Reader {
  const language = knownLanguage(filetype) ?? { syntax: syntaxFromOptions(comments, commentstring), conventions: {} };
  const { syntax } = language;
  const embeds = syntax === MARKUP;
  /** The nearest line, at or above this one, that starts in no token. To a lexer of tags, a script is one. */
  const safeStart = (doc: Document, line: number): number => {
    const units = doc.parse.unitsIn({ start: embeds ? 0 : line, end: line + 1 });
    return units.findLast((unit) => !embeds || unit.before === "")?.start ?? line;
  };
  return {
    ...traitsOf(filetype),
    scanner: embeds ? withEmbeddedCode(codeScanner(language)) : codeScanner(language),
    syntax,
    tokens: (doc, range) => lexLines(doc.lines, safeStart(doc, range.start), range.end, syntax),
    sweepable,
    vouch: (doc, edits) => vouch(language, doc, edits),
  };
}

export const code: FormatRecord = {
  ...BORROWED_MARKUP,
  name: "code",
  files: SOURCE_FILES,
  kind: "source",
  reader: sourceReader,
  notAComment: /^#!/,
};
