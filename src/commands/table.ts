// The one table of commands. Completion, the keys, the manifest and the command line all follow from it.

import type { ArgumentSpec } from "../core/arguments";
import type { Context, Outcome } from "../core/context";
import { MAX_WIDTH } from "../core/options";
import { LINK_FORMATS } from "../formats";
import { anagrams } from "./lines/anagrams";
import { copyAbove } from "./lines/copy-above";
import { each, UNITS } from "./lines/each";
import { extract } from "./lines/extract";
import { renumber } from "./lines/renumber";
import { sort } from "./lines/sort";
import { squeeze } from "./lines/squeeze";
import { completeHeadings, completeRefile } from "./outline/completions";
import { fold } from "./outline/fold";
import { follow } from "./outline/follow";
import { headings } from "./outline/headings";
import { location } from "./outline/location";
import { refile } from "./outline/refile";
import { shortTitle } from "./outline/short-title";
import { xref } from "./outline/xref";
import { dehyphenate } from "./reflow/dehyphenate";
import { edit } from "./reflow/edit";
import { explode } from "./reflow/explode";
import { format } from "./reflow/format";
import { implode } from "./reflow/implode";
import { move } from "./reflow/move";
import { read } from "./reflow/read";
import { resolve } from "./reflow/resolve";
import { clauses, fill, sentences, unfill } from "./reflow/styles";
import { box, refillBox, unbox } from "./shape/box";
import { commentAbove } from "./shape/comment-above";
import { completeMarker, completeWrap } from "./shape/completions";
import { escapeMarkup, unescapeMarkup } from "./shape/escape";
import { stylesOf } from "./shape/frames";
import { indentComments } from "./shape/indent-comments";
import { LIST_KINDS, list } from "./shape/list";
import { underline } from "./shape/underline";
import { unwrap } from "./shape/unwrap";
import { wrap } from "./shape/wrap";
import { HIDEABLE_NAMES, hide, show } from "./view/hide";

export interface Command {
  help: string;
  run(context: Context): Outcome;
  /**
   * transform: changes the buffer, so it has a preview and an operator.
   * operator: takes a range, and may or may not change text.
   * action: works at the cursor. switch: the same, and never reads the text.
   */
  kind: "transform" | "operator" | "action" | "switch";
  /** What it takes when no range is given. prose: the paragraph, else just the line. paragraph: else the run of lines. */
  range?: "prose" | "paragraph" | "line" | "buffer";
  args?: ArgumentSpec;
  bang?: boolean;
  /** An action that takes the selected lines. */
  visual?: true;
  /** An operator's live preview: of its pattern's matches (with `!`, of its edits), or that of another command line. */
  previews?: true | string;
  /** Whether `:'<,'>` from a characterwise selection takes just the characters. */
  characters?: boolean;
  /** The key after the prefix, and the motion that it supplies to the operator. */
  key?: string;
  motion?: string;
  /** What the operator asks when it needs arguments. */
  prompt?: string;
  /** Further completions, for the `word` that is being typed after `earlier` ones. */
  hints?(context: Context, earlier: string[], word: string): string[];
}

const WIDTH = { min: 1, max: MAX_WIDTH };
const COUNTER = { min: -1e12, max: 1e12 };
const COUNT = { min: 1, max: 1e6 };
const LEVEL = { min: 1, max: 100 };
const REFLOW: ArgumentSpec = { flags: ["dehyphenate"], values: { width: WIDTH }, bare: "width" };
const BY_SENTENCE: ArgumentSpec = { ...REFLOW, flags: ["keep", "dehyphenate"] };
const HIDEABLE: ArgumentSpec = { words: HIDEABLE_NAMES.length, choices: HIDEABLE_NAMES };

function toggle(feature: string, help: string): Command {
  const run = ({ args }: Context): Outcome => ({
    effect: { kind: "switch", feature, on: args.words[0] ? args.words[0] === "on" : undefined },
  });
  return { kind: "switch", help, run, args: { words: 1, choices: ["on", "off"] } };
}

