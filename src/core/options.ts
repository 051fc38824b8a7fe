// The options, their defaults, and the shape that Lua checks `setup()` and `vim.b.galley` against.
import type { LanguageOptions } from "../text/languages";

const STYLES = ["detect", "fill", "unfill", "sentences", "clauses"] as const;

export interface Options extends LanguageOptions {
  width: number | false;
  style: (typeof STYLES)[number];
  /** Unset: true for a named style, and false for a detected one. */
  strict?: boolean;
  /** Unset: `format` and `edit` follow the document, and the other commands give 1. */
  sentence_spaces?: 1 | 2;
  link_breaks: boolean;
  language: string | false;
  unbreakable: string[];
  on_save: false | "changed" | "all";
  edit_here: boolean;
  /** Whether a galley.toml may turn on `on_save` and `edit_here`. */
  trust_toml: boolean;
  dehyphenate: boolean;
  cjk_breaks: boolean;
  nobreak: string[];
  formatexpr: "fill" | "sentences" | "clauses" | "format";
  box: { style: string; pad: number; styles: Record<string, string> };
  wrap: { pairs: Record<string, [string, string]> };
  org: { emphasis: string[]; templates: Record<string, string> };
  tex: { environments: string[] };
  spell: { patterns: string[] };
  preview: {
    enabled: boolean;
    layout: "auto" | "split" | "float";
    scroll_down: string | false;
    scroll_up: string | false;
  };
  reveal: boolean;
  /** The command table adds each command's key. */
  keys: false | Record<string, string | false>;
  textobjects: false | Record<string, string | false>;
}

export const DEFAULTS: Options = {
  width: false,
  style: "detect",
  link_breaks: true,
  language: false,
  unbreakable: [],
  on_save: false,
  edit_here: false,
  trust_toml: true,
  dehyphenate: false,
  cjk_breaks: true,
  nobreak: [],
  abbreviations: [],
  languages: {},
  formatexpr: "fill",
  box: { style: "ascii", pad: 1, styles: {} },
  wrap: { pairs: {} },
  org: {
    emphasis: ["*", "/", "_", "+", "=", "~"],
    templates: {
      el: "src emacs-lisp",
      py: "src python",
      sh: "src sh",
      s: "src",
      e: "example",
      q: "quote",
      v: "verse",
      c: "center",
    },
  },
  tex: { environments: [] },
  spell: { patterns: [] },
  preview: { enabled: true, layout: "auto", scroll_down: "<M-j>", scroll_up: "<M-k>" },
  reveal: true,
  keys: { prefix: "<Leader>t" },
  textobjects: { sentence: "S", form: "F", item: "I", section: "H" },
};

export const MAX_WIDTH = 100_000;

export type Schema = { or_false?: boolean } & (
  | { type: "boolean" | "string" }
  | { type: "integer"; min: number; max: number }
  | { type: "choice"; choices: string[] }
  | { type: "list"; of: Schema; length?: number }
  | { type: "map"; of: Schema }
  | { type: "table"; fields: Record<string, Schema> }
);

const BOOLEAN: Schema = { type: "boolean" };
const STRING: Schema = { type: "string" };
const STRINGS: Schema = { type: "list", of: STRING };
const KEY: Schema = { type: "string", or_false: true };
const table = (fields: Record<string, Schema>): Schema => ({ type: "table", fields });
const choice = (...choices: string[]): Schema => ({ type: "choice", choices });
const keyTable = (names: string[]): Schema => ({
  ...table(Object.fromEntries(names.map((name) => [name, KEY]))),
  or_false: true,
});

export function optionSchema(commandNames: string[]): Schema {
  const language = table({
    abbreviations: STRINGS,
    before_numbers: STRINGS,
    ambiguous: STRINGS,
    starters: STRINGS,
    conjunctions: STRINGS,
    closing: STRINGS,
    after_numbers: STRINGS,
    before_ordinals: STRINGS,
    ordinals: BOOLEAN,
  });
  const fields: Record<keyof Options, Schema> = {
    width: { type: "integer", min: 1, max: MAX_WIDTH, or_false: true },
    style: choice(...STYLES),
    strict: BOOLEAN,
    sentence_spaces: { type: "integer", min: 1, max: 2 },
    link_breaks: BOOLEAN,
    language: { ...STRING, or_false: true },
    unbreakable: STRINGS,
    on_save: { ...choice("changed", "all"), or_false: true },
    edit_here: BOOLEAN,
    trust_toml: BOOLEAN,
    dehyphenate: BOOLEAN,
    cjk_breaks: BOOLEAN,
    nobreak: STRINGS,
    abbreviations: STRINGS,
    languages: { type: "map", of: language },
    formatexpr: choice("fill", "sentences", "clauses", "format"),
    box: table({ style: STRING, pad: { type: "integer", min: 0, max: 100 }, styles: { type: "map", of: STRING } }),
    wrap: table({ pairs: { type: "map", of: { type: "list", of: STRING, length: 2 } } }),
    org: table({
      emphasis: { type: "list", of: choice(...DEFAULTS.org.emphasis) },
      templates: { type: "map", of: STRING },
    }),
    tex: table({ environments: STRINGS }),
    spell: table({ patterns: STRINGS }),
    preview: table({ enabled: BOOLEAN, layout: choice("auto", "split", "float"), scroll_down: KEY, scroll_up: KEY }),
    reveal: BOOLEAN,
    keys: keyTable(["prefix", ...commandNames]),
    textobjects: keyTable(Object.keys(DEFAULTS.textobjects)),
  };
  return table(fields);
}
