// Puts a format's emphasis around any text, so that the format still reads it as emphasis.

import type { FormatName } from "../formats/index";
import { AFTER_EMPHASIS, BEFORE_EMPHASIS } from "../formats/org/dialect";
import { leansOn } from "../syntax/emphasis";
import { endsInBackslash } from "../syntax/inline";
import { refuse } from "../text/refusal";

export const EMPHASES = ["bold", "italic", "code", "verbatim"] as const;
export type Emphasis = (typeof EMPHASES)[number];

/** `before` and `after` are the characters beside the text, or empty at a line's edge. */
type Writer = (kind: Emphasis, text: string, before: string, after: string) => string;

export const ZERO_WIDTH_SPACE = "\u200b";
export const RST_GLUE = "\\ ";

export function longestRun(text: string, char: string): number {
  return Array.from(text.matchAll(new RegExp(`[${char}]+`, "g"))).reduce(
    (most, [run]) => Math.max(most, run.length),
    0,
  );
}

const html: Writer = (kind, text) => {
  const tag = kind === "bold" ? "strong" : kind === "italic" ? "em" : "code";
  return `<${tag}>${text}</${tag}>`;
};

const markdown: Writer = (kind, text, before, after) => {
  if (kind === "code" || kind === "verbatim") {
    const ticks = "`".repeat(longestRun(text, "`") + 1);
    const pad = /^`|`$/.test(text) ? " " : "";
    return ticks + pad + text + pad + ticks;
  }
  const chars = [...text];
  const flanks = leansOn(before, chars[0] ?? "") && leansOn(after, chars.at(-1) ?? "") && !endsInBackslash(text);
  const marks = /[\p{L}\p{N}]/u.test(before + after) ? ["*"] : ["*", "_"];
  const mark = marks.find((char) => !(before + text + after).includes(char))?.repeat(kind === "bold" ? 2 : 1);
  // Where CommonMark would not see the marks, only a tag works.
  return flanks && mark ? mark + text + mark : html(kind, endsInBackslash(text) ? `${text}\\` : text, before, after);
};

const org: Writer = (kind, text, before, after) => {
  const closer = (mark: string): RegExp => new RegExp(`(?<=\\S)[${mark}](?!$)${AFTER_EMPHASIS}`, "g");
  const marks = { bold: ["*"], italic: ["/"], code: ["~", "="], verbatim: ["=", "~"] }[kind];
  const mark = marks.find((char) => !closer(char).test(text)) ?? marks[0] ?? "";
  const opens = new RegExp(`${BEFORE_EMPHASIS}$`).test(before);
  const closes = new RegExp(`^${AFTER_EMPHASIS}`).test(after);
  const inside = text.replace(closer(mark), ZERO_WIDTH_SPACE + mark);
  return (opens ? "" : ZERO_WIDTH_SPACE) + mark + inside + mark + (closes ? "" : ZERO_WIDTH_SPACE);
};

const rst: Writer = (kind, text, before, after) => {
  const stars = kind === "bold" ? "**" : "*";
  const code = /``|^`|`$/.test(text) ? `:literal:\`${text.replace(/[\\`]/g, "\\$&")}\`` : `\`\`${text}\`\``;
  const marked =
    kind === "bold" || kind === "italic"
      ? stars + text.replace(/\\.|\*|\\$/g, (part) => (part.length > 1 ? part : `\\${part}`)) + stars
      : code;
  return (
    (/^[\s\-:/'"<([{]?$/.test(before) ? "" : RST_GLUE) +
    marked +
    (/^[\s\-.,:;!?\\/'")\]}>]?$/.test(after) ? "" : RST_GLUE)
  );
};

const latex: Writer = (kind, text) => {
  if (kind !== "verbatim") return `\\${{ bold: "textbf", italic: "emph", code: "texttt" }[kind]}{${text}}`;
  const delimiter =
    [..."|!+=/:;\"'@"].find((char) => !text.includes(char)) ??
    refuse("the text holds every character that could delimit \\verb");
  return `\\verb${delimiter}${text}${delimiter}`;
};

const WRITERS: Record<FormatName, Writer> = { markdown, org, rst, latex, xml: html, plain: markdown, code: markdown };

export function emphasiser(format: FormatName): Writer {
  return WRITERS[format];
}
