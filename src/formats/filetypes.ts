// What a file is: the one answer for the editor and the command line.
import { escapeRegExp, type Lines } from "../text/lines";
import { FORMATS, isDocument, PLAIN_TEXT } from ".";

/** Files named like text whose lines are data. */
const NOT_PROSE: Record<string, string> = {
  requirements:
    "requirements*.txt *requirements.txt constraints*.txt *constraints.txt requirements/*.txt requires/*.txt",
  cmake: "CMakeLists.txt",
  cmakecache: "CMakeCache.txt",
  meson: "meson_options.txt",
  robots: "robots.txt",
  conf: `ads.txt app-ads.txt apt.txt cmdline.txt compile_flags.txt conanfile.txt config.txt entry_points.txt humans.txt
    packages.txt requires.txt runtime.txt security.txt SOURCES.txt top_level.txt *wordlist*.txt *SUMS.txt *sums.txt`,
};
const HELP = "help";
const INTERPRETERS: Record<string, string> = {
  bash: "sh",
  dash: "sh",
  ash: "sh",
  ksh: "sh",
  node: "javascript",
  nodejs: "javascript",
  deno: "javascript",
  bun: "javascript",
  pwsh: "ps1",
  Rscript: "r",
  gawk: "awk",
  escript: "erlang",
  guile: "scheme",
  sbcl: "lisp",
  runghc: "haskell",
  runhaskell: "haskell",
  luajit: "lua",
};
const SHEBANG = /^#!\s*\S*?(?:\/env\s+(?:-\S+\s+)*)?([a-zA-Z]+)[\d.]*(?:\s|$)/;
const MODELINE = /(?:^|\s)(?:vim?|ex):(?:.{0,200}[\s:])?(?:ft|filetype)=([a-z]+)/;
const MODELINES = 5;
/** A help file opens with its own name as a tag. */
const HELP_TITLE = /^\*[^\s*]+\.txt\*/;

interface Tables {
  names: [RegExp, string][];
  extensions: Map<string, string>;
}

let tables: Tables | undefined;

function buildTables(): Tables {
  const built: Tables = { names: [], extensions: new Map() };
  for (const [filetype, list] of [NOT_PROSE, ...FORMATS.map(({ files }) => files)].flatMap(Object.entries<string>)) {
    const names: string[] = [];
    for (const pattern of list.match(/\S+/g) ?? []) {
      if (/^\*\.[^.*]+$/.test(pattern)) built.extensions.set(pattern.slice(2).toLowerCase(), filetype);
      else names.push(escapeRegExp(pattern).replaceAll("\\*", "[^/]*"));
    }
    if (names.length > 0) built.names.push([new RegExp(`(?:^|/)(?:${names.join("|")})$`), filetype]);
  }
  return built;
}

function byName(path: string): string | undefined {
  tables ??= buildTables();
  const tail = path.split(/[\\/]/).slice(-2).join("/");
  const extension = /\.([^./]+)$/.exec(tail)?.[1]?.toLowerCase() ?? "";
  return tables.names.find(([pattern]) => pattern.test(tail))?.[1] ?? tables.extensions.get(extension);
}

function byModeline(lines: Lines): string | undefined {
  for (const line of [...lines.slice(0, MODELINES), ...lines.slice(-MODELINES)]) {
    const named = MODELINE.exec(line.slice(0, 500))?.[1];
    if (named) return named;
  }
  return undefined;
}

/** The filetype that a file's name and text tell, in Neovim's terms. It need not be one that we can read. */
export function filetypeOf(path: string, lines: Lines = []): string | undefined {
  const named = byName(path);
  // A document may well quote a modeline, so one counts only where the name says little.
  if (named && named !== PLAIN_TEXT) return named;
  const first = lines[0]?.slice(0, 500) ?? "";
  const interpreter = SHEBANG.exec(first)?.[1];
  const shown = HELP_TITLE.test(first) ? HELP : interpreter && (INTERPRETERS[interpreter] ?? interpreter);
  const claimed = (): string | undefined => FORMATS.map(({ claims }) => claims?.(path, lines)).find(Boolean);
  return byModeline(lines) ?? shown ?? named ?? claimed();
}

/** What Neovim says of a file that it does not know. */
const LAST_GUESSES = ["", "conf"];

/** A buffer of any other filetype is no document, whatever its name and text. */
export function possibleDocuments(): string[] {
  return [...LAST_GUESSES, ...FORMATS.flatMap(({ files }) => Object.keys(files)).filter(isDocument)];
}

/** How to read a buffer. Its filetype holds, unless that is Neovim's last guess and we know better. */
export function settleFiletype(filetype: string, path: string, lines: Lines): { filetype: string; doubtful: boolean } {
  const guessed = LAST_GUESSES.includes(filetype) || (filetype === PLAIN_TEXT && path.endsWith(".txt"));
  const own = guessed && path !== "" ? filetypeOf(path, lines) : undefined;
  const settled = own && (filetype !== "conf" || isDocument(own)) ? own : filetype;
  return { filetype: settled, doubtful: settled === "" && path !== "" };
}
