// Code blocks and their kin, in each format.
import { type Context, indentStep, type Outcome } from "../context";
import { replaceLine, replaceLines } from "../text/edits";
import { commonIndent, indentOf, isBlank } from "../text/lines";
import { refuse } from "../text/refusal";
import { longestRun } from "./emphasise";

const ORG_KINDS = /^(?:src|quote|example|verse|center|comment|export)$/i;
export const ORG_ESCAPED_KINDS = /^(?:src|example|export|comment)$/i;

export function escapeOrgLine(line: string): string {
  return line.replace(/^[ \t]*(?=,*(?:\*|#\+))/, "$&,");
}

export function unescapeOrgLine(line: string): string {
  return line.replace(/^([ \t]*),(?=,*(?:\*|#\+))/, "$1");
}

export function indented(lines: readonly string[], indent: string, step: string): string[] {
  return lines.map((line) => (isBlank(line) ? line : indent + step + line.slice(indent.length)));
}

interface Enclosed {
  head: string[];
  body: string[];
  foot: string[];
}

function orgBlock(words: string[], lines: string[], indent: string): Enclosed {
  const [kind = "src", ...rest] = ORG_KINDS.test(words[0] ?? "") ? words : ["src", ...words];
  const escapes = ORG_ESCAPED_KINDS.test(kind);
  if (!escapes && lines.some((line) => /^\*+ /.test(line))) refuse(`a ${kind} block cannot hold a heading`);
  const head = [`${indent}#+begin_${[kind, ...rest].join(" ")}`];
  return { head, body: escapes ? lines.map(escapeOrgLine) : lines, foot: [`${indent}#+end_${kind}`] };
}

function enclose(context: Context, words: string[], lines: string[], indent: string): Enclosed {
  const { doc, range, settings } = context;
  const text = lines.join("\n");
  const language = words.join(" ");
  switch (doc.format.name) {
    case "org":
      return orgBlock(words, lines, indent);
    case "latex":
      if (text.includes("\\end{verbatim}")) refuse("the text holds \\end{verbatim}, which would end the block");
      return { head: [`${indent}\\begin{verbatim}`], body: lines, foot: [`${indent}\\end{verbatim}`] };
    case "rst": {
      const gap = (line: number): string[] => (isBlank(doc.lines[line]) ? [] : [""]);
      const body = isBlank(text) ? [`${indent}   `] : indented(lines, indent, "   ");
      return {
        head: [...gap(range.start - 1), `${indent}.. code-block:: ${language}`.trimEnd(), ""],
        body,
        foot: gap(range.end),
      };
    }
    case "xml":
      return {
        head: [`${indent}<pre>`],
        body: isBlank(text) ? [indent + indentStep(settings)] : lines,
        foot: [`${indent}</pre>`],
      };
    default: {
      const fence = indent + "`".repeat(Math.max(3, longestRun(text, "`") + 1));
      return { head: [fence + language], body: lines, foot: [fence] };
    }
  }
}

export function wrapBlock(context: Context, words: string[]): Outcome {
  const { doc, range } = context;
  const lines = doc.slice(range);
  const empty = lines.every(isBlank);
  const { head, body, foot } = enclose(context, words, lines, empty ? (lines[0] ?? "") : commonIndent(lines));
  const cursor = empty ? { line: range.start + head.length, column: body[0]?.length ?? 0 } : undefined;
  return { edits: [replaceLines(range, [...head, ...body, ...foot])], cursor };
}

/** Turns a line such as `<el` into an empty Org block. Any other line stays. */
export function expandTemplate({ doc, cursor, options }: Context): Outcome {
  const line = doc.line(cursor.line);
  const key = /^\s*<(\S+)$/.exec(line.slice(0, cursor.column))?.[1];
  if (doc.format.name !== "org" || key === undefined || !/^>?\s*$/.test(line.slice(cursor.column))) return {};
  const { templates } = options.org;
  if (!Object.hasOwn(templates, key)) refuse(`org.templates has no "${key}"`);
  const template = templates[key] ?? "";
  const indent = indentOf(line);
  const lines = [`#+begin_${template}`, "", `#+end_${template.split(" ")[0]}`].map((text) => indent + text);
  return { edits: [replaceLine(cursor.line, ...lines)], cursor: { line: cursor.line + 1, column: indent.length } };
}
