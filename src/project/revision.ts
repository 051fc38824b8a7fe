// Which paragraphs of a file differ from some revision.
import { dirname } from "node:path";
import type { Document } from "../core/document";
import type { LineRange } from "../text/lines";
import { baseTrees } from "./bases";
import { changedParagraphs } from "./changed";
import { ProjectFault, pathFrom, remembering, withoutLinks } from "./files";
import { gitFields, repositoryOf, withAttribute } from "./git";
import { Snapshot, throughFilter } from "./snapshot";

/** A file as it is now, which may be unsaved. */
export interface WorkingText {
  doc: Document;
  bytes(): Buffer;
  /** Reads another version of the same file. */
  linesOf(bytes: Buffer): string[];
}

/** With these attributes, what git stores is not what the file holds. */
const CONVERSIONS = ["filter", "working-tree-encoding", "ident"];

function newToAll(doc: Document, versions: string[][]): LineRange[] {
  const [first = [], ...others] = (versions.length > 0 ? versions : [[]]).map((old) => changedParagraphs(doc, old));
  const starts = others.map((ranges) => new Set(ranges.map(({ start }) => start)));
  return first.filter(({ start }) => starts.every((changed) => changed.has(start)));
}

/** The same, where a commit would turn `doc` into `stored`. What a filter alters is not for that reason new. */
function newOnceStored(doc: Document, stored: Document, versions: string[][]): LineRange[] {
  const [own, theirs, changed] = [doc.paragraphs(), stored.paragraphs(), newToAll(stored, versions)];
  const starts = new Set(changed.map(({ start }) => start));
  const texts = new Set(changed.map((range) => stored.slice(range).join("\n")));
  const isNew = (range: LineRange, index: number): boolean =>
    own.length === theirs.length ? starts.has(theirs[index]?.start ?? -1) : texts.has(doc.slice(range).join("\n"));
  return own.filter(isNew).map(({ start, end }) => ({ start, end }));
}

class Repository {
  private readonly snapshots: Snapshot[];
  private untracked?: Set<string>;
  /** Which of the files that differ are converted; asked once for all of them. */
  private converted?: Set<string>;

  constructor(
    private readonly root: string,
    revision: string | undefined,
  ) {
    this.snapshots = baseTrees(root, revision).map((tree) => new Snapshot(root, tree));
  }

  differs(name: string): boolean {
    if (this.snapshots.every(({ differing }) => differing.has(name))) {
      const names = [...(this.snapshots[0]?.differing.keys() ?? [])];
      if (names.length > 0) this.converted ??= withAttribute(this.root, names, ...CONVERSIONS);
      return true;
    }
    this.untracked ??= new Set(gitFields(this.root, "ls-files", "--others", "--directory"));
    return this.isUntracked(name);
  }

  private isUntracked(name: string): boolean {
    let folder = "";
    for (const part of name.split("/")) {
      folder += `${part}/`;
      if (this.untracked?.has(folder)) return true;
    }
    return this.untracked?.has(name) ?? false;
  }

  private isConverted(name: string): boolean {
    const isKnown = this.converted && this.snapshots[0]?.differing.has(name);
    return (isKnown ? this.converted : withAttribute(this.root, [name], ...CONVERSIONS))?.has(name) ?? false;
  }

  changedParagraphs(name: string, { doc, bytes, linesOf }: WorkingText): LineRange[] {
    // A file that was taken out of the index is untracked, and yet has a past.
    const earlier = this.snapshots.filter((snapshot) => !this.isUntracked(name) || snapshot.differing.has(name));
    const isConverted = earlier.length > 0 && this.isConverted(name);
    const versions = earlier.flatMap((snapshot) => snapshot.content(name, isConverted) ?? []).map(linesOf);
    if (!isConverted || versions.length === 0 || !withAttribute(this.root, [name], "filter").has(name))
      return newToAll(doc, versions);
    return newOnceStored(doc, doc.withLines(linesOf(throughFilter(this.root, name, bytes()))), versions);
  }
}

/** A revision of whichever repository a file is in; see `baseTrees`. It asks git once, so it serves for one run. */
export class Revision {
  private readonly repositoryAt = remembering((root) => new Repository(root, this.name));
  private readonly rootOf = remembering(repositoryOf);

  constructor(private readonly name?: string) {}

  private locate(path: string): [Repository, name: string] {
    const real = withoutLinks(path);
    const root = this.rootOf(dirname(real));
    if (root === undefined)
      throw new ProjectFault(`not in a git repository, so there is no ${this.name ?? "HEAD"} to compare with`);
    return [this.repositoryAt(root), pathFrom(root, real)];
  }

  /** Whether the file on disk may differ from the revision. */
  differs(path: string): boolean {
    const [repository, name] = this.locate(path);
    return repository.differs(name);
  }

  /** The paragraphs that the file did not have, under whatever name. In a merge, those that neither parent had. */
  changedParagraphs(path: string, text: WorkingText): LineRange[] {
    const [repository, name] = this.locate(path);
    return repository.changedParagraphs(name, text);
  }
}
