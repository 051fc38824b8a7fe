// How far the arguments of a command or an environment reach.
import type { InlineScan } from "../../syntax/inline";
import { matchAt, type Span } from "../../text/passage";

/** From rows of names, the first for no braced argument, the next for one, and so on. */
function arities(...rows: string[]): ReadonlyMap<string, number> {
  return new Map(rows.flatMap((row, count) => (row.match(/\S+/g) ?? []).map((name) => [name, count] as const)));
}

export const COMMAND_ARITY = arities(
  "item par noindent centering newline hline LaTeX TeX left right",
  `emph textbf textit texttt textsc textsl textsf textrm textup textmd textnormal textsuperscript textsubscript text
   underline uline sout hl mbox fbox makebox framebox footnote marginpar enquote url caption title author part chapter
   section subsection subsubsection paragraph subparagraph mathbf mathit mathrm mathsf mathcal mathbb sqrt alert`,
  "textcolor colorbox href parbox raisebox scalebox rotatebox foreignlanguage hyperlink hypertarget",
  "fcolorbox resizebox multicolumn multirow",
);

export const ENVIRONMENT_ARITY = arities(
  `figure table itemize enumerate description proof theorem lemma corollary proposition definition remark example
   lstlisting Verbatim tikzpicture tcolorbox mdframed columns algorithm aligned`,
  `minipage tabular array longtable multicols subfigure column block alertblock exampleblock minted thebibliography
   otherlanguage spacing alignat letter`,
  "tabular* tabularx tabulary wrapfigure wraptable adjustwidth list CJK",
);

/** These take nothing, so a bracket after them is text. */
export const BARE_ENVIRONMENT =
  /^(?:center|flush(?:left|right)|quote|quotation|verse|abstract|verbatim|comment|equation|align|gather|multline|displaymath|math|cases|[pbv]?matrix|small|footnotesize|scriptsize|[lL]arge|sloppypar|framed)\*?$/;

/** What starts a group such as `{\bfseries …}`, which is no argument. */
export const FONT_GROUP = String.raw`\{\s*\\(?:bf|it|em|tt|sc|sl|sf|rm|(?:bf|md)series|(?:it|sc|sl|up)shape|(?:tt|sf|rm)family|tiny|small|(?:script|footnote|normal)size|[lL]arge|LARGE|[hH]uge)(?![a-zA-Z])`;

const FONT_GROUP_HERE = new RegExp(FONT_GROUP, "y");
const OVERLAY = /<[\d+.,|@ a-z-]*[\d+][\d+.,|@ a-z-]*>/y;
/** White space and comments, but no blank line. */
const GAP = /[ \t]*(?:(?:%.*)?\n[ \t]*)?/y;

const MAX_OPTIONAL = 2000;

/** Braces hide a bracket from an optional argument. */
function afterOptional(scan: InlineScan, start: number): number | undefined {
  const { text } = scan;
  const limit = text[start] === "[" && scan.next("]", start) >= 0 ? start + MAX_OPTIONAL : start;
  for (let at = start + 1; at < limit; ) {
    if (text[at] === "]") return at + 1;
    at = text[at] === "{" || text[at] === "[" ? (scan.afterBracket(at) ?? limit) : at + (text[at] === "\\" ? 2 : 1);
  }
  return undefined;
}

/** The bracketed and braced groups from `from` on. With no `count`, all that touch each other. */
export function argumentsAt(scan: InlineScan, from: number, count?: number): Span[] {
  const { text } = scan;
  const groups: Span[] = [];
  let at = from + (matchAt(OVERLAY, text.slice(from, from + 40), 0)?.[0].length ?? 0);
  if (at > from) groups.push({ start: from, end: at });
  for (let braced = 0; braced < Math.max(1, count ?? Infinity); ) {
    const start = at + (count ? (matchAt(GAP, text, at)?.[0].length ?? 0) : 0);
    const isBraced = text[start] === "{";
    if (isBraced && (count === 0 || (count === undefined && braced > 0 && matchAt(FONT_GROUP_HERE, text, start))))
      break;
    const end = isBraced ? scan.afterBracket(start) : afterOptional(scan, start);
    if (end === undefined) break;
    groups.push({ start, end });
    at = end;
    braced += Number(isBraced);
  }
  return groups;
}

export function isFontGroup(text: string, at: number): boolean {
  return matchAt(FONT_GROUP_HERE, text, at) !== null;
}
