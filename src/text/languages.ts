import { english } from "./languages/english";
import { french } from "./languages/french";
import { german } from "./languages/german";
import { shared } from "./languages/shared";
import { spanish } from "./languages/spanish";
import type { LanguageTable } from "./languages/table";

const LANGUAGES: Readonly<Record<string, LanguageTable>> = {
  de: german,
  en: english,
  es: spanish,
  fr: french,
};

export interface Language {
  abbreviations: ReadonlySet<string>;
  beforeNumbers: ReadonlySet<string>;
  ambiguous: ReadonlySet<string>;
  starters: ReadonlySet<string>;
  conjunctions: ReadonlySet<string>;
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
  const fallback = { ...english, ordinals: /^(cs|da|et|fi|hr|hu|is|lv|nb|nn|no|pl|sk|sl|sr|tr)/.test(spelllang) };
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
    starters: gather("starters"),
    conjunctions: gather("conjunctions"),
    ordinals: user.languages[codes[0] ?? ""]?.ordinals ?? tables.some((table) => table.ordinals),
  };
}
