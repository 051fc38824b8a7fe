// The common ancestor of a file that git has left with conflicts.
import { dirname } from "node:path";
import { pathFrom, withoutLinks } from "../project/files";
import { gitFields, gitFiles, repositoryOf } from "../project/git";
import { type Decode, fileOf, linesOf } from "./project";
import type { Request } from "./protocol";

/** The index holds it as stage 1, until the file is added again. A file that both sides created has none. */
export function mergeBase(request: Request, decode: Decode): string[] | undefined {
  const file = fileOf(request);
  const path = file && withoutLinks(file);
  const root = path && repositoryOf(dirname(path));
  if (!path || !root) return undefined;
  const wanted = `1\t${pathFrom(root, path)}`;
  const entries = gitFields(root, "ls-files", "--unmerged").map((entry) => /^\d+ (\w+) (.*)$/s.exec(entry) ?? []);
  const object = entries.find(([, , rest]) => rest === wanted)?.[1];
  const bytes = object && gitFiles(root, [object])[0];
  return bytes ? linesOf(bytes, decode) : undefined;
}
