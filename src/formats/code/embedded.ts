// The code in a page's `<script>` and `<style>` elements.
import type { Scanner } from "../../syntax/model";
import { type CodeLanguage, knownLanguage } from "./languages";
import { codeScanner } from "./scanner";

const LANGUAGES: Record<string, string> = { script: "javascript", style: "scss" };
const OPENS = /^\s*(?:<(?!pre|textarea|script|style)\/?\w+>\s*)*<(script|style)(?:\s[^<>]*)?(?:>\s*)?$/;

/** Adds the elements to a scanner of tags. Inside one, the state is its name. */
export function withEmbeddedCode(scanTags: Scanner): Scanner {
  const scanners = new Map(
    Object.entries(LANGUAGES).map(([element, filetype]) => [
      element,
      codeScanner(knownLanguage(filetype) as CodeLanguage),
    ]),
  );
  return (lines, start, element) => {
    const scanCode = scanners.get(element);
    if (!scanCode) {
      const opened = OPENS.exec(lines[start] ?? "")?.[1];
      return opened ? { end: start + 1, blocks: [], state: opened } : scanTags(lines, start, "");
    }
    const unit = scanCode(lines, start, element);
    // The end tag counts wherever it stands, even in a comment.
    const closing = lines.slice(start, unit.end).findIndex((line) => line.includes(`</${element}`));
    return closing < 0 ? unit : { end: start + closing + 1, blocks: [], state: "", reach: unit.end + 1 };
  };
}
