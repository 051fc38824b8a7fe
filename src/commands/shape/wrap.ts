import { type Context, indentStep, type Outcome } from "../../core/context";
import { EMPHASES, type Emphasis, type Wrapping } from "../../core/format";
import { FORMATS } from "../../formats";
import { regionText, replaceLines, replaceRegions } from "../../text/edits";
import { indented } from "../../text/indent";
import { commonIndent, escapeRegExp, isBlank, withoutBlankEdges } from "../../text/lines";
import { refuse } from "../../text/refusal";
import { wrapBlock } from "./blocks";
import { emphasize } from "./emphasize";
import { regionsOf } from "./regions";
import { spelledOut } from "./shorthand";

const NAMED = new Map(FORMATS.flatMap((format) => Object.entries(format.wraps ?? {})));

const WRAP_KINDS = [...NAMED.keys(), "with", "block", ...EMPHASES];

export function wrapperNames({ options }: Context): string[] {
  return [...WRAP_KINDS, ...Object.keys(options.wrap.pairs)];
}

function wrapInline(context: Context, before: string, after: string): Outcome {
  const { lines } = context.doc;
  return {
    edits: replaceRegions(
      lines,
      regionsOf(context).map((region) => ({ ...region, text: before + regionText(lines, region) + after })),
    ),
  };
}

/** Puts the two halves on lines of their own. */
function wrapLines({ doc, range, settings }: Context, { before, after, body, item }: Wrapping): Outcome {
  const kept = withoutBlankEdges(doc.lines, range);
  const empty = kept.start === kept.end;
  const lines = doc.slice(kept);
  const indent = empty ? doc.line(range.start) : commonIndent(lines);
  const step = body === "as-is" ? "" : indentStep(settings);
  const asItem = (line: string): string =>
    !item || isBlank(line) || new RegExp(`^\\s*${escapeRegExp(item)}\\b`).test(line)
      ? line
      : line.replace(/^\s*/, (lead) => `${lead}${item} `);
  const inner = empty ? [indent + step + (item ? `${item} ` : "")] : indented(lines.map(asItem), indent, step);
  const cursor = empty ? { line: range.start + 1, column: inner[0]?.length ?? 0 } : undefined;
  return { edits: [replaceLines(empty ? range : kept, [indent + before, ...inner, indent + after])], cursor };
}

/** The arguments, as they read and as they were typed. The user's own pairs win over a shorthand. */
function wordsOf(context: Context): { words: string[]; typed: string[] } {
  const { words, typedWords } = context.args;
  const typed = typedWords.map((word) => word.typed);
  const spelled = wrapperNames(context).includes(words[0] ?? "") ? undefined : spelledOut(typed);
  return { words: spelled ?? words, typed: spelled ?? typed };
}

export function wrap(context: Context): Outcome {
  const { doc, args, options, selection, range } = context;
  const { words, typed } = wordsOf(context);
  const [kind, name, second] = words;
  const takes = (count: number): void => {
    if (words.length > count + 1) refuse(`unexpected argument "${words[count + 1]}" after wrap ${kind}`);
  };
  if (kind === "block") return wrapBlock(context, typed.slice(1));
  const named = NAMED.get(kind ?? "")?.(name, typed.slice(2));
  if (named) {
    const { start, end } = withoutBlankEdges(doc.lines, range);
    const wholeLines = !selection && !args.flags.has("per-line");
    return wholeLines && named.body && !(named.hugsOneLine && end - start === 1)
      ? wrapLines(context, named)
      : wrapInline(context, named.item ? `${named.before}${named.item} ` : named.before, named.after);
  }
  if (kind === "with") {
    takes(2);
    return wrapInline(context, name ?? "", second ?? refuse("wrap with needs two words: BEFORE and AFTER"));
  }
  const known = wrapperNames(context);
  if (kind === undefined || !known.includes(kind))
    refuse(
      `${kind ? `unknown wrapper "${kind}"` : "wrap needs a wrapper"}; use ${known.join(", ")}, a bracket or a <tag>`,
    );
  takes(0);
  const own = options.wrap.pairs[kind];
  return own ? wrapInline(context, ...own) : emphasize(context, kind as Emphasis);
}
