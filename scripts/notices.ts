// The licence notices of all that dist/ holds of other people's work.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(__dirname, "..");
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotices)\b/i;
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const RULE = "=".repeat(79);

/** For work that names the MIT licence and comes without its text. */
export function mitLicence(holders: string): string {
  const ours = readFileSync(join(ROOT, "LICENSE"), "utf8");
  return `Copyright (c) ${holders}\n\n${ours.slice(ours.indexOf("Permission is hereby granted"))}`;
}

export function packageNotice(folder: string): string {
  const { name, version, license, authors = [] } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8"));
  if (texts.length === 0) {
    if (license !== "MIT" || authors.length === 0) throw new Error(`${name} has no licence text to ship`);
    texts.push(mitLicence(authors.map((author: { name: string }) => author.name).join(", ")));
  }
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** `inputs` are the files that went into the bundles, from the project's root. */
export function bundledNotices(inputs: string[]): string[] {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  return [...folders].sort().map((folder) => packageNotice(join(ROOT, folder)));
}

export function noticeFile(notices: string[]): string {
  const opening = "The files of this folder include the following work of others, each under its own licence.";
  return `${[opening, ...notices].map((notice) => notice.trim()).join(`\n\n${RULE}\n`)}\n`;
}
