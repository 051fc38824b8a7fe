// Prose that another engine takes for code, because it pairs the page's fences in another way than CommonMark.
import type { Document } from "../../core/document";
import type { Paragraph } from "../../syntax/model";
import { firstIndex, type LineRange, overlaps } from "../../text/lines";
import { mergeSpans } from "../../text/passage";

interface Fence {
  line: number;
  /** The length of its indent and quote marks. */
  indent: number;
  marks: string;
  /** What follows the marks. */
  info: string;
}

const FENCE = /^([ \t>]*)(`{3,}|~{3,}|:{3,})/;

function fencesOf(doc: Document): Fence[] {
  return doc.linesMatching(FENCE).map((line) => {
    const text = doc.line(line);
    const [head = "", margin = "", marks = ""] = FENCE.exec(text) ?? [];
    return { line, indent: margin.length, marks, info: text.slice(head.length).trim() };
  });
}

const LANGUAGE = String.raw`[\w#.+-]*`;
const OPTIONS = String.raw`(?:(?:^|[ \t]+)(?:title|linenums|hl_lines)=(?:"[^"]*"|'[^']*'))*`;
/** What may follow a fence's marks, up to PyMdown 10.0 and since. With anything else, the line is text. */
const PYMDOWN_VERSIONS = [
  new RegExp(String.raw`^(?:\{[^}]*\}|${LANGUAGE}${OPTIONS})$`),
  new RegExp(String.raw`^(?:(?:[\w#.+-]+[ \t]+)?\{.*\}|${LANGUAGE}${OPTIONS})$`),
];

/** Options that show another engine, so that PyMdown does not read the page. */
export const OTHER_ENGINES = [
  { name: "mdBook and rustdoc", example: "rust,ignore", info: /^(?:\w*,|rust (?:ignore|no_run|should_panic)\b)/ },
  {
    name: "marked lines in Docusaurus and VitePress",
    example: "js {1,4-6}",
    info: /\{\d[\d, -]*\}|\bshowLineNumbers\b/,
  },
  {
    name: "Docusaurus's plugins",
    example: "bash npm2yarn",
    info: /\s(?:npm2yarn|live|reference|tab(?!=["']))(?![\w-])/,
  },
  { name: "VitePress", example: "ts [config.ts]", info: /^[\w-]*(?: ?\[.*\]|:\S)|\stwoslash\b/ },
  {
    name: "Hugo",
    example: "go {linenos=table}",
    info: /\{.{0,200}\b(?:linenos|linenostart|file|filename|copy|hl_lines=\[)/,
  },
  {
    name: "Nextra, Starlight and GitHub's docs",
    example: 'js filename="a.js"',
    info: /\s(?:(?:file|filename|ins|del|frame)=|copy\b)/,
  },
  { name: "MyST", example: "{code-block} python", info: /^\{[a-z][\w:-]*\}/ },
];

const MKDOCS_SIGN = /^\s*(?:(?:!!!|\?\?\?\+?) \w|=== "|-+8<-+|\/\/\/ \w)/;
/** A container, a shortcode, an import, or front matter for Docusaurus. */
const OTHER_SIGN = /^(?::::+ ?\w+(?:[ [].*)?$|\{\{[<%]|import .* from ["']|(?:id|sidebar_\w+): )/;

function mayBePymdown(doc: Document, refused: readonly Fence[]): boolean {
  // In code, `/// Sows` is a comment.
  const isCode = (line: number): boolean =>
    doc.blocksAt(line).some((block) => block.kind === "literal" && block.fenced);
  const shows = (sign: RegExp): boolean => !doc.linesMatching(sign).every(isCode);
  const isOthers = ({ info }: Fence): boolean => OTHER_ENGINES.some((engine) => engine.info.test(info));
  return shows(MKDOCS_SIGN) || !(refused.some(isOthers) || shows(OTHER_SIGN));
}

/** Once PyMdown has refused an opening fence, it takes the closing one to open a block. */
function pymdownBlocks(fences: readonly Fence[], accepts: RegExp): LineRange[] {
  const blocks: LineRange[] = [];
  let open: Fence | undefined;
  for (const fence of fences) {
    // A line left of the block's margin ends it unclosed, and then it is no block.
    if (open && fence.indent < open.indent) open = undefined;
    if (!open) open = accepts.test(fence.info) ? fence : undefined;
    else if (fence.marks === open.marks && fence.info === "" && fence.indent === open.indent) {
      blocks.push({ start: open.line, end: fence.line + 1 });
      open = undefined;
    }
  }
  return blocks;
}

function codeForPymdown(doc: Document, all: readonly Fence[]): LineRange[] {
  const fences = all.filter(({ marks }) => marks[0] !== ":");
  const opensCode = ({ line }: Fence): boolean =>
    doc.blocksAt(line).some((block) => block.kind === "literal" && block.role === "code" && block.start === line);
  const refused = fences.filter(({ info }) => !PYMDOWN_VERSIONS[0]?.test(info));
  if (refused.length === 0 || !mayBePymdown(doc, refused) || !refused.some(opensCode)) return [];
  return PYMDOWN_VERSIONS.flatMap((accepts) => pymdownBlocks(fences, accepts));
}

const DIRECTIVE = /^\{[a-z][\w:-]*\}/;
const DEEPEST = 32;

/** MyST ends a directive at the first `:::` that is long enough, even one meant for an inner one. The spare one opens code. */
function codeForMyst(doc: Document, fences: readonly Fence[]): LineRange[] {
  if (!fences.some(({ marks, info }) => marks[0] === ":" && DIRECTIVE.test(info))) return [];
  const blocks: LineRange[] = [];
  const open: Fence[] = [];
  const closeFrom = (depth: number, end: number): void => {
    for (const { marks, info, line } of open.splice(depth))
      if (marks[0] === ":" && !info) blocks.push({ start: line, end });
  };
  for (const fence of fences) {
    const closes = ({ marks, indent }: Fence): boolean => fence.marks.startsWith(marks) && fence.indent < indent + 4;
    const depth = fence.info === "" ? open.findIndex(closes) : -1;
    const inner = open.at(-1);
    if (depth >= 0) closeFrom(depth, fence.line);
    else if (!inner || (inner.marks[0] === ":" ? inner.info : DIRECTIVE.test(inner.info))) {
      if (open.length < DEEPEST) open.push(fence);
    }
  }
  closeFrom(0, doc.lines.length);
  return blocks;
}

function disputedLines(doc: Document): LineRange[] {
  const fences = fencesOf(doc);
  return mergeSpans([...codeForPymdown(doc, fences), ...codeForMyst(doc, fences)]);
}

/** The paragraph, unless it is code to some engine that may read the page. */
export function undisputed(doc: Document, paragraph: Paragraph): LineRange[] {
  const disputed = doc.cached(disputedLines);
  const next = disputed[firstIndex(disputed, ({ end }) => end > paragraph.start)];
  return next && overlaps(next, paragraph) ? [] : [paragraph];
}
