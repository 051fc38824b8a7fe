// How each programming language writes comments and strings.
import { type CommentTokens, commentstringTokens } from "../../syntax/comments";
import { escapeRegExp } from "../../text/lines";

export interface TokenRule {
  kind: "comment" | "string";
  /** Holds no backreference: all of a language's openers are joined into one pattern. */
  open: RegExp;
  /** Without a closer, a comment runs to the end of the line, and a string is just what `open` matched. */
  close?: string | ((opener: RegExpExecArray) => string);
  escapes?: boolean;
  multiline?: boolean;
  /** What opens a further level, which needs its own closer. */
  nests?: string | ((opener: RegExpExecArray) => string | undefined);
  /** What opens code inside the string, up to the matching bracket. */
  interpolation?: string;
  /** For text that starts on the next line, such as a here-document: a test for the line that follows or ends it. */
  until?: (opener: RegExpExecArray) => { line: RegExp; included: boolean };
}

export interface CodeSyntax extends CommentTokens {
  rules: TokenRule[];
  docstrings?: boolean;
}

const quoted = (mark: string, more: Partial<TokenRule> = {}): TokenRule => ({
  kind: "string",
  open: new RegExp(escapeRegExp(mark)),
  close: mark,
  escapes: true,
  ...more,
});
const long = (mark: string, more: Partial<TokenRule> = {}): TokenRule => quoted(mark, { multiline: true, ...more });
const raw = (open: RegExp, close: TokenRule["close"]): TokenRule => ({ kind: "string", open, close, multiline: true });
const atom = (open: RegExp): TokenRule => ({ kind: "string", open });
const section = (open: RegExp, last: RegExp): TokenRule => ({
  kind: "string",
  open,
  until: () => ({ line: last, included: true }),
});
const heredoc = (open: RegExp): TokenRule => ({
  kind: "string",
  open,
  until: (opener) => ({ line: new RegExp(`^\\s*${escapeRegExp(opener[1] ?? "")}[;,)]*\\s*$`), included: true }),
});

const PAIRS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">" };
/** A string whose delimiter, the opener's last character, the writer chooses. */
const delimited = (open: RegExp): TokenRule => ({
  ...raw(open, (opener) => PAIRS[opener[0].slice(-1)] ?? opener[0].slice(-1)),
  escapes: true,
  nests: (opener) => (opener[0].slice(-1) in PAIRS ? opener[0].slice(-1) : undefined),
});

