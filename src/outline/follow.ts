// Follows a link. Nothing that a link holds is ever run.
import type { Context, Effect, Outcome } from "../context";
import { sectionsOf } from "../syntax/outline";
import { escapeRegExp, type Position } from "../text/lines";
import { Passage } from "../text/passage";
import { refuse } from "../text/refusal";
import { type FileReference, fileReference, type Link, linkAt, pathsAt } from "./links";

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
function loosely(text: string): string {
  return text.trim().split(/\s+/).map(escapeRegExp).join("\\s+");
}

/** GitHub's anchor for a heading. */
function slugOf(title: string): string {
  return title
    .replace(/\]\([^)]*\)/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

class Follower {
  private readonly passage: Passage;

  constructor(
    private readonly context: Context,
    private readonly link: Link,
  ) {
    this.passage = new Passage(context.doc.lines, context.doc.all);
  }

  private jump(position: Position): Effect {
    return { kind: "jump", buffer: this.context.buffer.id, place: this.context.doc.place(position) };
  }

  private isOutsideLink(offset: number): boolean {
    return offset < this.link.start || offset >= this.link.end;
  }

  private search(source: string): RegExpExecArray | undefined {
    return [...this.passage.text.matchAll(new RegExp(source, "gim"))].find((match) => this.isOutsideLink(match.index));
  }

  private find(source: string): Effect | undefined {
    const match = this.search(source);
    return match && this.jump(this.passage.positionAt(match.index));
  }

  private heading(test: (title: string) => boolean): Effect | undefined {
    const section = sectionsOf(this.context.doc).find(({ heading }) => test(heading.title));
    return section && this.jump({ line: section.start, column: 0 });
  }

  private titled(name: string): Effect | undefined {
    return (
      this.heading((title) => title === name) ?? this.heading((title) => title.toLowerCase() === name.toLowerCase())
    );
  }

  private withProperty(property: string, value: string): Effect | undefined {
    const match = this.search(`^\\s*:${property}:\\s+${escapeRegExp(value)}\\s*$`);
    const line = match && this.passage.positionAt(match.index + match[0].indexOf(":")).line;
    const section = line === undefined ? undefined : sectionsOf(this.context.doc).findLast(({ start }) => start < line);
    return section && this.jump({ line: section.start, column: 0 });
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
      this.withProperty("CUSTOM_ID", name) ??
      this.heading(bySlug) ??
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

  private address(target: string): Effect | undefined {
    if (RUNS_CODE.test(target))
      refuse(`a ${target.slice(0, target.indexOf(":") + 1)} link runs code, so it is not followed`);
    if (WEB.test(target)) return { kind: "browse", url: target };
    if (target.startsWith("#")) return this.anchor(target.slice(1));
    const whole = target.replace(/^file:(?:\/\/(?=\/))?/, "");
    const [, file = whole, orgSearch] = /^(.+?)::(.*)$/.exec(whole) ?? [];
    const [, path = file, fragment] = (orgSearch === undefined && /^(.+)(#[^#/]*)$/.exec(whole)) || [];
    const spellings = (text: string): FileReference[] =>
      [text, decoded(text)].flatMap((name) => [{ path: name }, fileReference(name)]);
    const line = /^\d+$/.test(orgSearch ?? "") ? Number(orgSearch) : undefined;
    const inFile = (): Effect | undefined =>
      line ? this.file([{ path, line }]) : this.file(spellings(path), orgSearch ?? fragment);
    return this.file(spellings(whole)) ?? inFile() ?? refuse(`there is no file "${path}"`);
  }

  private wiki(written: string): Effect | undefined {
    if (written.startsWith("regexp:")) return this.regexp(written.slice("regexp:".length));
    const target = written.replace(/\\([[\]])/g, "$1");
    if (target.startsWith("id:")) return this.withProperty("ID", target.slice(3));
    if (target.startsWith("*")) return this.titled(target.slice(1).trim());
    if (WEB.test(target) || RUNS_CODE.test(target) || /^(?:#|file:|~?\/|\.\.?\/)/.test(target))
      return this.address(target);
    const name = this.context.doc.format.name === "markdown" ? target.replace(/\|.*/, "") : target;
    const text = loosely(name);
    const inText = (): Effect | undefined =>
      this.find(`(?<!\\[\\[)${text}`) ?? this.file([{ path: name }, { path: `${name}.md` }, { path: `${name}.org` }]);
    return (
      this.find(`<<<?${text}>>`) ?? this.find(`^[ \\t]*#\\+name:\\s+${text}\\s*$`) ?? this.titled(name) ?? inText()
    );
  }

  private rstName(name: string): Effect | undefined {
    const definition = this.search(`^[ \\t]*\\.\\. _\`?${loosely(name)}\`?:[ \\t]*(\\S*)`);
    if (definition?.[1] && !definition[1].endsWith("_")) return this.address(definition[1]);
    return definition
      ? this.jump(this.passage.positionAt(definition.index))
      : (this.find(`_\`${loosely(name)}\``) ?? this.titled(name));
  }

  follow(): Effect | undefined {
    const { kind, target } = this.link;
    const name = escapeRegExp(target);
    switch (kind) {
      case "wiki":
        return this.wiki(target);
      case "label": {
        const definition = this.search(`^ {0,3}\\[${loosely(target)}\\]:\\s*(?:<([^>]*)>|(\\S+))`);
        return definition && this.address(definition[1] ?? definition[2] ?? "");
      }
      case "footnote":
        // From the note itself, the way leads back to its mark.
        return (
          this.find(`^(?: {0,3}\\[\\^${name}\\]:|\\[fn:${name}\\]|[ \\t]*\\.\\. \\[${name}\\])`) ??
          this.find(`\\[(?:\\^|fn:)${name}[\\]:]|\\[${name}\\]_`)
        );
      case "ref":
        return this.find(`\\\\label\\{${name}\\}`);
      case "cite":
        return this.find(`\\\\bibitem(?:\\[[^\\]]*\\])?\\{${name}\\}`);
      case "input":
        return this.file([".tex", ".rst", ""].map((suffix) => ({ path: target + suffix })));
      case "name":
        return this.rstName(target);
      case "chunk":
        return (
          this.find(`^<<${name}>>=`) ??
          this.find(`^[ \\t]*#\\+name:\\s+${name}\\s*$|:noweb-ref\\s+${name}(?!\\S)`) ??
          this.find(`<<${name}>>`)
        );
      default:
        return this.address(target);
    }
  }
}

export function follow(context: Context): Outcome {
  const { doc, cursor, args } = context;
  const link = args.rest === "" ? linkAt(doc, cursor) : { kind: "wiki" as const, target: args.rest, start: 0, end: 0 };
  if (link) return { effect: new Follower(context, link).follow() ?? refuse(`nothing here is named "${link.target}"`) };
  const nowhere = new Follower(context, { kind: "address", target: "", start: 0, end: 0 });
  return {
    effect: nowhere.file(pathsAt(doc.line(cursor.line), cursor.column)) ?? refuse("there is no link at the cursor"),
  };
}
