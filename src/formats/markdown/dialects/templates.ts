// What Hugo's shortcodes and Liquid's tags share: each is replaced before the Markdown is read.

import type { InlineScan } from "../../../syntax/inline";
import { isBlank } from "../../../text/lines";
import { lastOfCode, startsLikeProse, through } from "./bodies";
import type { Opening, Site } from "./construct";

/** A tag that has its lines to itself, with its body if that is no prose. `closes` tests for its end tag. */
export function templateBlock(
  site: Site,
  holdsCode: boolean,
  mayHoldCode: boolean,
  family: RegExp,
  closes: RegExp,
): Opening {
  const { last = site.at, after = "" } = lastOfCode(site) ?? {};
  const tag: Opening = { role: "markup", end: last + 1 };
  const isProse = !holdsCode && (!mayHoldCode || (isBlank(after) && startsLikeProse(site.lines, last + 1)));
  if (isProse || closes.test(after)) return tag;
  return through({ ...site, at: last }, "code", family, (line) => closes.test(line)) ?? tag;
}

/** What a tag puts in its place may be blocks, so the white space beside it stays as it is too. */
export function holdWithNeighbours(scan: InlineScan, start: number, end: number | undefined): void {
  if (!end) return;
  const [before, after] = [/\s/.test(scan.text[start - 1] ?? ""), /\s/.test(scan.text[end] ?? "")];
  scan.add(before ? start - 2 : start, after ? end + 1 : end, "phrase", "lines");
}
