// The programming languages that are known by name.

import type { Conventions } from "../../prose/comments/conventions";
import * as docs from "../../prose/comments/conventions";
import type { CodeSyntax } from "../../prose/comments/token-rules";
import type { Lines } from "../../text/lines";
import * as syntaxes from "./syntaxes";

/** The scope name of a TextMate grammar. Where one filetype covers two languages, the text tells which. */
export type Grammar = string | ((lines: Lines) => string | undefined);

export interface CodeLanguage {
  syntax: CodeSyntax;
  /** Without one, the language is read as a guess. */
  grammar?: Grammar;
  conventions: Conventions;
}

type LanguageSpec = [files: string, syntax: CodeSyntax, grammar?: Grammar, conventions?: Conventions];

const [COMMON_LISP, EMACS_LISP] = ["source.commonlisp", "source.emacs.lisp"];
const [FIXED_FORM, FREE_FORM] = ["source.fortran.fixed", "source.fortran.free"];

/** Only Common Lisp has these; Emacs Lisp writes a character as `?x`. */
const COMMON_LISP_MARK = /^\s*#\||#\\|^\(in-package\b/;
const lispGrammar: Grammar = (lines) => (lines.some((line) => COMMON_LISP_MARK.test(line)) ? COMMON_LISP : EMACS_LISP);