const STRINGS = [quoted('"'), quoted("'")];
const CHARACTER = atom(/'(?:\\.[^']{0,8}|[^'\\]|[\ud800-\udbff].)'/);
const TRIPLE = long('"""');
const REGEX = atom(
  /\/(?<=(?:^|[=(,:;!&|?{~[>]|\b(?:return|split|grep|if|unless|when|and|or|not|case))\s{0,80}\/)(?![*/])(?:\\.|\[(?:\\.|[^\]\\]){0,200}\]|[^/\\[]){1,999}\//,
);
const NEVER = /(?!)/;

function syntax(line: string[], block: [string, string][], strings: TokenRule[], nested = false): CodeSyntax {
  const blocks = block.map(([open, close]): TokenRule => {
    return {
      kind: "comment",
      open: new RegExp(escapeRegExp(open)),
      close,
      multiline: true,
      nests: nested ? open : undefined,
    };
  });
  const lines = line.map((token): TokenRule => ({ kind: "comment", open: new RegExp(escapeRegExp(token)) }));
  return { line, block, rules: [...blocks, ...strings, ...lines] };
}

/** A language whose `#` starts a comment only at the start of a word. */
function hashed(strings: TokenRule[]): CodeSyntax {
  return { line: ["#"], block: [], rules: [...strings, { kind: "comment", open: /(?<![^\s;])#/ }] };
}

const SLASH_STAR: [string, string][] = [["/*", "*/"]];
const cLike = (strings: TokenRule[], nested = false): CodeSyntax => syntax(["//"], SLASH_STAR, strings, nested);

const C = cLike([raw(/\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/, (opener) => `)${opener[1]}"`), quoted('"'), CHARACTER]);
const JAVASCRIPT = cLike([...STRINGS, long("`", { interpolation: "${" }), REGEX]);
const SHELL = hashed([
  atom(/\\.|\$\(\([^()]*\)\)|<<</),
  heredoc(/<<-?\s*\\?["']?([A-Za-z_][\w.-]*|!)["']?/),
  { ...raw(/\$'/, "'"), escapes: true },
  raw(/'/, "'"),
  long('"', { interpolation: "$(" }),
]);
const PERL = syntax(
  ["#"],
  [],
  [
    section(/^=[a-z]\w*/, /^=cut/),
    section(/^__(?:END|DATA)__/, NEVER),
    section(/^format\b.*=\s*$/, /^\.\s*$/),
    atom(/\$[#'"`]|\\.|\w'(?=\w)/),
    heredoc(/<<~?(?:\s*["'`]|(?=[A-Za-z_]))([^"'`;,)\s]+(?: [^"';]+(?=["']))?)["'`]?/),
    atom(
      /(?<![$@%&\w>-])(?:s|tr|y)(?:\/(?:\\.|[^/\\])*\/(?:\\.|[^/\\])*\/|\|(?:\\.|[^|\\])*\|(?:\\.|[^|\\])*\||#[^#]*#[^#]*#|![^!]*![^!]*!)/,
    ),
    delimited(/(?<![$@%&\w>-])(?:q[qwrx]?|m|s|tr)(?:\s*[({[/]|[<|!#~'"@%^])/),
    long('"'),
    long("'"),
    REGEX,
  ],
);
const RUBY = syntax(
  ["#"],
  [],
  [
    section(/^=begin/, /^=end/),
    section(/^__END__/, NEVER),
    atom(/\$['"`]|(?<![\w)])\?['"#`](?!\w)/),
    heredoc(/<<(?:[~-]["'`]?|["'`]|(?=[A-Z]))(\w+)["'`]?/),
    delimited(/%[qQwWiIrx][({[<|!/]|(?<![\w)\]] ?)%[({[]/),
    long('"', { interpolation: "#{" }),
    long("'"),
    REGEX,
  ],
);
const longBracket = (opener: RegExpExecArray): string => `]${opener[1]}]`;
const LUA: CodeSyntax = {
  line: ["--"],
  block: [["--[[", "]]"]],
  rules: [
    { ...raw(/--\[(=*)\[/, longBracket), kind: "comment" },
    raw(/\[(=*)\[/, longBracket),
    ...syntax(["--"], [], STRINGS).rules,
  ],
};
const VIM: CodeSyntax = {
  line: ['"', "#"],
  block: [],
  rules: [
    { kind: "comment", open: /["#](?<=^\s*.)/ },
    heredoc(/(?:=|^\s*(?:lua|py\w*|perl|ruby|tcl|mz\w*)\s*)<<\s*(?:(?:trim|eval)\s+)*(\w+)\s*$/),
    atom(/"(?:\\.|[^"\\])*"|'[^']*'/),
  ],
};
const YAML = hashed([
  {
    kind: "string",
    open: /^( *)(?:[^#\s].*?\s)?[|>][-+\d]{0,2}\s*(?:#.*)?$/,
    until: (opener) => ({ line: new RegExp(`^ {0,${opener[1]?.length ?? 0}}\\S`), included: false }),
  },
  { ...raw(/(?<=(?:^|[:,[{-])\s{0,80})"/, '"'), escapes: true },
  raw(/(?<=(?:^|[:,[{-])\s{0,80})'/, "'"),
]);
const LISP = syntax([";"], [["#|", "|#"]], [atom(/#\\.|\\.|(?<=[\s(])\?\\?[^\s\w]/), long('"')], true);
const MARKUP = syntax(
  [],
  [["<!--", "-->"]],
  [raw(/<!\[CDATA\[/, "]]>"), raw(/<(script|style|pre|textarea)\b/, (tag) => `</${tag[1]}`)],
);

const FAMILIES: [string, CodeSyntax][] = [
  ["c cpp objc objcpp cuda arduino glsl proto", C],
  ["java cs", cLike([TRIPLE, raw(/@\$?"/, '"'), quoted('"'), CHARACTER])],
  ["kotlin scala swift dart groovy", cLike([TRIPLE, long("'''"), ...STRINGS], true)],
  ["javascript javascriptreact typescript typescriptreact", JAVASCRIPT],
  ["json jsonc json5 scss less", cLike([atom(/url\([^)'"]*\)/), ...STRINGS])],
  ["css", syntax([], SLASH_STAR, STRINGS)],
  ["rust", cLike([raw(/\b[bc]?r(#*)"/, (opener) => `"${opener[1]}`), long('"'), CHARACTER], true)],
  ["go", cLike([raw(/`/, "`"), quoted('"'), CHARACTER])],
  ["php", syntax(["//", "#"], SLASH_STAR, [heredoc(/<<<\s*["']?(\w+)["']?/), raw(/\?>/, "<?"), long('"'), long("'")])],
  ["python pyrex bzl starlark", { ...syntax(["#"], [], [TRIPLE, long("'''"), ...STRINGS]), docstrings: true }],
  ["toml", syntax(["#"], [], [TRIPLE, raw(/'''/, "'''"), quoted('"'), quoted("'", { escapes: false })])],
  ["lua", LUA],
  ["sh bash zsh ksh", SHELL],
  ["perl", PERL],
  ["ruby", RUBY],
  [
    "r",
    syntax(
      ["#"],
      [],
      [
        raw(/\b[rR](["'])(-*)([({[])/, (at) => `${PAIRS[at[3] ?? ""]}${at[2]}${at[1]}`),
        long('"'),
        long("'"),
        quoted("`"),
      ],
    ),
  ],
  [
    "sql mysql plsql pgsql",
    syntax(["--"], SLASH_STAR, [raw(/\$\w*\$/, (opener) => opener[0]), raw(/'/, "'"), raw(/"/, '"')]),
  ],
  ["lisp elisp scheme racket clojure fennel", LISP],
  ["haskell elm", syntax(["--"], [["{-", "-}"]], [quoted('"'), CHARACTER], true)],
  ["vim", VIM],
  ["yaml", YAML],
  ["html xml xhtml svg xslt docbk", MARKUP],
];

const KNOWN = new Map(FAMILIES.flatMap(([names, family]) => names.split(" ").map((name) => [name, family] as const)));

/** What Neovim sets 'comments' to when no filetype says otherwise; it tells nothing about the language. */
const STOCK_COMMENTS = /^s1:\/\*,mb:\*,ex:\*\/,:\/\/,b:#,:%,:XCOMM,n:>,fb:-/;

/** The comment syntax that 'comments' and 'commentstring' describe. */
export function syntaxFromOptions(comments: string, commentstring: string): CodeSyntax {
  const { line, block } = commentstringTokens(commentstring);
  let opener = "";
  for (const part of STOCK_COMMENTS.test(comments) ? [] : comments.split(/(?<!\\),/)) {
    const flags = part.slice(0, part.indexOf(":"));
    const token = part
      .slice(flags.length + 1)
      .replace(/\\(.)/g, "$1")
      .trim();
    if (token === "" || /[fmO]/.test(flags) || token === ">") continue;
    if (flags.includes("s")) opener = token;
    else if (!flags.includes("e")) line.push(token);
    else if (opener && !/\s/.test(opener)) block.push([opener, token]);
  }
  const strings = [TRIPLE, heredoc(/<<[-~]?["']?([A-Z_]{2,})["']?/), atom(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/)];
  const isQuote = (token: string): boolean => /^["']/.test(token);
  return syntax([...new Set(line)], block, line.some(isQuote) ? [] : strings);
}

export function knownSyntax(filetype: string): CodeSyntax | undefined {
  return KNOWN.get(filetype);
}
