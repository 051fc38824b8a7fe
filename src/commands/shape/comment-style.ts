import type { Context } from "../../core/context";
import { commentstringTokens, leaderPattern } from "../../syntax/comments";
import { indentOf, trimBlanks, trimBlanksEnd } from "../../text/lines";
import { refuse } from "../../text/refusal";

/** What stands before and after the text of a one-line comment. Both are empty where there are no comments. */
export interface CommentStyle {
  open: string;
  close: string;
  /** The closer of the block comment that the line lies in. */
  within?: string;
}

export const NO_COMMENT: CommentStyle = { open: "", close: "" };

/** The ways to write a comment here; 'commentstring' comes first. */
export function commentStyles({ doc, settings }: Pick<Context, "doc" | "settings">): CommentStyle[] {
  return [commentstringTokens(settings.commentstring), doc.format.syntax].flatMap(({ line, block }) => [
    ...line.map((open) => ({ open, close: "" })),
    ...block.map(([open, close]) => ({ open, close })),
  ]);
}

/** If the whole line is a comment: its style, with the token as it is written there, and its text. */
export function readComment(
  line: string,
  styles: readonly CommentStyle[],
): { style: CommentStyle; text: string } | undefined {
  const body = trimBlanks(line);
  for (const { open, close } of styles.toSorted((a, b) => b.open.length - a.open.length)) {
    if (!body.startsWith(open)) continue;
    if (!close) {
      const leader = leaderPattern(open).exec(line)?.[0] ?? "";
      return {
        style: { open: leader.slice(indentOf(line).length), close },
        text: line.slice(leader.length).replace(/^ /, ""),
      };
    }
    if (body.indexOf(close, open.length) === body.length - close.length) {
      return { style: { open, close }, text: trimBlanksEnd(body.slice(open.length, -close.length)).replace(/^ /, "") };
    }
  }
  return undefined;
}

export function checkFits(text: string, style: CommentStyle): void {
  const close = style.close || style.within;
  if (close && text.includes(close)) refuse(`the text holds ${close}, which would end the comment`);
}

export function writeComment(text: string, style: CommentStyle): string {
  checkFits(text, style);
  return [style.open, text, style.close].filter((part) => part !== "").join(" ");
}
