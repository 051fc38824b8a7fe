import type { Context, Location, Outcome } from "../../core/context";
import { NOWEB_CHUNK } from "../../syntax/noweb";
import { escapeRegExp } from "../../text/lines";
import { refuse } from "../../text/refusal";

const SIGILS = /^[$@%&]+/;
const DEFINITIONS = /^@ %def\s/;

/** Lists where a noweb file defines and uses an identifier. */
export function xref({ doc, buffer, cursor, args }: Context): Outcome {
  const atCursor = [...doc.line(cursor.line).matchAll(/[$@%&]{0,2}[\p{L}\p{N}_]+/gu)].find(
    (word) => word.index + word[0].length > cursor.column,
  );
  const name =
    (args.words[0] ?? atCursor?.[0])?.replace(SIGILS, "") || refuse("xref needs a name, or the cursor on one");
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])${escapeRegExp(name)}(?![\\p{L}\\p{N}_])`, "gu");
  const locations: Location[] = [];
  let chunk: string | undefined;
  let inCode = false;
  for (const [line, text] of doc.lines.entries()) {
    const opened = NOWEB_CHUNK.exec(text)?.[1];
    if (opened !== undefined) [chunk, inCode] = [opened, true];
    else if (/^@(?:\s|$)/.test(text)) inCode = false;
    const defines = DEFINITIONS.test(text);
    const blank = (part: string): string => " ".repeat(part.length);
    const code = defines ? text.replace(DEFINITIONS, blank) : inCode ? text.replace(/<<.{0,200}?>>/g, blank) : "";
    for (const { index: column } of code.matchAll(pattern)) {
      locations.push({
        buffer: buffer.id,
        place: doc.place({ line, column }),
        text: `<<${chunk ?? ""}>> ${defines ? "definition" : "use"}: ${text.trim()}`,
      });
    }
  }
  if (chunk === undefined) refuse("this is no noweb file: it has no <<chunk>>= line");
  if (locations.length === 0) refuse(`no chunk defines or uses "${name}"`);
  return { effect: { kind: "quickfix", title: `Uses of ${name}`, locations } };
}
