import { dirname, join } from "node:path";
import type { Settings } from "../core/context";
import { readSettings, remembering, upwards } from "./files";

const textIn = remembering((folder) => readSettings(join(folder, ".editorconfig")));

const filesFor = remembering((folder) =>
  upwards(folder).flatMap((home) => {
    const text = textIn(home);
    return text === undefined ? [] : [{ name: join(home, ".editorconfig"), text, contents: Buffer.from(text) }];
  }),
);

const parsed = new Map();

const positive = (value: unknown): number | undefined =>
  Number.isInteger(value) && Number(value) > 0 ? Number(value) : undefined;

/** 'textwidth' and 'tabstop', as Neovim sets them for an absolute path. */
export function editorconfigFor(path: string, hasTabs: boolean): Partial<Pick<Settings, "textwidth" | "tabstop">> {
  const files = filesFor(dirname(path));
  // The library takes as long to load as a small run takes in all.
  if (!files.some(({ text }) => hasTabs || /max_line_length/i.test(text))) return {};
  const { parseFromFilesSync } = require("editorconfig") as typeof import("editorconfig");
  const properties: Record<string, unknown> = parseFromFilesSync(path, files, { cache: parsed });
  const [textwidth, tabstop] = [positive(properties.max_line_length), positive(properties.tab_width)];
  return { ...(textwidth && { textwidth }), ...(tabstop && { tabstop }) };
}
