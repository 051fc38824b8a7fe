// The files of a paper or book that has several: finds the main one, and all that it includes.
import { basename, dirname, extname, join, resolve } from "node:path";
import type { Lines } from "../text/lines";
import type { Context } from "./context";

/** One of the files. */
export interface Part {
  path: string;
  lines: Lines;
  /** Its text, with the comments blanked out. */
  code: string;
}

/** How a format's files include each other. */
export interface Includes {
  /** Matches the name of a file that may be the main one. */
  names: RegExp;
  /** Global. Matches comments, in which an include or a label is none. */
  comments: RegExp;
  /** For each file that `part` includes, the absolute paths that may be meant. */
  included(part: Part, main: Part): string[][];
  /** The main file that the text names, from its own folder. */
  declaredMain?(text: string): string | undefined;
  /** Whether it is a whole document, which no other includes. */
  isMain?(part: Part): boolean;
}

/** A main file is sought in so many folders above a part's own, and among so many files of each. */
const FOLDERS_UP = 4;
const CANDIDATES = 300;

/** The files that belong with the current buffer. Nothing is read before it is needed, or twice. */
export class Parts {
  readonly own: Part;
  private readonly known = new Map<string, Part | undefined>();
  private files: ReturnType<NonNullable<Context["editor"]["files"]>> | undefined;
  private found: { main: Part; all: Part[] } | undefined;

  constructor(
    private readonly context: Context,
    private readonly includes: Includes,
  ) {
    const path = resolve(context.buffer.path || join(context.editor.root(), "unnamed"));
    this.own = this.partOf(path, context.doc.lines);
    this.known.set(path, this.own);
  }

  get main(): Part {
    return this.search().main;
  }

  /** The buffer's own first, then the others in the order in which they are included. */
  get all(): Part[] {
    return this.search().all;
  }

  /** The first of the paths that is a file. */
  read(paths: readonly string[]): Part | undefined {
    this.files ??= this.context.editor.files?.();
    for (const path of paths) {
      if (!this.known.has(path)) {
        const lines = this.files?.read(path);
        this.known.set(path, lines && this.partOf(path, lines));
      }
      if (this.known.get(path)) return this.known.get(path);
    }
    return undefined;
  }

  private partOf(path: string, lines: Lines): Part {
    const code = lines.join("\n").replace(this.includes.comments, (found) => found.replace(/[^\n]/g, " "));
    return { path, lines, code };
  }

  private reachedFrom(start: Part, main: Part): Set<Part> {
    const reached = new Set([start]);
    // A set's loop also visits what is added meanwhile, and each part only once.
    for (const part of reached) {
      for (const paths of this.includes.included(part, main)) {
        const included = this.read(paths);
        if (included) reached.add(included);
      }
    }
    return reached;
  }

  private declaredMain(): Part | undefined {
    const seen = new Set<Part>();
    for (let part: Part | undefined = this.own; part && !seen.has(part); ) {
      seen.add(part);
      const name: string | undefined = this.includes.declaredMain?.(part.lines.join("\n"));
      const path: string | undefined = name && resolve(dirname(part.path), name);
      part = path ? this.read([path, path + extname(part.path)]) : undefined;
    }
    return seen.size > 1 ? [...seen].at(-1) : undefined;
  }

  /** The files in the buffer's folder and above it, nearest first, but none outside its repository. */
  private candidates(): Part[] {
    const found: Part[] = [];
    this.files ??= this.context.editor.files?.();
    for (let [folder, up] = [dirname(this.own.path), 0]; up <= FOLDERS_UP; up++) {
      const names = this.files?.list(folder) ?? [];
      for (const name of names.filter((it) => this.includes.names.test(it)).slice(0, CANDIDATES)) {
        const part = this.read([join(folder, name)]);
        if (part && part !== this.own) found.push(part);
      }
      if (names.includes(".git") || dirname(folder) === folder) break;
      folder = dirname(folder);
    }
    return found;
  }

  /** Of the files that include the buffer's, the one that includes the most. */
  private includingMain(): Part | undefined {
    const candidates = this.candidates();
    let best: { main: Part; size: number } | undefined;
    for (const main of candidates) {
      const reached = this.reachedFrom(main, main);
      if (reached.has(this.own) && reached.size > (best?.size ?? 0)) best = { main, size: reached.size };
    }
    // A chapter's include may be commented out while it is written, or be made by a macro.
    const name = basename(this.own.path, extname(this.own.path));
    const mentions = (part: Part): boolean => part.lines.some((line) => line.includes(name));
    return best?.main ?? candidates.find((part) => this.includes.isMain?.(part) && mentions(part));
  }

  private search(): { main: Part; all: Part[] } {
    if (this.found) return this.found;
    const { own, includes } = this;
    const main = this.declaredMain() ?? (includes.isMain?.(own) ? own : this.includingMain()) ?? own;
    this.found = { main, all: [...new Set([own, ...this.reachedFrom(main, main), ...this.reachedFrom(own, main)])] };
    return this.found;
  }
}
