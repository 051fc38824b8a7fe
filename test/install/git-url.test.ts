import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { repository } from "../cli/support";
import { freshCopy } from "../support/fresh-copy";
import { expectWorkingPackage, SLOW } from "./support";

test("from a git URL", { timeout: SLOW }, async () => {
  await expectWorkingPackage(`git+${pathToFileURL(repository({}, freshCopy()))}`);
});
