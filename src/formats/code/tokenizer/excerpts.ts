// Most of a grammar tells one kind of code from another, and compiling that takes longer than all else in a first
// reflow. An excerpt has only the grammar's own rules for comments and strings, and for what may look like them.
// The build cuts it out; see scripts/excerpt.ts.

/**
 * The name of an entry in the grammar's repository; or those of its patterns that hold some text; or a pair of
 * brackets around the whole excerpt again.
 */
export type Part = string | { from: string; holding: string } | { brackets: [open: string, close: string] };

export interface Excerpt {
  /** What a file consists of. */
  parts: Part[];
  /** Entries that lead to the rest of the grammar. They lead to the whole excerpt instead. */
  code?: string[];
  /** Entries that are left out, such as the markup inside a comment. */
  dropped?: string[];
}

const TYPESCRIPT: Excerpt = {
  parts: [
    "directives",
    "shebang",
    "string",
    "regex",
    "comment",
    // A slash after `if (…)` opens a pattern, and after a value it divides.
    "if-statement",
    { from: "expression-operators", holding: "(/=)" },
    // The brace that ends `${…}` is the one that matches.
    { brackets: ["\\{", "}"] },
  ],
  code: ["expression", "statements"],
  dropped: ["docblock", "template-call", "type-arguments"],
};

const WITH_JSX: Excerpt = { ...TYPESCRIPT, parts: ["jsx", ...TYPESCRIPT.parts] };

/** By the grammar's scope name. */
export const EXCERPTS: Record<string, Excerpt> = {
  "source.ts": TYPESCRIPT,
  "source.tsx": WITH_JSX,
  "source.js": WITH_JSX,
  "source.js.jsx": WITH_JSX,
  "source.cpp": {
    parts: ["pragma_mark", "include", "diagnostic", "comments", "string_context", "number_literal"],
    dropped: ["emacs_file_banner"],
  },
  "source.rust": { parts: ["block-comments", "comments", "lifetimes", "strings"] },
  "source.go": { parts: ["comments", "raw_string_literals", "string_literals", "runes"] },
  "source.java": { parts: ["comments", "strings"] },
};

export const excerptName = (scopeName: string): string => `excerpt.${scopeName}`;

/** The grammars to ask in a grammar's place, the quickest first. C writes its comments and strings as C++ does. */
export function withExcerpt(scopeName: string): string[] {
  const source = scopeName === "source.c" ? "source.cpp" : scopeName;
  return source in EXCERPTS ? [excerptName(source), scopeName] : [scopeName];
}
