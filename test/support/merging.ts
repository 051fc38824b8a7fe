import { standaloneContext } from "../../src/commands/standalone";
import { DEFAULTS } from "../../src/core/options";
import { withMarkers } from "../../src/merge/markers";
import { cleanLines, mergeTexts } from "../../src/merge/merge";
import { eachVersion } from "../../src/merge/versions";

function merged([base, ours, theirs], filetype, options) {
  const texts = eachVersion((version) => ({ base, ours, theirs })[version].split("\n"));
  const context = { ...standaloneContext([], filetype), options: { ...DEFAULTS, ...options } };
  return { texts, parts: mergeTexts(context, texts) };
}

/** The merge of a base, ours and theirs; nothing if it has a conflict. */
export const merge = (versions, filetype = "markdown", options = {}) =>
  cleanLines(merged(versions, filetype, options).parts)?.join("\n");

/** The same with its conflicts marked. */
export function mergeAndMark(versions, filetype = "markdown", style = "merge") {
  const { texts, parts } = merged(versions, filetype, {});
  return withMarkers(parts, texts, { style, size: 7, labels: eachVersion((version) => version) }).join("\n");
}
