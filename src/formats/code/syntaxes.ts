// How each family of languages writes comments and strings. This is the first opinion; a grammar gives the second.

import {
  atom,
  type CodeSyntax,
  delimited,
  hashed,
  heredoc,
  long,
  PAIRS,
  quoted,
  raw,
  section,
  syntax,
  type TokenRule,
} from "../../prose/comments/token-rules";
import { escapeRegExp } from "../../text/lines";

export const STRINGS = [quoted('"'), quoted("'")];
export const CHARACTER = atom(/'(?:\\.[^']{0,8}|[^'\\]|[\ud800-\udbff].)'/);
export const TRIPLE = long('"""');
/** A slash that follows no value is no division. */
const OPENS_REGEX =
  /\/(?<=(?:^|[=(,:;!&|?{~[>]|\b(?:return|split|grep|if|elsif|unless|while|when|and|or|not|case|match|scan|g?sub))\s{0,80}\/)(?![*/])/;
const REGEX = atom(new RegExp(String.raw`${OPENS_REGEX.source}(?:\\.|\[(?:\\.|[^\]\\]){0,200}\]|[^/\\[]){1,999}\/`));
const LONG_REGEX: TokenRule = { ...raw(OPENS_REGEX, "/"), escapes: true };
const NEVER = /(?!)/;

const SLASH_STAR: [string, string][] = [["/*", "*/"]];
export const cLike = (strings: TokenRule[], nested = false): CodeSyntax => syntax(["//"], SLASH_STAR, strings, nested);

export const C = cLike([
  raw(/\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/, (opener) => `)${opener[1]}"`),
  quoted('"'),
  CHARACTER,
]);
export const JAVASCRIPT = cLike([...STRINGS, long("`", { interpolation: "${" }), REGEX]);
/** It ends only at its exact word, of which any part may be quoted. */
const SHELL_HEREDOC: TokenRule = {
  kind: "string",
  open: /<<(-?)\s*(?![\d$=])((?:'[^']*'|"[^"]*"|[^\s;&|<>()'"`])+)/,
  until: ([, tabs, word = ""]) => ({
    line: new RegExp(`^${tabs && "\\t*"}${escapeRegExp(word.replace(/['"\\]/g, ""))}$`),
    included: true,
  }),
};
export const SHELL = hashed([
  atom(/\\.|\(\([^()]*\)\)|<<</),
  SHELL_HEREDOC,
  { ...raw(/\$'/, "'"), escapes: true },
  raw(/'/, "'"),
  long('"', { interpolation: "$(" }),
]);
export const PERL = syntax(
  ["#"],
  [],
  [
    section(/^=[a-z]\w*/, /^=cut/),
    section(/^__(?:END|DATA)__/, NEVER),
    section(/^format\b.*=\s*$/, /^\.\s*$/),
    atom(/\$[#'"`]|\\.|\w'(?=\w)/),
    heredoc(/<<~?(?:\s*["'`]|(?=[A-Za-z_]))([^"'`;,)\s]{1,100}(?: [^"';]{1,100}(?=["']))?)["'`]?/),
    atom(
      /(?<![$@%&\w>-])(?:s|tr|y)(?:\/(?:\\.|[^/\\])*\/(?:\\.|[^/\\])*\/|\|(?:\\.|[^|\\])*\|(?:\\.|[^|\\])*\||#[^#]*#[^#]*#|![^!]*![^!]*!)/,
    ),
    delimited(/(?<![$@%&\w>-])(?:q[qwrx]?|m|s|tr)(?:\s*[({[/]|[<|!#~'"@%^])/),
    long('"'),
    long("'"),
    REGEX,
    LONG_REGEX,
  ],
);
export const RUBY = syntax(
  ["#"],
  [],
  [
    { ...raw(/^=begin\b.*/, "=end"), kind: "comment" },
    section(/^__END__/, NEVER),
    atom(/\$['"`/]|:\/(?=[\s,)\]]|$)|(?<![\w)])\?['"#`/](?!\w)/),
    heredoc(/<<(?:[~-]["'`]?|["'`]|(?=[A-Z])|(?<=[=(,] ?<<))(\w+)["'`]?/),
    delimited(/%[qQwWiIrx][({[<|!/]|(?<![\w)\]] ?)%[({[]/),
    long('"', { interpolation: "#{" }),
    long("'"),
    REGEX,
    LONG_REGEX,
  ],
);
const longBracket = (opener: RegExpExecArray): string => `]${opener[1]}]`;
export const LUA: CodeSyntax = {
  line: ["--"],
  block: [["--[[", "]]"]],
  rules: [
    { ...raw(/--\[(=*)\[/, longBracket), kind: "comment" },
    raw(/\[(=*)\[/, longBracket),
    ...syntax(["--"], [], STRINGS).rules,
  ],
};
export const VIM: CodeSyntax = {
  line: ['"', "#"],
  block: [],
  rules: [
    // In Vim9 script, a line may start with a string.
    { kind: "comment", open: /(?:#|"(?![^"]*"\s*(?:[,\])]|\.\.|->|$)))(?<=^\s*.)/ },
    heredoc(/(?:=|^\s*(?:lua|py\w*|perl|ruby|tcl|mz\w*)\s*)<<\s*(?:(?:trim|eval)\s+)*(\w+)\s*$/),
    section(/^\s*(?:lua|py\w*|perl|ruby|tcl|mz\w*)\s*<<\s*(?:trim\s*)?$/, /^\s*\.$/),
    atom(/(?<!\\)"(?:\\.|[^"\\])*"|'[^']*'/),
  ],
};
export const YAML = hashed([
  section(/^(?:---\s+(?:\S+\s+)?)?[|>]/, /^(?:---|\.{3})/),
  {
    kind: "string",
    open: /^( *)(?:[^#\s].*?\s)?[|>][-+\d]{0,2}\s*(?:#.*)?$/,
    // An indicator on a line of its own may stand as deep as its text.
    until: ([line, indent = ""]) => ({
      line: new RegExp(`^ {0,${Math.max(0, indent.length - (/^ *[|>]/.test(line) ? 1 : 0))}}\\S`),
      included: false,
    }),
  },
  { ...raw(/(?<=(?:^|[:,[{-])\s{0,80})"/, '"'), escapes: true },
  raw(/(?<=(?:^|[:,[{-])\s{0,80})'/, "'"),
]);
const LISP_STRINGS = [atom(/#\\.|\\.|(?<=[\s(])\?\\?[^\s\w]/), long('"')];
export const PLAIN_LISP = syntax([";"], [], LISP_STRINGS);
export const LISP = syntax([";"], [["#|", "|#"]], [heredoc(/#<<(\S+)$/), ...LISP_STRINGS], true);
export const MARKUP = syntax(
  [],
  [["<!--", "-->"]],
  [raw(/<!\[CDATA\[/, "]]>"), raw(/<(script|style|pre|textarea)\b/, (tag) => `</${tag[1]}`)],
);

export const JAVA = cLike([TRIPLE, quoted('"'), CHARACTER]);
export const CSHARP = cLike([
  raw(/("{3,100})/, (opener) => opener[0]),
  // A doubled quote ends one of these and starts the next.
  raw(/@\$?"|(?<=")"/, '"'),
  quoted('"'),
  CHARACTER,
]);
export const KOTLIN = cLike([raw(/"""/, '"""'), ...STRINGS], true);
export const SCALA = cLike(
  [raw(/"""/, '"""'), raw(/(?<![^\s(])<([a-z]\w*)(?: [^<>]*)?(?<!\/)>/, (tag) => `</${tag[1]}>`), ...STRINGS],
  true,
);
export const SWIFT = cLike(
  [raw(/(#{1,100})("""|"|\/)/, ([, marks, quote]) => `${quote}${marks}`), TRIPLE, quoted('"')],
  true,
);
export const DART = cLike([raw(/\br("""|''')/, (opener) => opener[1] ?? ""), TRIPLE, long("'''"), ...STRINGS], true);
export const GROOVY = cLike([raw(/\$\//, "/$"), TRIPLE, long("'''"), ...STRINGS, REGEX]);
export const JSON_LIKE = cLike([atom(/url\([^)'"]*\)/), ...STRINGS]);
export const CSS = syntax([], SLASH_STAR, STRINGS);
export const RUST = cLike([raw(/\b[bc]?r(#*)"/, (opener) => `"${opener[1]}`), long('"'), CHARACTER], true);
export const GO = cLike([raw(/`/, "`"), quoted('"'), CHARACTER]);
export const ZIG = syntax(["//"], [], [atom(/\\\\.*/), quoted('"'), CHARACTER]);
export const GLEAM = syntax(["//"], [], [long('"')]);
export const SLASHED = cLike([TRIPLE, long('"'), long("`"), CHARACTER]);
export const PHP = syntax(["//", "#"], SLASH_STAR, [
  heredoc(/<<<\s*["']?(\w+)["']?/),
  raw(/\?>/, "<?"),
  long('"'),
  long("'"),
]);
export const PYTHON = syntax(["#"], [], [TRIPLE, long("'''"), ...STRINGS]);
export const TOML = syntax(["#"], [], [TRIPLE, raw(/'''/, "'''"), quoted('"'), quoted("'", { escapes: false })]);
export const R = syntax(
  ["#"],
  [],
  [raw(/\b[rR](["'])(-*)([({[])/, (at) => `${PAIRS[at[3] ?? ""]}${at[2]}${at[1]}`), long('"'), long("'"), quoted("`")],
);
export const SQL = syntax(["--"], SLASH_STAR, [
  raw(/\$\w*\$/, (opener) => opener[0]),
  raw(/\b[qQ]'(\S)/, ([, mark = ""]) => `${PAIRS[mark] ?? mark}'`),
  // Only some dialects have backslash escapes. In the others, no letter follows a closing quote.
  long("'", { escapes: /\\\\|\\'(?=\w)/ }),
  raw(/"/, '"'),
]);
export const HASKELL = syntax(["--"], [["{-", "-}"]], [TRIPLE, quoted('"'), CHARACTER], true);
export const JULIA = syntax(["#"], [["#=", "=#"]], [TRIPLE, long('"'), long("```"), long("`"), CHARACTER], true);
export const ELIXIR = syntax(
  ["#"],
  [],
  [
    TRIPLE,
    long("'''"),
    atom(/(?<!\w)\?\\?./),
    { ...delimited(/~[a-zA-Z][({[</|]/), nests: undefined },
    long('"', { interpolation: "#{" }),
    long("'"),
  ],
);
export const ERLANG = syntax(["%"], [], [atom(/\$\\?./), TRIPLE, long('"'), quoted("'")]);
export const NIX = syntax(["#"], SLASH_STAR, [
  { ...raw(/(?<![\w'])''/, "''"), escapes: /''['$\\]/ },
  long('"', { interpolation: "${" }),
]);
export const POWERSHELL = syntax(
  ["#"],
  [["<#", "#>"]],
  [section(/@"\s*$/, /^"@/), section(/@'\s*$/, /^'@/), atom(/`./), long('"', { escapes: /`./ }), raw(/'/, "'")],
);
export const HCL = syntax(["#", "//"], SLASH_STAR, [heredoc(/<<-?(\w+)/), quoted('"')]);
export const JSONNET = syntax(["//", "#"], SLASH_STAR, [long("|||"), long('"'), long("'")]);
export const CMAKE = syntax(
  ["#"],
  [],
  [{ ...raw(/#\[(=*)\[/, longBracket), kind: "comment" }, raw(/\[(=*)\[/, longBracket), atom(/\\./), long('"')],
);
export const MAKE = hashed([section(/^(?:(?:override|export) +)*define\b/, /^\s*endef\b/)]);
export const DOCKERFILE = hashed([atom(/<<</), SHELL_HEREDOC]);
export const COFFEE = syntax(
  ["#"],
  [],
  [{ ...raw(/(?<![^\s])###(?!#)/, "###"), kind: "comment" }, TRIPLE, long("'''"), long('"'), long("'")],
);
export const NIM = syntax(["#"], [["#[", "]#"]], [TRIPLE, quoted('"'), CHARACTER], true);
/** A `#` language whose strings may hold line ends. */
export const SCRIPT = hashed([atom(/\\./), long('"'), long("'")]);
export const SETTINGS = hashed([]);
export const INI = syntax([";", "#"], [], []);
export const OCAML = syntax([], [["(*", "*)"]], [raw(/\{(\w*)\|/, (at) => `|${at[1]}}`), long('"'), CHARACTER], true);
export const FSHARP = syntax(["//"], [["(*", "*)"]], [TRIPLE, long('"'), CHARACTER]);
export const PASCAL = syntax(
  ["//"],
  [
    ["{", "}"],
    ["(*", "*)"],
  ],
  [quoted("'", { escapes: false })],
);
export const DASHED = syntax(["--"], [], [quoted('"', { escapes: false }), CHARACTER]);
export const BASIC = syntax(["'"], [], [quoted('"', { escapes: false })]);
export const FORTRAN: CodeSyntax = {
  line: ["!", "C", "c", "*"],
  block: [],
  rules: [
    // Fixed form marks a comment in the first column. In free form, that may be a variable.
    { kind: "comment", open: /^[Cc*](?=\s|$)(?!\s*[=(])/ },
    ...syntax(["!"], [], [quoted('"', { escapes: false }), quoted("'", { escapes: false })]).rules,
  ],
};
