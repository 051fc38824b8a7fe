import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, temporaryFolder } from "./neovim";

/** A copy of the working tree with nothing installed or built. */
export function freshCopy(folder = temporaryFolder()) {
  for (const name of readdirSync(ROOT).filter((entry) => !["node_modules", "dist", ".git"].includes(entry))) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  rmSync(join(folder, "doc/tags"), { force: true });
  return folder;
}
