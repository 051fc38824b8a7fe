// What a walk passes over. In a repository git says, since only it knows all its rules; elsewhere .gitignore does.
import { dirname, join } from "node:path";
import { nearestWith, ProjectFault, pathFrom, readSettings, remembering, upwards } from "./files";
import { gitFields, repositoryOf } from "./git";
import { Patterns } from "./patterns";

export type IsIgnored = (path: string, isFolder: boolean) => boolean;

const MARKED_GENERATED = [":(attr:linguist-generated)", ":(attr:linguist-generated=true)"];

const listedByGit = remembering((root): Set<string> | undefined => {
  try {
    const ignored = gitFields(root, "ls-files", "--others", "--ignored", "--exclude-standard", "--directory");
    const marks = readSettings(join(root, ".gitattributes"))?.includes("linguist-generated");
    return new Set(marks ? ignored.concat(gitFields(root, "ls-files", "--", ...MARKED_GENERATED)) : ignored);
  } catch (error) {
    // Git is not installed, or will not read this repository.
    if (error instanceof ProjectFault) return undefined;
    throw error;
  }
});

const patternsIn = remembering((folder) => new Patterns(readSettings(join(folder, ".gitignore"))?.split("\n") ?? []));

function byFiles(top: string): IsIgnored {
  return (path, isFolder) => {
    for (const folder of upwards(dirname(path))) {
      const verdict = patternsIn(folder).verdict(pathFrom(folder, path) + (isFolder ? "/" : ""));
      if (verdict !== undefined || folder === top) return verdict ?? false;
    }
    return false;
  };
}

/** The rules for what lies under a real, absolute folder. */
export function ignoredUnder(folder: string): IsIgnored {
  const root = repositoryOf(folder);
  const listed = root === undefined ? undefined : listedByGit(root);
  if (root !== undefined && listed) return (path, isFolder) => listed.has(pathFrom(root, path) + (isFolder ? "/" : ""));
  const bounds = [process.cwd(), nearestWith("galley.toml", folder)];
  return byFiles(root ?? upwards(folder).findLast((above) => bounds.includes(above)) ?? folder);
}
