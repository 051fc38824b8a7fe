import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { commitAll, git, repository } from "../cli/support";

/** Commits the base's files, then theirs on the branch "topic", then ours on the branch that stays checked out. */
export function diverge(folder, base, ours, theirs) {
  const write = (files) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return folder;
  };
  repository({}, write(base));
  git(folder, "checkout", "-b", "topic");
  commitAll(write(theirs));
  git(folder, "checkout", "-");
  return commitAll(write(ours));
}
