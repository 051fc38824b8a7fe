import { basename } from "node:path";

const EXTENSIONS: Record<string, string> = {
  markdown: "md markdown mdown mkd mdx rmd qmd",
  org: "org",
  tex: "tex ltx latex",
  noweb: "nw rnw",
  rst: "rst rest",
  text: "txt text",
  mail: "eml",
  c: "c h",
  cpp: "cc cpp cxx hh hpp hxx",
  java: "java",
  cs: "cs",
  kotlin: "kt kts",
  scala: "scala",
  swift: "swift",
  javascript: "js mjs cjs jsx",
  typescript: "ts mts cts tsx",
  css: "css",
  scss: "scss",
  rust: "rs",
  go: "go",
  php: "php",
  python: "py pyi",
  toml: "toml",
  lua: "lua",
  sh: "sh bash zsh",
  perl: "pl pm",
  ruby: "rb",
  r: "r",
  sql: "sql",
  lisp: "lisp el scm clj",
  haskell: "hs",
  vim: "vim",
  yaml: "yaml yml",
  html: "html htm",
  xml: "xml",
};
const INTERPRETERS: Record<string, string> = { bash: "sh", dash: "sh", zsh: "sh", node: "javascript" };

/** The filetype that Neovim would give the file, as far as its name and first line tell. */
export function filetypeOf(path: string, firstLine: string): string | undefined {
  const name = basename(path);
  if (/^(?:COMMIT_EDITMSG|MERGE_MSG|TAG_EDITMSG)$/.test(name)) return "gitcommit";
  const extension = /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  const known = Object.keys(EXTENSIONS).find((filetype) => EXTENSIONS[filetype]?.split(" ").includes(extension));
  const interpreter = /^#!\s*\S*?(?:\/env\s+(?:-\S+\s+)*)?([a-z]+)[\d.]*(?:\s|$)/.exec(firstLine)?.[1];
  if (known || interpreter) return known ?? INTERPRETERS[interpreter ?? ""] ?? interpreter;
  return /^(?:README|NEWS|NOTES|TODO|INSTALL|CONTRIBUTING|LICEN[CS]E|COPYING)$/i.test(name) ? "text" : undefined;
}
