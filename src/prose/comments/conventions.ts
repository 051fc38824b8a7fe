// What a language's own documentation tool adds to the rules for all comments.
import type { DecidingRule } from "../running/rule";
import { type Docstrings, elixir, julia, lisp, python } from "./docstrings";
import type { Example } from "./examples";
import { LUA_TAG_HEADS } from "./lua-tags";
import type { TagLine } from "./tags";

export interface Conventions {
  docstrings?: Docstrings;
  /** If a line matches, what is above the first is output and no code. */
  codeStarts?: RegExp;
  /** Whether any indent makes a line code. */
  indentIsCode?: boolean;
  /** Whether a comment is code even if each of its lines has a tab after the token. */
  tabIsCode?: boolean;
  /** A comment token that text may follow with no space, if it is not `///` or `//!`. */
  tight?: string;
  /** Text that keeps its line. */
  kept?: RegExp;
  /** A mark before the first word of a paragraph. */
  mark?: RegExp;
  /** A heading under which indented text is prose. */
  section?: RegExp;
  examples?: Example[];
  /** Markup that ends with its line. A global pattern. */
  spans?: RegExp;
  /** A word that means something at the start of a line. */
  unsafeStart?: RegExp;
  /** Its own doc tags, in place of the usual ones, and the indent of their later lines. */
  tags?: {
    heads: DecidingRule<TagLine, number>[];
    hang: string;
    /** Tags whose text may stand above them. So a line under one, if not indented, is about the next. */
    describedAbove: RegExp;
  };
  /** What holds instead, from a comment's first doc tag on. */
  afterTag?: Pick<Conventions, "kept" | "unsafeStart">;
}

export const PHPDOC: Conventions = { codeStarts: /<\?/ };
export const PYDOC: Conventions = { docstrings: python };
export const EXDOC: Conventions = { docstrings: elixir };
export const JULIADOC: Conventions = { docstrings: julia };

export const ROXYGEN: Conventions = { tight: "#'" };
/** A `help` target prints the lines that name a target. A tab starts a recipe. */
export const MAKE_HELP: Conventions = { kept: /^[a-z][\w%./-]* ?: /, tabIsCode: true };

export const LISPDOC: Conventions = {
  docstrings: lisp,
  // Emacs reads a docstring's last line `(fn ARGS)` as the signature.
  kept: /^\\?\((?:fn|lambda|setq|defun|add-hook)\b|^\S+\.el ends here/,
  spans: /`[^\s`'][^`'\n]{0,60}'/g,
};

export const GODOC: Conventions = {
  tabIsCode: true,
  indentIsCode: true,
  // `go test` compares these lines with what the example prints.
  examples: [{ opens: /^(?:unordered )?output:/i }],
  kept: /^want ["`]|^import "/,
};

export const LUADOC: Conventions = {
  tight: "---",
  // The language server shows a deeper indent as code.
  tags: { heads: LUA_TAG_HEADS, hang: "  ", describedAbove: /^@field / },
  // It adds what follows a bar to the type in the tag above.
  afterTag: { kept: /^\|/, unsafeStart: /^\|/ },
  examples: [{ opens: /(?:^|\s)>[a-z]*$/, closes: /^</, closerBelongs: true }],
};

export const RDOC: Conventions = {
  indentIsCode: true,
  kept: /^\S.{0,40}::(?: |$)|^\[[^\]]+\](?: |$)|^(?:--|\+\+)$/,
  spans: /<(tt|code|em|b|i)>[^<\n]*<\/\1>|\{[^{}\n]+\}\[/g,
};

const HELP_KEYWORD = /^\s*\.[A-Z][A-Za-z]+(?: +\S+)?\s*$/;

export const POWERSHELL_HELP: Conventions = {
  section: HELP_KEYWORD,
  examples: [{ opens: /^\s*\.(?:EXAMPLE|LINK|INPUTS|OUTPUTS)\s*$/i, closes: HELP_KEYWORD }],
};

export const HADDOCK: Conventions = {
  mark: /^[|^] ?(?=\S)/,
  // Examples, named chunks, headings of the export list, and the fields of a module's header.
  kept: /^(?:[|^] ?)?(?:>|\$\w|\*+ [^.]*$|@[^@]*@\s*$|(?:Module|Description|License|Maintainer|Stability|Portability) *:)/,
  examples: [
    { opens: /^\s*(?:\| )?@\s*$/, closes: /^\s*@\s*$/, closerBelongs: true },
    { opens: /^\s*(?:\| )?>>> /, closes: /^\s*$/ },
    { opens: /^\s*>/, closes: /^(?!\s*>)/ },
  ],
  spans: /@[^@\n]{1,60}@|(?<!\S)\/[^/\n]{1,60}\/|__[^_\n]{1,60}__|<[a-z]+:[^>\n]{1,200}>/g,
  unsafeStart: /^[\^$[]/,
};

export const ODOC: Conventions = {
  examples: [{ opens: /\{(?:\[|v\s*$)/, closes: /\]\}|v\}/, closerBelongs: true }],
  kept: /^\{\d/,
};
