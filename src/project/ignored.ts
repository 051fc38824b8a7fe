// What git's files say of a path: that it is ignored, or generated.
// In a repository git tells, since only it knows all its rules. Elsewhere, or without git, the files are read here.
import { dirname, join } from "node:path";
import { CONFIG_NAME } from "./config";
import { nearestWith, pathFrom, readSettings, remembering, upwards } from "./files";
import { GitUnavailable, git, gitFields, joinFields, repositoryOf, splitFields, withAttribute } from "./git";
import { Patterns } from "./patterns";

/** The path is real and absolute. */
export type PathTest = (path: string, isFolder?: boolean) => boolean;

const GENERATED = "linguist-generated";

/** A line of .gitattributes as one of .gitignore, where `!` takes the mark away. */
function asPattern(line: string): string[] {
  const [pattern = "", ...attributes] = line.trim().split(/\s+/);
  const mark = attributes.findLast((attribute) => attribute.replace(/^[-!]|=.*/g, "") === GENERATED);
  if (mark === undefined || pattern.startsWith("#")) return [];
  return [/^[-!]|=false$/.test(mark) ? `!${pattern}` : pattern];
}

/** The test that the files of this name give, in `top` and below it. The nearest that speaks of a path decides. */
function byFiles(top: string, name: string, patternsOf = (line: string) => [line]): PathTest {
  const patternsIn = remembering((folder) => {
    const source = join(folder, name);
    return new Patterns(readSettings(source)?.split("\n").flatMap(patternsOf) ?? [], source);
  });
  return (path, isFolder) => {
    for (const folder of upwards(dirname(path))) {
      const verdict = patternsIn(folder).verdict(pathFrom(folder, path) + (isFolder ? "/" : ""));
      if (verdict !== undefined || folder === top) return verdict ?? false;
    }
    return false;
  };
}

export const ignoredByFiles = (top: string): PathTest => byFiles(top, ".gitignore");

/** Where the rules for a real, absolute folder start: at its repository, or else at its project. */
export function topOf(folder: string): string {
  const root = repositoryOf(folder);
  if (root !== undefined) return root;
  const bounds = [process.cwd(), nearestWith(CONFIG_NAME, folder)];
  return upwards(folder).findLast((above) => bounds.includes(above)) ?? folder;
}

/** A git that fails for another cause may know what the files do not tell, so that stays a fault. */
function byGit(top: string, list: () => Iterable<string>): PathTest | undefined {
  if (repositoryOf(top) !== top) return undefined;
  try {
    const listed = new Set(list());
    return (path, isFolder) => listed.has(pathFrom(top, path) + (isFolder ? "/" : ""));
  } catch (error) {
    if (error instanceof GitUnavailable) return undefined;
    throw error;
  }
}

const ignoredIn = remembering((top): PathTest => {
  const list = (): string[] => gitFields(top, "ls-files", "--others", "--ignored", "--exclude-standard", "--directory");
  return byGit(top, list) ?? ignoredByFiles(top);
});

/** For a walk of a real, absolute folder: a folder that is ignored stands for all that is in it. */
export const ignoredUnder = (folder: string): PathTest => ignoredIn(topOf(folder));

/** For these few files, without a search of the whole tree. */
export function ignoredAmong(top: string, paths: readonly string[]): PathTest {
  const matching = (names: string[], ...words: string[]): string[] => {
    const output = names.length > 0 && git(top, ["check-ignore", "-z", "--stdin", ...words], joinFields(names));
    return output ? splitFields(output) : [];
  };
  // A name that starts with a colon would be taken for a pattern.
  const names = paths.map((path) => `./${pathFrom(top, path)}`);
  // A tracked file is never ignored, but git searches its whole index for each name.
  const list = (): string[] => matching(matching(names, "--no-index")).map((name) => name.slice(2));
  return byGit(top, list) ?? ignoredByFiles(top);
}

export function generatedAmong(top: string, paths: readonly string[]): PathTest {
  const names = paths.map((path) => pathFrom(top, path));
  return byGit(top, () => withAttribute(top, names, GENERATED)) ?? byFiles(top, ".gitattributes", asPattern);
}
