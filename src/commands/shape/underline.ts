import type { Context, Outcome } from "../../core/context";
import { type Edit, replaceLines } from "../../text/edits";
import { indentOf, isBlank, trimBlanks } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { characters, displayWidth } from "../../text/width";
import { commentStyles, NO_COMMENT, readComment, writeComment } from "./comment-style";

const RULE = /^([^\p{L}\p{N}\s()[\]{}])\1*$/u;

/** Underlines each line of the range to its display width, replacing a rule that is already there. */
export function underline(context: Context): Outcome {
  const { doc, range, args, settings } = context;
  const [asked] = args.words;
  if (asked !== undefined && (characters(asked).length !== 1 || isBlank(asked) || displayWidth(asked) === 0)) {
    refuse(`the rule must be one character, not "${asked}"`);
  }
  const styles = doc.format.kind === "source" ? commentStyles(context) : [];
  const read = (at: number): { indent: string; text: string; style: typeof NO_COMMENT } => {
    const { text = doc.line(at), style = NO_COMMENT } = readComment(doc.line(at), styles) ?? {};
    return { indent: indentOf(doc.line(at)), text: trimBlanks(text), style };
  };
  const isFence = (at: number): boolean => doc.blocksAt(at).some((block) => block.kind === "literal" && block.fenced);
  const ruleAt = (at: number, title: number): string | undefined => {
    const { text, style } = read(at);
    const char =
      RULE.exec(text)?.[1] ?? (asked && text.length > 1 && text.replaceAll(asked, "") === "" ? asked : undefined);
    const isQuotes = doc.format.kind === "source" && style === NO_COMMENT && /["'`]/.test(text);
    return char && style.open === read(title).style.open && !isQuotes && !isFence(at) ? char : undefined;
  };
  const isTitle = (at: number): boolean => read(at).text !== "" && ruleAt(at, at) === undefined;
  const onRule = range.end === range.start + 1 && ruleAt(range.start, range.start) !== undefined;
  const start = onRule ? range.start + (range.start > 0 && isTitle(range.start - 1) ? -1 : 1) : range.start;
  const edits: Edit[] = [];
  for (let at = start; at < (onRule ? start + 1 : range.end); at++) {
    if (!isTitle(at)) continue;
    const { indent, text, style } = read(at);
    const old = ruleAt(at + 1, at);
    const hasOver =
      old !== undefined && at > (edits.at(-1)?.end ?? 0) && ruleAt(at - 1, at) === old && (at < 2 || !isTitle(at - 2));
    const char = asked ?? old ?? "=";
    const width = displayWidth(text, settings, displayWidth(indent, settings));
    const rule = indent + writeComment(char.repeat(Math.ceil(width / displayWidth(char, settings))), style);
    const lines = hasOver || args.flags.has("over") ? [rule, doc.line(at), rule] : [doc.line(at), rule];
    edits.push(replaceLines({ start: hasOver ? at - 1 : at, end: at + (old ? 2 : 1) }, lines));
  }
  return edits.length > 0 ? { edits } : refuse("there is no text here to underline");
}
