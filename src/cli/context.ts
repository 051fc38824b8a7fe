import { standaloneContext } from "../commands/standalone";
import type { Context, Settings } from "../core/context";
import { DEFAULTS } from "../core/options";
import { type Layer, layered } from "../project/config";

/** The context of a whole file, under the options that these layers give. */
export function fileContext(
  lines: string[],
  filetype: string,
  layers: readonly Layer[],
  settings: Partial<Settings> = {},
): Context {
  const options = layered(DEFAULTS, layers);
  const context = standaloneContext(lines, filetype, settings);
  const { environments } = options.tex;
  if (environments.length > 0) context.doc.configure({ filetype, environments });
  return { ...context, options };
}