/** Fixed form keeps its first five columns for labels and comment marks. */
const CODE_IN_MARGIN = /^(?![Cc*!#]) {0,4}[A-Za-z]/;
const fortranGrammar: Grammar = (lines) => (lines.some((line) => CODE_IN_MARGIN.test(line)) ? FREE_FORM : FIXED_FORM);

const LEGACY_VIM = "source.viml";
/** No grammar knows the comments of Vim9 script. */
const vimGrammar: Grammar = (lines) => (lines.some((line) => line.startsWith("vim9s")) ? undefined : LEGACY_VIM);

/** By Neovim's name for the filetype, with the file names that Neovim gives it. */
const SOURCES: Record<string, LanguageSpec> = {
  c: ["*.c", syntaxes.C, "source.c"],
  cpp: ["*.h *.cc *.cpp *.cxx *.c++ *.hh *.hpp *.hxx *.ipp *.inl", syntaxes.C, "source.cpp"],
  objc: ["", syntaxes.C, "source.objc"],
  objcpp: ["", syntaxes.C, "source.objcpp"],
  cuda: ["*.cu *.cuh", syntaxes.C, "source.cpp"],
  arduino: ["*.ino", syntaxes.C, "source.cpp"],
  glsl: ["*.glsl *.vert *.frag", syntaxes.C, "source.c"],
  hlsl: ["*.hlsl", syntaxes.C, "source.hlsl"],
  wgsl: ["*.wgsl", syntaxes.C, "source.wgsl"],
  proto: ["*.proto", syntaxes.C, "source.proto"],
  java: ["*.java", syntaxes.JAVA, "source.java"],
  cs: ["*.cs *.csx", syntaxes.CSHARP, "source.cs"],
  kotlin: ["*.kt *.kts", syntaxes.KOTLIN, "source.kotlin"],
  scala: ["*.scala", syntaxes.SCALA, "source.scala"],
  sbt: ["*.sbt", syntaxes.SCALA, "source.scala"],
  swift: ["*.swift", syntaxes.SWIFT, "source.swift"],
  dart: ["*.dart", syntaxes.DART, "source.dart"],
  groovy: ["*.groovy *.gradle Jenkinsfile", syntaxes.GROOVY, "source.groovy"],
  javascript: ["*.js *.mjs *.cjs", syntaxes.JAVASCRIPT, "source.js"],
  javascriptreact: ["*.jsx", syntaxes.JAVASCRIPT, "source.js.jsx"],
  typescript: ["*.ts *.mts *.cts", syntaxes.JAVASCRIPT, "source.ts"],
  typescriptreact: ["*.tsx", syntaxes.JAVASCRIPT, "source.tsx"],
  coffee: ["*.coffee", syntaxes.COFFEE, "source.coffee"],
  json: ["*.json", syntaxes.JSON_LIKE, "source.json.comments"],
  jsonc: ["*.jsonc tsconfig*.json jsconfig*.json", syntaxes.JSON_LIKE, "source.json.comments"],
  json5: ["*.json5", syntaxes.JSON_LIKE, "source.json5"],
  jsonnet: ["*.jsonnet *.libsonnet", syntaxes.JSONNET, "source.jsonnet"],
  css: ["*.css", syntaxes.CSS, "source.css"],
  scss: ["*.scss", syntaxes.JSON_LIKE, "source.css.scss"],
  less: ["*.less", syntaxes.JSON_LIKE, "source.css.less"],
  rust: ["*.rs", syntaxes.RUST, "source.rust"],
  go: ["*.go", syntaxes.GO, "source.go", docs.GODOC],
  zig: ["*.zig", syntaxes.ZIG, "source.zig"],
  d: ["*.d", syntaxes.SLASHED, "source.d"],
  odin: ["*.odin", syntaxes.SLASHED, "source.odin"],
  vala: ["*.vala", syntaxes.SLASHED, "source.vala"],
  haxe: ["*.hx", syntaxes.JAVASCRIPT, "source.hx"],
  gleam: ["*.gleam", syntaxes.GLEAM, "source.gleam"],
  solidity: ["*.sol", syntaxes.JAVASCRIPT, "source.solidity"],
  prisma: ["*.prisma", syntaxes.SLASHED, "source.prisma"],
  verilog: ["", syntaxes.C, "source.verilog"],
  systemverilog: ["*.sv *.svh", syntaxes.C, "source.systemverilog"],
  vhdl: ["*.vhd *.vhdl", syntaxes.DASHED, "source.vhdl"],
  ada: ["*.adb *.ads", syntaxes.DASHED],
  php: ["*.php", syntaxes.PHP, "source.php", docs.PHPDOC],
  python: ["*.py *.pyi *.pyw SConstruct", syntaxes.PYTHON, "source.python", docs.PYDOC],
  pyrex: ["*.pyx *.pxd", syntaxes.PYTHON, "source.python", docs.PYDOC],
  bzl: ["*.bzl *.bazel BUILD WORKSPACE", syntaxes.PYTHON, "source.python", docs.PYDOC],
  starlark: ["*.star", syntaxes.PYTHON, "source.python", docs.PYDOC],
  gdscript: ["*.gd", syntaxes.PYTHON, "source.gdscript"],
  graphql: ["*.graphql *.gql", syntaxes.PYTHON, "source.graphql"],
  nim: ["*.nim *.nims", syntaxes.NIM, "source.nim"],
  lua: ["*.lua *.rockspec .luacheckrc", syntaxes.LUA, "source.lua", docs.LUADOC],
  luau: ["*.luau", syntaxes.LUA, "source.luau", docs.LUADOC],
  sh: ["*.sh *.bash *.ksh *.bats .bashrc .bash_profile .profile PKGBUILD", syntaxes.SHELL, "source.shell"],
  bash: ["", syntaxes.SHELL, "source.shell"],
  ksh: ["", syntaxes.SHELL, "source.shell"],
  zsh: ["*.zsh .zshrc", syntaxes.SHELL, "source.shell"],
  fish: ["*.fish", syntaxes.SCRIPT, "source.fish"],
  nu: ["*.nu", syntaxes.SCRIPT, "source.nushell"],
  ps1: ["*.ps1 *.psm1 *.psd1", syntaxes.POWERSHELL, "source.powershell", docs.POWERSHELL_HELP],
  awk: ["*.awk", syntaxes.PYTHON, "source.awk"],
  perl: ["*.pl *.pm", syntaxes.PERL, "source.perl"],
  ruby: ["*.rb *.rake *.gemspec *.ru Rakefile Gemfile Vagrantfile", syntaxes.RUBY, "source.ruby", docs.RDOC],
  crystal: ["*.cr", syntaxes.RUBY, "source.crystal"],
  r: ["*.r", syntaxes.R, "source.r", docs.ROXYGEN],
  julia: ["*.jl", syntaxes.JULIA, "source.julia", docs.JULIADOC],
  elixir: ["*.ex *.exs", syntaxes.ELIXIR, "source.elixir", docs.EXDOC],
  erlang: ["*.erl *.hrl", syntaxes.ERLANG, "source.erlang"],
  sql: ["*.sql", syntaxes.SQL, "source.sql"],
  mysql: ["", syntaxes.SQL, "source.sql"],
  pgsql: ["", syntaxes.SQL, "source.sql"],
  plsql: ["*.pls", syntaxes.SQL, "source.sql"],
  lisp: ["*.lisp *.lsp *.cl *.asd *.el .emacs", syntaxes.LISP, lispGrammar, docs.LISPDOC],
  elisp: ["", syntaxes.PLAIN_LISP, "source.emacs.lisp", docs.LISPDOC],
  // Scheme's own grammar sees no string right inside a `define`.
  scheme: ["*.scm *.ss *.sld", syntaxes.LISP, COMMON_LISP, docs.LISPDOC],
  racket: ["*.rkt", syntaxes.LISP, COMMON_LISP, docs.LISPDOC],
  clojure: ["*.clj *.cljs *.cljc *.edn", syntaxes.PLAIN_LISP, "source.clojure", docs.LISPDOC],
  fennel: ["*.fnl", syntaxes.PLAIN_LISP, "source.fnl", docs.LISPDOC],
  hy: ["*.hy", syntaxes.PLAIN_LISP, "source.hy", docs.LISPDOC],
  haskell: ["*.hs *.hsc", syntaxes.HASKELL, "source.haskell", docs.HADDOCK],
  purescript: ["*.purs", syntaxes.HASKELL, "source.purescript", docs.HADDOCK],
  elm: ["*.elm", syntaxes.HASKELL, "source.elm", docs.HADDOCK],
  ocaml: ["*.ml *.mli", syntaxes.OCAML, "source.ocaml", docs.ODOC],
  fsharp: ["*.fs *.fsi *.fsx", syntaxes.FSHARP, "source.fsharp"],
  fortran: ["*.f *.for *.f77 *.f90 *.f95 *.f03 *.f08", syntaxes.FORTRAN, fortranGrammar],
  pascal: ["*.pas", syntaxes.PASCAL, "source.pascal"],
  vb: ["*.vb", syntaxes.BASIC, "source.asp.vb.net"],
  vim: ["*.vim .vimrc", syntaxes.VIM, vimGrammar],
  nix: ["*.nix", syntaxes.NIX, "source.nix"],
  terraform: ["", syntaxes.HCL, "source.hcl"],
  tf: ["*.tf", syntaxes.HCL, "source.hcl"],
  "terraform-vars": ["*.tfvars", syntaxes.HCL, "source.hcl"],
  hcl: ["*.hcl", syntaxes.HCL, "source.hcl"],
  cmake: ["*.cmake CMakeLists.txt", syntaxes.CMAKE, "source.cmake"],
  make: ["*.mk *.mak Makefile makefile GNUmakefile", syntaxes.MAKE, "source.makefile", docs.MAKE_HELP],
  dockerfile: ["*.dockerfile Dockerfile Containerfile", syntaxes.DOCKERFILE, "source.dockerfile"],
  yaml: ["*.yaml *.yml", syntaxes.YAML, "source.yaml"],
  toml: ["*.toml", syntaxes.TOML, "source.toml"],
  dosini: ["*.ini", syntaxes.INI, "source.ini"],
  conf: ["", syntaxes.SETTINGS],
  vue: ["*.vue", syntaxes.MARKUP, "text.html.vue"],
  svelte: ["*.svelte", syntaxes.MARKUP, "source.svelte"],
};

const HTML: LanguageSpec = ["", syntaxes.MARKUP, "text.html.basic"];
const XML: LanguageSpec = ["", syntaxes.MARKUP, "text.xml"];
/** Their file names are in the record of their own format. */
const TAGS: Record<string, LanguageSpec> = {
  html: HTML,
  xhtml: HTML,
  xml: XML,
  svg: XML,
  xsd: XML,
  xslt: XML,
  docbk: XML,
};

const ROWS = new Map(Object.entries({ ...SOURCES, ...TAGS }));

export const SOURCE_FILES = Object.fromEntries(Object.entries(SOURCES).map(([filetype, [files]]) => [filetype, files]));

/** The grammars that the build ships. */
export function grammarNames(): string[] {
  const named = [...ROWS.values()].flatMap(([, , grammar]) => (typeof grammar === "string" ? grammar : []));
  const included = ["source.cpp.embedded.macro", "text.html.derivative"];
  return [...new Set([...named, COMMON_LISP, FIXED_FORM, FREE_FORM, LEGACY_VIM, ...included])];
}

export function knownLanguage(filetype: string): CodeLanguage | undefined {
  const [, syntax, grammar, conventions = {}] = ROWS.get(filetype) ?? [];
  return syntax && { syntax, grammar, conventions };
}
