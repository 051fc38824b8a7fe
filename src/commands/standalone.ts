// Runs commands on a text with no editor behind it.

import { Arguments } from "../core/arguments";
import type { Context, Editor, Settings } from "../core/context";
import { DEFAULTS } from "../core/options";
import { newDocument } from "../formats/document";
import { refuse } from "../text/refusal";
import { DEFAULT_METRICS } from "../text/width";

const needsNeovim = (): never => refuse("this needs Neovim");

const NO_EDITOR: Editor = {
  match: needsNeovim,
  knowsWords: () => undefined,
  input: needsNeovim,
  pick: needsNeovim,
  confirm: needsNeovim,
  buffers: () => [],
  root: needsNeovim,
  findFile: needsNeovim,
};

const SETTINGS: Settings = {
  ...DEFAULT_METRICS,
  textwidth: 0,
  shiftwidth: 2,
  expandtab: true,
  spelllang: "en",
  commentstring: "",
};

/** A context whose range is the whole text. */
export function standaloneContext(lines: string[], filetype: string, settings: Partial<Settings> = {}): Context {
  const doc = newDocument(lines, { filetype });
  return {
    doc,
    buffer: { id: 0, path: "", modifiable: true, doc },
    range: doc.all,
    ranged: true,
    cursor: { line: 0, column: 0 },
    bang: false,
    repeats: 0,
    args: new Arguments(),
    options: DEFAULTS,
    settings: { ...SETTINGS, ...settings },
    editor: NO_EDITOR,
  };
}
