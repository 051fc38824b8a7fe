// Replays the conflicts of real histories through `galley merge` and wiggle. The arguments are git repositories.
// With --list, it names the clean results that differ from what the authors committed.
import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { filetypeOf } from "../src/formats/filetypes";
import type { Versions } from "../src/merge/versions";
import { after, namedFolders, percent } from "./corpus";
import { mergeWith, type PastConflict, pastConflicts } from "./histories";
import { ROOT } from "./tools";

const MERGERS: Record<string, (path: string) => string[]> = {
  galley: (path) => [
    process.execPath,
    join(ROOT, "dist/cli.js"),
    "merge",
    "--path",
    basename(path),
    "base",
    "ours",
    "theirs",
  ],
  wiggle: () => ["wiggle", "--merge", "--replace", "ours", "base", "theirs"],
};

/** Quote marks and TeX's comment marks start each line, so their number depends on the layout. */
const wordsOf = (text: string): string[] =>
  text.replace(/^([<>|=])\1{6}.*/gm, "").match(/[\p{L}\p{N}_]+|[^\s>%]/gu) ?? [];
const sameWords = (a: string, b: string): boolean => wordsOf(a).join(" ") === wordsOf(b).join(" ");

function isUnsound({ base, ours, theirs }: Versions<string>, result: string): boolean {
  const [old, given, merged] = [
    new Set(wordsOf(base)),
    new Set(wordsOf(`${ours}\n${theirs}`)),
    new Set(wordsOf(result)),
  ];
  const loses = [...given].some((word) => !old.has(word) && !merged.has(word));
  return loses || (!result.includes("<<<<<<<") && [...merged].some((word) => !given.has(word)));
}

function judge(command: string[], { path, texts, committed }: PastConflict): Record<string, boolean> {
  const merge = (versions: Versions<string>): { isClean: boolean; text: string } => {
    const merged = mergeWith(command, versions);
    // wiggle will not replace a file while its last backup is there.
    rmSync(`${merged.path}.porig`, { force: true });
    return { isClean: merged.status === 0, text: readFileSync(merged.path, "utf8") };
  };
  const { isClean, text } = merge(texts);
  const end = texts.base.includes("\r\n") ? "\r\n" : "\n";
  const reflowed = merge({
    ...texts,
    ours: after("fill width=66", texts.base.split(end), filetypeOf(path) ?? "").join(end),
  });
  return {
    Resolved: isClean,
    "To the authors' words": isClean && sameWords(text, committed),
    "One side only reflowed": reflowed.isClean && sameWords(reflowed.text, texts.theirs),
    "A word lost or invented": isUnsound(texts, text),
  };
}

const conflicts = namedFolders().flatMap((repository) => [...pastConflicts(repository)]);
if (conflicts.length === 0) throw new Error("these histories have no conflict in a document");
const verdicts = Object.values(MERGERS).map((command) =>
  conflicts.map((conflict) => judge(command(conflict.path), conflict)),
);
const [ours = []] = verdicts;
console.log(`| ${conflicts.length} conflicts | ${Object.keys(MERGERS).join(" | ")} |\n| --- | --- | --- |`);
for (const measure of Object.keys(ours[0] ?? {})) {
  const counts = verdicts.map((list) => list.filter((verdict) => verdict[measure]).length);
  console.log(
    `| ${measure} | ${counts.map((count) => `${count} (${percent(count, conflicts.length)})`).join(" | ")} |`,
  );
}
for (const [index, { commit, path }] of process.argv.includes("--list") ? conflicts.entries() : [])
  if (ours[index]?.Resolved && !ours[index]["To the authors' words"]) console.log(commit, path);
