import { czech } from "./languages/czech";
import { dutch } from "./languages/dutch";
import { english } from "./languages/english";
import { french } from "./languages/french";
import { german } from "./languages/german";
import { italian } from "./languages/italian";
import { polish } from "./languages/polish";
import { portuguese } from "./languages/portuguese";
import { russian } from "./languages/russian";
import { shared } from "./languages/shared";
import { spanish } from "./languages/spanish";
import type { LanguageTable } from "./languages/table";

const LANGUAGES: Readonly<Record<string, LanguageTable>> = {
  cs: czech,
  de: german,
  en: english,
  es: spanish,
  fr: french,
  it: italian,
  nl: dutch,
  pl: polish,
  pt: portuguese,
  ru: russian,
};

export interface Language {
  abbreviations: ReadonlySet<string>;
  beforeNumbers: ReadonlySet<string>;
  ambiguous: ReadonlySet<string>;
  closing: ReadonlySet<string>;
  afterNumbers: ReadonlySet<string>;
  beforeOrdinals: ReadonlySet<string>;
  starters: ReadonlySet<string>;
  beforeLetters: ReadonlySet<string>;
  shortWords: ReadonlySet<string>;
  wordEndings: ReadonlySet<string>;
  subjects: ReadonlySet<string>;
  conjunctions: ReadonlySet<string>;
  coordinators: ReadonlySet<string>;
  prepositions: ReadonlySet<string>;
  articles: ReadonlySet<string>;
  ordinals: boolean;
}

export interface LanguageOptions {
  abbreviations: string[];
  languages: Record<string, Partial<LanguageTable>>;
}

/** The rules for a 'spelllang' value such as "en_gb,de". Chinese and Japanese text borrows English for Latin words. */
export function languageFor(spelllang: string, user: LanguageOptions): Language {
  const codes = spelllang.split(",").map((name) => name.toLowerCase().replace(/[_.-].*/, ""));
  const builtIn = codes.flatMap((code) => (Object.hasOwn(LANGUAGES, code) ? (LANGUAGES[code] ?? []) : []));
  const fallback = { ...english, ordinals: /^(da|et|fi|hr|hu|is|lv|nb|nn|no|sk|sl|sr|tr)/.test(spelllang) };
  const tables: Partial<LanguageTable>[] = [
    shared,
    ...(builtIn.length > 0 ? builtIn : [fallback]),
    ...codes.map((code) => user.languages[code] ?? {}),
    { abbreviations: user.abbreviations },
  ];
  const gather = (key: Exclude<keyof LanguageTable, "ordinals">): Set<string> => {
    const words = tables.flatMap((table) => table[key] ?? []).map((word) => word.replace(/\.$/, ""));
    return new Set(words.flatMap((word) => [word, word.charAt(0).toUpperCase() + word.slice(1)]));
  };
  return {
    abbreviations: gather("abbreviations"),
    beforeNumbers: gather("before_numbers"),
    ambiguous: gather("ambiguous"),
    closing: gather("closing"),
    afterNumbers: gather("after_numbers"),
    beforeOrdinals: gather("before_ordinals"),
    starters: gather("starters"),
    beforeLetters: gather("before_letters"),
    shortWords: gather("short_words"),
    wordEndings: gather("word_endings"),
    subjects: gather("subjects"),
    conjunctions: gather("conjunctions"),
    coordinators: gather("coordinators"),
    prepositions: gather("prepositions"),
    articles: gather("articles"),
    ordinals: user.languages[codes[0] ?? ""]?.ordinals ?? tables.some((table) => table.ordinals),
  };
}
