// How the files of a LaTeX paper include each other.
import { dirname, resolve } from "node:path";
import type { Includes, Part } from "../../core/parts";

const INPUT = /\\(?:input|include|subfile(?:include)?|includestandalone|InputIfFileExists)\s*\{([^{}]*)\}/g;
/** The package xr lets a supplement use the paper's labels. */
const EXTERNAL = /\\externaldocument(?:\[\])?\{([^{}]*)\}/g;
const BARE_INPUT = /\\input[ \t]+([^\s{}\\]+)/g;
/** The folder and the file are two arguments. */
export const IMPORT = /\\(?:sub)?(?:import|inputfrom|includefrom)\*?\s*\{([^{}]*\}\s*\{[^{}]*)\}/g;
export const BIBLIOGRAPHY = /\\(?:bibliography|add(?:bibresource|globalbib))(?:\[[^\][]*\])?\{([^{}]*)\}/g;

/** TeXShop's comment, that of Emacs, and the class of the subfiles package. */
const DECLARATIONS = [
  /^[ \t]*%[ \t]*![ \t]*TEX[ \t]+root[ \t]*=[ \t]*"?([^"\n]+)/im,
  /^%+ TeX-master: "([^"\n]+)"/m,
  /^[ \t]*\\documentclass\[([^\][]+)\]\{subfiles\}/m,
];

export const importedName = (both: string): string => both.replace(/^\}\s*\{/, "").replace(/\/?\}\s*\{/, "/");

/** TeX looks in the main file's folder. Under \import and subfiles, it looks in the including file's too. */
export function pathsFor(name: string, suffix: string, part: Part, main: Part): string[] {
  const bare = name.trim().replaceAll('"', "");
  return [main, part].flatMap(({ path }) => [bare + suffix, bare].map((file) => resolve(dirname(path), file)));
}

const namesIn = (code: string, pattern: RegExp): string[] =>
  Array.from(code.matchAll(pattern), ([, name = ""]) => name);

export function bibliographies(part: Part, main: Part): string[][] {
  return namesIn(part.code, BIBLIOGRAPHY).flatMap((names) =>
    names.split(",").map((name) => pathsFor(name, ".bib", part, main)),
  );
}

export const latexIncludes: Includes = {
  names: /\.(?:tex|ltx|latex)$/i,
  comments: /(?<!(?<!\\)\\)%.*/g,
  included: (part, main) => [
    ...[INPUT, BARE_INPUT, EXTERNAL]
      .flatMap((it) => namesIn(part.code, it))
      .map((name) => pathsFor(name, ".tex", part, main)),
    ...namesIn(part.code, IMPORT).map((both) => pathsFor(importedName(both), ".tex", main, part)),
  ],
  declaredMain: (text) => DECLARATIONS.flatMap((pattern) => pattern.exec(text)?.[1]?.trim() ?? [])[0],
  isMain: ({ code }) => /\\documentclass\s*(?:\[[^\][]*\]\s*)?\{(?!subfiles|standalone)/.test(code),
};
