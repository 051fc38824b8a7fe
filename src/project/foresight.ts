// A run that repairs a document's neighbours changes their vote. Each document is therefore judged by its neighbours as
// the run will leave them, and a second run finds nothing more to do.
import { type Lines, sameLines } from "../text/lines";
import { headIn, type Nearby } from "./nearby";

/** How far one repair is followed, through the others that it brings about. */
const ROUNDS = 4;

export type Neighbours = (filetype: string) => readonly Lines[];

/** The new content of a file among these neighbours. Nothing, if the run does not change it. */
export type Preview = (path: string, neighbours: Neighbours) => Buffer | undefined;

interface Foreseen {
  /** Nothing, if the file stays as it is. */
  head?: Lines;
  /** The files that had a say. */
  asked: readonly string[];
}

export class Foresight {
  /** For each file, by round. In the first, its neighbours are as they were before the run. */
  private readonly rounds = new Map<string, Foreseen[]>();
  /** The files of one folder get the same list, so that its votes are counted once. */
  private readonly lists = new WeakMap<readonly Lines[], (readonly Lines[])[]>();

  constructor(
    private readonly nearby: Nearby,
    private readonly preview: Preview,
  ) {}

  private headAfter(path: string, round: number): Lines | undefined {
    if (round === 0) return undefined;
    const known = this.rounds.get(path) ?? [];
    this.rounds.set(path, known);
    while (known.length < round) known.push(this.foresee(path, known.length, known.at(-1)));
    return known[round - 1]?.head;
  }

  private foresee(path: string, roundsDone: number, last: Foreseen | undefined): Foreseen {
    const hasMoved = (other: string): boolean =>
      this.headAfter(other, roundsDone) !== this.headAfter(other, roundsDone - 1);
    if (last && !last.asked.some(hasMoved)) return last;
    let asked: readonly string[] = [];
    const content = this.preview(path, (filetype) => {
      asked = this.nearby.pathsNear(path, filetype);
      return this.documents(path, filetype, roundsDone);
    });
    const head = content && headIn(content);
    return { head: head && last?.head && sameLines(head, last.head) ? last.head : head, asked };
  }

  /** The first lines of the documents near a file. */
  documents(path: string, filetype: string, round = ROUNDS): readonly Lines[] {
    const before = this.nearby.documents(path, filetype);
    const lists = this.lists.get(before) ?? [];
    this.lists.set(before, lists);
    if (!lists[round]) {
      const heads = this.nearby.pathsNear(path, filetype).map((other) => this.headAfter(other, round));
      lists[round] = heads.some(Boolean) ? before.map((lines, index) => heads[index] ?? lines) : before;
    }
    return lists[round];
  }

  /** To be called before a file is rewritten, so that the files after it see what those before it saw. */
  beforeWrite(path: string): void {
    if (this.nearby.beforeWrite(path)) this.headAfter(path, ROUNDS);
  }
}
