// Code in braces, in and between tags, as in JSX, Svelte and MDX.
import { matchAt } from "../../text/passage";

const STRING = String.raw`(?<!\\)"(?:\\.|[^"\\\n])*"|(?<![\w\\])'(?:\\.|[^'\\\n])*'|\x60(?:\\.|[^\x60\\]){0,5000}\x60`;
const COMMENT = String.raw`(?<=[\s{])\/\/.*|\/\*[^]{0,2000}?\*\/`;
const IN_CODE = new RegExp(`[{}]|${STRING}|${COMMENT}`, "g");
const IN_TAG = new RegExp(String.raw`\s+|[\p{L}\p{N}_$:.@#|=-]+|"[^"]{0,2000}"|'[^']{0,2000}'|${COMMENT}`, "uy");
const TYPE_ARGUMENTS = /<(?:[^<>\n]|<[^<>\n]*>){1,200}>/y;
const TAG_END = /\/?>/y;

/** Takes the `<` out of the strings and comments of such code, except where it holds the offset `at`. */
export function withoutQuotedTags(text: string, at: number): string {
  return text.replace(/\{[^{}]*\}/g, (code, start: number) =>
    start < at && at < start + code.length ? code : code.replace(IN_CODE, (token) => token.replaceAll("<", " ")),
  );
}

/** Gives the function that finds, from the end of a tag's name, the end of the tag. */
export function tagEndFinder(text: string): (from: number) => number | undefined {
  // Every brace that a search passes is noted, so that many unclosed ones cost one search.
  const ends = new Map<number, number | undefined>();
  const afterBrace = (start: number): number | undefined => {
    const open: number[] = [];
    for (let token = ends.has(start) ? null : matchAt(IN_CODE, text, start); token; token = IN_CODE.exec(text)) {
      if (token[0] === "{") {
        open.push(token.index);
        ends.set(token.index, undefined);
      } else if (token[0] === "}") ends.set(open.pop() ?? start, token.index + 1);
      if (open.length === 0) break;
    }
    return ends.get(start);
  };
  return (from) => {
    let at: number | undefined = from + (matchAt(TYPE_ARGUMENTS, text, from)?.[0].length ?? 0);
    while (at !== undefined) {
      const end: string | undefined = matchAt(TAG_END, text, at)?.[0];
      if (end) return at + end.length;
      const part: string | undefined = matchAt(IN_TAG, text, at)?.[0];
      at = text[at] === "{" ? afterBrace(at) : part ? at + part.length : undefined;
    }
    return undefined;
  };
}
