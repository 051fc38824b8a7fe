import type { Context, Outcome } from "../../core/context";
import type { Blocks, Enclosed, Wrapper } from "../../core/format";
import { namedPairs } from "../../prose/wrappers";
import { replaceLine } from "../../text/edits";
import { indentOf } from "../../text/lines";
import type { Passage } from "../../text/passage";
import { refuse } from "../../text/refusal";

const KINDS = ["src", "quote", "example", "verse", "center", "comment", "export"];
const BLOCK_EDGE = /#(?<=^[ \t]*#)\+(?:(begin)|end)_(\S+).*/gim;
export const ORG_ESCAPED_KINDS = /^(?:src|example|export|comment)$/i;

export function escapeOrgLine(line: string): string {
  return line.replace(/^[ \t]*(?=,*(?:\*|#\+))/, "$&,");
}

export function unescapeOrgLine(line: string): string {
  return line.replace(/^([ \t]*),(?=,*(?:\*|#\+))/, "$1");
}

function enclose(_: Context, words: string[], lines: string[], indent: string): Enclosed {
  const [kind = "src", ...rest] = KINDS.includes(words[0]?.toLowerCase() ?? "") ? words : ["src", ...words];
  const escapes = ORG_ESCAPED_KINDS.test(kind);
  if (!escapes && lines.some((line) => /^\*+ /.test(line))) refuse(`a ${kind} block cannot hold a heading`);
  const head = [`${indent}#+begin_${[kind, ...rest].join(" ")}`];
  return { head, body: escapes ? lines.map(escapeOrgLine) : lines, foot: [`${indent}#+end_${kind}`] };
}

/** Turns a line such as `<el` into an empty Org block. Any other line stays. */
function expand({ doc, cursor, options }: Context): Outcome {
  const line = doc.line(cursor.line);
  const key = /^\s*<(\S+)$/.exec(line.slice(0, cursor.column))?.[1];
  if (key === undefined || !/^>?\s*$/.test(line.slice(cursor.column))) return {};
  const { templates } = options.org;
  if (!Object.hasOwn(templates, key)) refuse(`org.templates has no "${key}"`);
  const template = templates[key] ?? "";
  const indent = indentOf(line);
  const lines = [`#+begin_${template}`, "", `#+end_${template.split(" ")[0]}`].map((text) => indent + text);
  return { edits: [replaceLine(cursor.line, ...lines)], cursor: { line: cursor.line + 1, column: indent.length } };
}

export const orgBlocks: Blocks = { enclose, expand, kinds: KINDS };

export function blockWrappers(_: Context, { text }: Passage): Wrapper[] {
  const edges = Array.from(text.matchAll(BLOCK_EDGE), ({ 0: whole, 1: begin, 2: name = "", index }) => ({
    start: index,
    end: index + whole.length,
    name: name.toLowerCase(),
    begins: begin !== undefined,
  }));
  return namedPairs(edges, (kind) => ({
    inside: ORG_ESCAPED_KINDS.test(kind) ? (lines) => lines.map(unescapeOrgLine) : undefined,
    verbatim: true,
  }));
}
