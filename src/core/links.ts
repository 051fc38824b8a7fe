// What formats share for following a link. Nothing that a link holds is ever run.

import { escapeRegExp, type Position } from "../text/lines";
import { Passage, type Span } from "../text/passage";
import { refuse } from "../text/refusal";
import type { Context, Effect } from "./context";
import type { Links } from "./format";
import { sectionsOf, titleLine } from "./outline";
import { type Part, Parts } from "./parts";

export interface LinkPattern {
  /** Global. The target is the last group that matched. */
  pattern: RegExp;
  resolve(finder: LinkFinder, target: string): Effect | undefined;
  /** Whether it yields to `[[…]]` and `[…](…)`. */
  fallback?: boolean;
  /** Whether it is followed in other formats too. */
  anywhere?: boolean;
  /** Whether the target is names and commas, of which the cursor picks one. */
  listsNames?: boolean;
}

export interface FileReference {
  path: string;
  line?: number;
  column?: number;
}

export function fileReference(text: string): FileReference {
  const [, path = text, line, column] = /^(.*?)(?::|#L)(\d+)(?:-L?\d+|:(\d+))?:?$/.exec(text) ?? [];
  return { path, line: line ? Number(line) : undefined, column: column ? Number(column) : undefined };
}

const WEB = /^(?:https?:\/\/|ftp:\/\/|mailto:)/i;
const RUNS_CODE = /^(?:shell|elisp|javascript|vbscript|data|eshell):/i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A pattern for `text` whatever its spacing. */
export function loosely(text: string): string {
  return text.trim().split(/\s+/).map(escapeRegExp).join("\\s+");
}

/** GitHub's anchor for a heading. */
function slugOf(title: string): string {
  return title
    .replace(/\]\([^)]{0,2000}\)/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** A title without its markup and punctuation, which a wiki link may leave out. */
function lettersOf(title: string): string {
  return slugOf(title).replace(/[_-]/g, "");
}

/** Finds where the link at `link` leads. */
export class LinkFinder {
  readonly passage: Passage;
  readonly links: Partial<Links>;
  /** The files that belong with this one, if its format has includes. */
  readonly parts?: Parts;

  /** With `path`, it searches that file for the buffer's link. */
  constructor(
    readonly context: Context,
    private readonly link: Span,
    private readonly path?: string,
  ) {
    this.passage = new Passage(context.doc.lines, context.doc.all);
    this.links = context.doc.format.links ?? {};
    if (this.links.includes && path === undefined) this.parts = new Parts(context, this.links.includes);
  }

  jump(position: Position): Effect {
    const place = this.context.doc.place(position);
    return this.path
      ? { kind: "open", path: this.path, place }
      : { kind: "jump", buffer: this.context.buffer.id, place };
  }

  /** What `find` gives here, else in the first other part where it gives anything. `anchor` names that place. */
  inParts(find: (finder: LinkFinder, part?: Part) => Effect | undefined, anchor?: string): Effect | undefined {
    const here = find(this, this.parts?.own);
    if (here) return here;
    const { doc, options } = this.context;
    for (const part of this.parts?.all.slice(1) ?? []) {
      const context = { ...this.context, doc: doc.withLines([...part.lines]) };
      const found = find(new LinkFinder(context, { start: 0, end: 0 }, part.path), part);
      // Such a buffer gets other lines when it opens, so the place is sought again there.
      if (found?.kind === "open" && anchor && options.edit_here) return { ...found, search: `#${anchor}` };
      if (found) return found;
    }
    return undefined;
  }

  /** The first match in any part, in its exact case and outside comments; else any match in this file. */
  findInParts(source: string, anchor?: string): Effect | undefined {
    const pattern = new RegExp(source, "gm");
    const exactly = (finder: LinkFinder, part?: Part): Effect | undefined => {
      const match = [...(part?.code ?? "").matchAll(pattern)].find(({ index }) => finder.isOutsideLink(index));
      return match && finder.jump(finder.passage.positionAt(match.index));
    };
    return this.inParts(exactly, anchor) ?? this.find(source);
  }

  private isOutsideLink(offset: number): boolean {
    return offset < this.link.start || offset >= this.link.end;
  }

  search(source: string): RegExpExecArray | undefined {
    return [...this.passage.text.matchAll(new RegExp(source, "gim"))].find((match) => this.isOutsideLink(match.index));
  }

  find(source: string): Effect | undefined {
    const match = this.search(source);
    return match && this.jump(this.passage.positionAt(match.index));
  }

  private heading(test: (title: string) => boolean): Effect | undefined {
    const section = sectionsOf(this.context.doc).find(({ heading }) => test(heading.title));
    return section && this.jump({ line: titleLine(this.context.doc, section), column: 0 });
  }

  titled(name: string): Effect | undefined {
    return (
      this.heading((title) => title === name) ??
      this.heading((title) => title.toLowerCase() === name.toLowerCase()) ??
      this.heading((title) => lettersOf(name) !== "" && lettersOf(title) === lettersOf(name))
    );
  }

  private anchor(written: string): Effect | undefined {
    const name = decoded(written);
    const seen = new Map<string, number>();
    const bySlug = (title: string): boolean => {
      const slug = slugOf(title);
      const count = seen.get(slug) ?? 0;
      seen.set(slug, count + 1);
      return title.includes(`{#${name}}`) || (count === 0 ? slug : `${slug}-${count}`) === name.toLowerCase();
    };
    return (
      this.links.anchor?.(this, name) ??
      this.heading(bySlug) ??
      this.titled(name) ??
      this.find(`<\\w[^<>]*\\b(?:id|name)=["']${escapeRegExp(name)}["']`)
    );
  }

  private regexp(pattern: string): Effect | undefined {
    const places = this.context.editor
      .match(pattern, this.context.doc.lines)
      .map(({ row, start }) => ({ line: row, column: start }));
    const found = places.find((position) => this.isOutsideLink(this.passage.offsetAt(position)));
    return found && this.jump(found);
  }

  file(references: FileReference[], search?: string): Effect | undefined {
    const paths = references.map(({ path }) => path);
    const found = this.context.editor.findFile(paths);
    const { line, column = 1 } = references[found?.index ?? -1] ?? {};
    return (
      found && {
        kind: "open",
        path: found.path,
        place: line === undefined ? undefined : [line, Math.max(0, column - 1)],
        search,
      }
    );
  }

  address(target: string): Effect | undefined {
    if (RUNS_CODE.test(target))
      refuse(`a ${target.slice(0, target.indexOf(":") + 1)} link runs code, so it is not followed`);
    if (WEB.test(target)) return { kind: "browse", url: target };
    if (target.startsWith("#")) return this.anchor(target.slice(1));
    const whole = target.replace(/^file:(?:\/{3}(?=[a-z]:)|\/\/(?=\/))?/i, "");
    const [, file = whole, search] = /^(.+?)::(.*)$/.exec(whole) ?? [];
    const [, path = file, fragment] = (search === undefined && /^(.+)(#[^#/]*)$/.exec(whole)) || [];
    const spellings = (text: string): FileReference[] =>
      [text, decoded(text)].flatMap((name) => [{ path: name }, fileReference(name)]);
    const line = /^\d+$/.test(search ?? "") ? Number(search) : undefined;
    const inFile = (): Effect | undefined =>
      line ? this.file([{ path, line }]) : this.file(spellings(path), search ?? fragment);
    return this.file(spellings(whole)) ?? inFile() ?? refuse(`there is no file "${path}"`);
  }

  wiki(written: string): Effect | undefined {
    if (written.startsWith("regexp:")) return this.regexp(written.slice("regexp:".length));
    const target = written.replace(/\\([[\]])/g, "$1");
    if (target.startsWith("*")) return this.titled(target.slice(1).trim());
    if (WEB.test(target) || RUNS_CODE.test(target) || target.startsWith("file:")) return this.address(target);
    const name = this.links.wikiName?.(target) ?? target;
    // In `file#Parent#Child` the last heading is meant.
    const [, file = name, heading] = /^([^#]*)(?:#.*)?#([^#]+)$/.exec(name) ?? [];
    const page = (): Effect | undefined => this.page(file.trim(), heading && `#${heading.trim()}`);
    if (file === "") return this.anchor(name.slice(1)) ?? this.anchor(heading?.trim() ?? "");
    if (/^(?:~|\.\.?)?\//.test(name)) return page() ?? this.address(name);
    const text = loosely(name);
    const inText = (): Effect | undefined => this.find(`(?<!\\[\\[)${text}`);
    return (
      this.find(`<<<?${text}>>`) ??
      this.links.named?.(this, name) ??
      this.titled(name) ??
      (heading ? (page() ?? inText()) : (inText() ?? page()))
    );
  }

  /** Opens a file that is named without its suffix. */
  private page(name: string, search?: string): Effect | undefined {
    const suffixes = [...(this.links.suffixes ?? []), "", ".md", ".org"];
    return this.file(
      suffixes.map((suffix) => ({ path: name + suffix })),
      search,
    );
  }
}

export const toAddress: LinkPattern["resolve"] = (finder, target) => finder.address(target);
export const toWikiTarget: LinkPattern["resolve"] = (finder, target) => finder.wiki(target);

/** Resolves to the first match of the first of the patterns that has one. They are given the target, escaped. */
export function toMatch(patterns: (name: string) => string[]): LinkPattern["resolve"] {
  return (finder, target) => {
    for (const source of patterns(escapeRegExp(target))) {
      const found = finder.find(source);
      if (found) return found;
    }
    return undefined;
  };
}

export function toFile(...suffixes: string[]): LinkPattern["resolve"] {
  return (finder, target) => finder.file(suffixes.map((suffix) => ({ path: target + suffix })));
}
