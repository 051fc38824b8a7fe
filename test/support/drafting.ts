// A small filled document, as its file and as `edit` shows it.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const SOURCE =
  "The pond lies behind the mill. It is fed\nby two streams. Herons come at dawn.\n\nThis one\nis   ragged.\n";
export const SHOWN =
  "The pond lies behind the mill.\nIt is fed by two streams.\nHerons come at dawn.\n\nThis one is ragged.";

/** Both after `2Gdd` in the view. */
export const SAVED = "The pond lies behind the mill. Herons\ncome at dawn.\n\nThis one\nis   ragged.\n";
export const EDITED = "The pond lies behind the mill.\nHerons come at dawn.\n\nThis one is ragged.";

export const FILES = { "galley.toml": 'style = "fill"\nwidth = 40\n', "a.md": SOURCE };

export const fileOf = (nvim, name = "a.md") => readFileSync(join(nvim.folder, name), "utf8");
