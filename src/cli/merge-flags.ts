// From the words after `galley merge` to a job.
import { parseArgs } from "node:util";
import { checkValue } from "../core/arguments";
import { eachVersion, type Versions } from "../merge/versions";
import { refuse } from "../text/refusal";

export const MERGE_HELP = `Usage: galley merge [OPTION...] BASE OURS THEIRS

git's merge driver. Merges prose by words, and the rest by lines. The result
replaces OURS. To use it in a repository:

  git config merge.galley.driver 'galley merge --path %P --marker-size %L %O %A %B'
  echo '*.md merge=galley' >> .gitattributes

  --path P            the file's name, which gives its type and options
  --marker-size N     the length of a conflict's markers (7)
  --ours-label L      the name after a marker; also --base-label, --theirs-label

Exit status: 0 merged, 1 conflicts remain, 2 error.
`;

const VALUED = ["path", "marker-size", "base-label", "ours-label", "theirs-label"];
/** git before 2.44 passes its placeholders for labels on as they are. */
const PLACEHOLDER = /^%[SXY]$/;

export interface MergeJob {
  files: Versions<string>;
  path: string;
  size: number;
  labels: Versions<string>;
}

/** Nothing, if help is asked for. */
export function mergeJobOf(args: string[]): MergeJob | undefined {
  const options = Object.fromEntries(VALUED.map((name) => [name, { type: "string" as const }]));
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (token.rawName === "--help" || token.rawName === "-h") return undefined;
    if (!VALUED.includes(token.name)) refuse(`unknown option ${token.rawName}; see galley merge --help`);
    flags.set(token.name, token.value || refuse(`${token.rawName} needs a value`));
  }
  const [base, ours, theirs, ...more] = positionals;
  if (!base || !ours || !theirs || more.length > 0) return refuse("merge needs three files: BASE OURS THEIRS");
  const size = flags.get("marker-size") ?? "7";
  checkValue("--marker-size", size, { min: 1, max: 10_000 });
  const labels = eachVersion((version) => flags.get(`${version}-label`)?.replace(PLACEHOLDER, "") || version);
  return { files: { base, ours, theirs }, path: flags.get("path") ?? ours, size: Number(size), labels };
}
