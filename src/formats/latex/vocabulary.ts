// The LaTeX names that the scanner knows.

const names = (list: string): string[] => list.trim().split(/\s+/);

export const SECTIONS = names("part chapter section subsection subsubsection paragraph subparagraph");
export const LIST_ENVIRONMENTS = names(
  "itemize enumerate description compactitem compactenum compactdesc list trivlist",
);

/** Environments that hold prose. Any other may read its lines verbatim, so it is left alone. */
export const PROSE_ENVIRONMENTS: ReadonlySet<string> = new Set([
  ...LIST_ENVIRONMENTS,
  ...names(`document abstract quote quotation displayquote center flushleft flushright minipage multicols sloppypar
    samepage titlepage figure table wrapfigure subfigure frame block alertblock exampleblock columns column
    thebibliography appendix appendices acknowledgments acknowledgements acks keywords letter CJK otherlanguage
    proof theorem lemma corollary proposition conjecture claim definition remark remarks note notation example
    exercise problem solution question answer hint fact observation assumption axiom hypothesis case summary
    thm lem cor prop defn rem small footnotesize scriptsize large Large singlespace doublespace spacing landscape
    framed mdframed shaded tcolorbox adjustwidth enumerate* itemize* inparaenum frontmatter english german french spanish`),
]);

export const MATH_ENVIRONMENT =
  /^(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math|split)\*?$/;
export const TABLE_ENVIRONMENT = /^(?:tabular|longtable|tabbing|array|tblr)/;
export const VERBATIM_ENVIRONMENT = /verb|code|listing|minted|alltt|comment|filecontents/i;

/** Commands that define or configure. Their arguments are code, however many lines they take. */
export const DEFINITIONS = String.raw`\\(?:(?:re)?new[a-z]+|provide[a-z]+|(?:New|Renew|Provide|Declare|Define)[A-Za-z]+|[gex]?def|let|long|global|set(?:length|counter|[a-z]*font|list|keys|beamer[a-z]+)|addto[a-z]+|[a-z]+setup|[a-z]{2,}set|catcode|obeylines|obeyspaces|(?:Make|Delete|Undefine)ShortVerb|lstMakeShortInline|title|author|date|address|institute|usepackage|includegraphics|input|include|bibliography[a-z]*|addcontentsline|xymatrix|tikz|halign)(?<!\\(?:newline|newblock|subset|supset|emptyset|offset))(?![a-zA-Z])`;

/** Commands that lay out the page. Each starts a paragraph, and a line of nothing else keeps to itself. */
export const LAYOUT = String.raw`\\(?:label|maketitle|tableofcontents|listof[a-z]+|print[a-z]+|appendix|(?:front|main|back)matter|clear(?:double)?page|pagebreak|(?:small|med|big)(?:skip|break)|vspace|vskip|vfill|centering|ragged[a-z]+|noindent|par|hline|hrule|(?:this)?pagestyle|makeat[a-z]+|(?:begin|end)group|frametitle|framesubtitle|pause|if[a-zA-Z@]{2,}|else|fi|endinput|ExplSyntax[A-Za-z]+)(?![a-zA-Z])`;

export const HEADING = String.raw`\\(${SECTIONS.join("|")})(?![a-zA-Z])`;
const OPENS_PARAGRAPH = String.raw`\\(?:item|bibitem|caption|begin|end)(?![a-zA-Z])`;

/** What the scanner treats specially at the start of a line. */
export const STRUCTURAL = [DEFINITIONS, LAYOUT, HEADING, OPENS_PARAGRAPH].join("|");