/** Gives the reason for changing nothing, where the command has no closer one. */
function orElse(run: Command["run"], whyUnchanged: string): Command["run"] {
  return (context) => {
    const outcome = run(context);
    return { ...outcome, whyUnchanged: outcome.whyUnchanged ?? whyUnchanged };
  };
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  fill: {
    kind: "transform",
    help: "Fill to the width",
    run: orElse((context) => refillBox(context) ?? fill(context), "already filled"),
    range: "prose",
    args: REFLOW,
    key: "f",
  },
  unfill: {
    kind: "transform",
    help: "One line a paragraph",
    run: orElse(unfill, "already one line a paragraph"),
    range: "prose",
    args: { flags: ["dehyphenate"] },
    key: "u",
  },
  sentences: {
    kind: "transform",
    help: "One sentence a line",
    run: orElse(sentences, "already one sentence a line"),
    range: "prose",
    args: BY_SENTENCE,
    key: "s",
  },
  clauses: {
    kind: "transform",
    help: "Break lines at clauses",
    run: orElse(clauses, "already broken at its clauses"),
    range: "prose",
    args: BY_SENTENCE,
    key: "c",
  },
  format: {
    kind: "transform",
    help: "Reflow in the document's style",
    run: orElse(format, "already in the document's style"),
    range: "prose",
    args: { ...REFLOW, flags: ["changed", "dehyphenate"] },
    key: "q",
  },
  dehyphenate: {
    kind: "transform",
    help: "Rejoin broken words",
    run: orElse(dehyphenate, "no word of prose is broken here"),
    range: "prose",
  },
  explode: {
    kind: "transform",
    help: "One bullet a sentence",
    run: explode,
    range: "prose",
    args: { flags: ["nest"], values: { marker: "text" } },
    key: "e",
    hints: completeMarker,
  },
  implode: { kind: "transform", help: "Make a list one paragraph", run: implode },
  read: { kind: "operator", help: "Read a sentence a line", run: read, range: "paragraph" },
  edit: {
    kind: "operator",
    help: "Edit a sentence a line",
    run: edit,
    previews: `sentences width=${MAX_WIDTH}`,
    range: "buffer",
    args: { words: 1, choices: ["here", "off"] },
    key: "E",
  },
  move: {
    kind: "transform",
    help: "Move a sentence",
    run: move,
    args: { words: 1, choices: ["up", "down"], values: { count: COUNT, sentences: COUNT }, bare: "count" },
    characters: true,
    prompt: "Move up or down: ",
  },
  resolve: { kind: "transform", help: "Merge conflicts by words", run: resolve },
  auto: {
    kind: "switch",
    help: "Break lines while typing",
    run: ({ args }) => ({ effect: { kind: "auto", mode: args.words[0] } }),
    args: { words: 1, choices: ["sentences", "fill", "clauses", "format", "off"] },
  },

  box: {
    kind: "transform",
    help: "Frame in a box",
    run: orElse(box, "the box already fits"),
    range: "paragraph",
    args: { values: { style: "text", width: WIDTH, pad: { min: 0, max: 100 }, title: "text" }, bare: "width" },
    key: "b",
    hints: (context, _, word) =>
      [...Object.keys(stylesOf(context)), "next"]
        .map((name) => `style=${name}`)
        .filter((hint) => word.includes("=") && hint.startsWith(word)),
  },
  unbox: { kind: "transform", help: "Remove a box", run: unbox, bang: true },
  underline: {
    kind: "transform",
    help: "Underline the line",
    run: orElse(underline, "already underlined"),
    args: { words: 1, flags: ["over"] },
    key: "=",
    motion: "_",
  },
  wrap: {
    kind: "transform",
    help: "Wrap in markup",
    run: wrap,
    range: "paragraph",
    args: { words: Infinity, flags: ["per-line"] },
    characters: true,
    key: "w",
    prompt: "Wrap in: ",
    hints: completeWrap,
  },
  unwrap: { kind: "transform", help: "Remove the markup around", run: unwrap },
  escape: {
    kind: "transform",
    help: "Make markup literal",
    run: orElse(escapeMarkup, "no markup to escape"),
    range: "paragraph",
    characters: true,
  },
  unescape: {
    kind: "transform",
    help: "Undo escape",
    run: orElse(unescapeMarkup, "nothing is escaped"),
    range: "paragraph",
    characters: true,
  },
  list: {
    kind: "transform",
    help: "Make items or headings",
    run: list,
    args: { words: 1, choices: LIST_KINDS, values: { level: LEVEL } },
    prompt: "List of: ",
  },
  "comment-above": { kind: "transform", help: "Comment all lines above", run: commentAbove, bang: true },
  "indent-comments": {
    kind: "transform",
    help: "Indent comments like code",
    run: orElse(indentComments, "no comment is out of line"),
    range: "buffer",
  },

  sort: {
    kind: "transform",
    help: "Sort entries",
    run: orElse(sort, "already in order"),
    args: { flags: ["numeric", "natural", "collate", "icase", "unique"], values: { key: "pattern" } },
    bang: true,
    key: "o",
  },
  renumber: {
    kind: "transform",
    help: "Renumber a list or matches",
    run: renumber,
    args: { pattern: true, flags: ["confirm"], values: { start: COUNTER, step: COUNTER } },
  },
  extract: {
    kind: "operator",
    help: "List a pattern's matches",
    run: extract,
    previews: true,
    range: "buffer",
    args: { pattern: true, values: { group: { min: 0, max: 9 } } },
    bang: true,
    prompt: "Extract /pattern/: ",
  },
  each: {
    kind: "operator",
    help: "Run a command on each unit",
    run: each,
    range: "buffer",
    args: { pattern: true, words: 1, choices: UNITS, restAfter: 1, restIsCommand: true },
    prompt: "Unit and command: ",
  },
  squeeze: {
    kind: "transform",
    help: "Drop blank lines",
    run: orElse(squeeze, "no blank line to drop"),
    range: "buffer",
    args: { values: { keep: { min: 0, max: 1e6 } } },
  },
  anagrams: { kind: "transform", help: "Key words by their letters", run: anagrams, range: "paragraph" },
  "copy-above": { kind: "transform", help: "Copy the line above", run: copyAbove },

  headings: {
    kind: "action",
    help: "Search the headings",
    run: headings,
    args: { words: Infinity, pattern: true, flags: ["all"], values: { level: LEVEL } },
    bang: true,
    key: "h",
    hints: completeHeadings,
  },
  refile: {
    kind: "operator",
    help: "Move under a heading",
    run: refile,
    args: { words: Infinity, flags: ["copy"], values: { position: { choices: ["top", "bottom"] } } },
    key: "r",
    hints: completeRefile,
  },
  fold: { kind: "action", help: "Fold or open the section", run: fold, key: "z" },
  follow: { kind: "action", help: "Follow the link", run: follow, args: { restAfter: 0 }, key: "g" },
  location: {
    kind: "action",
    help: "Yank path:line",
    run: location,
    visual: true,
    args: { flags: ["relative", "column", "link"], values: { link: { choices: LINK_FORMATS } } },
    key: "y",
  },
  "short-title": {
    kind: "transform",
    help: "Give the section a short title",
    run: shortTitle,
    args: { restAfter: 0 },
    prompt: "Short title: ",
  },
  xref: { kind: "action", help: "List a noweb name's uses", run: xref, args: { words: 1 } },

  preview: { ...toggle("preview", "Preview files from a list"), key: "p" },
  reveal: toggle("reveal", "Show whole search matches"),
  hide: { kind: "action", help: "Hide markup", run: hide, args: HIDEABLE },
  show: { kind: "switch", help: "Show hidden markup", run: show, args: HIDEABLE },
  spell: toggle("spell", "Spell-check prose only"),
  constants: toggle("constants", "Show constants' values"),
  why: { kind: "switch", help: "Explain the colour here", run: () => ({ effect: { kind: "why" } }) },
  peek: toggle("peek", "Float the call's signature"),
  top: { kind: "switch", help: "Go to the first visible text", run: () => ({ effect: { kind: "top" } }) },
};
