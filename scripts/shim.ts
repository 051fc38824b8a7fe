// What the build makes for Neovim, so that the shim needs no host for it.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Schema } from "../src/core/options";
import { possibleDocuments } from "../src/formats/filetypes";
import { editorSchema } from "../src/host/options";

/** Right values of an option. The shim passes these in silence, and shows any other to the host. */
interface Usual {
  values: unknown[];
  /** Every value of this Lua type. */
  any?: "string";
  keys?: Record<string, Usual>;
  /** For a list or a map, by the Lua type of the key. */
  each?: { number?: Usual; string?: Usual };
}

const LARGEST_USUAL_NUMBER = 200;

function usualOfType(schema: Schema): Usual {
  const inner = (keys: Usual["keys"], each: Usual["each"]): Usual => ({ values: [], keys, each });
  switch (schema.type) {
    case "boolean":
      return { values: [true, false] };
    case "string":
      return { values: [], any: "string" };
    case "choice":
      return { values: schema.choices };
    case "integer": {
      const length = Math.min(schema.max, LARGEST_USUAL_NUMBER) - schema.min + 1;
      return { values: Array.from({ length }, (_, step) => schema.min + step) };
    }
    case "list":
      return inner({}, { number: usualValues(schema.of) });
    case "map":
      return inner({}, { string: usualValues(schema.of) });
    case "table":
      return inner(Object.fromEntries(Object.entries(schema.fields).map(([key, of]) => [key, usualValues(of)])), {});
  }
}

function usualValues(schema: Schema): Usual {
  const usual = usualOfType(schema);
  const switches = schema.type === "table" ? [false, true] : [false];
  return schema.or_false ? { ...usual, values: [...usual.values, ...switches] } : usual;
}

/** By these the shim tells when the host need not be asked. */
export const hints = (): object => ({ usual: usualValues(editorSchema()), documents: possibleDocuments() });

/** Does what `:helptags` would. Plugin managers run that, but nothing does for a plain package. */
export function writeHelpTags(root: string): void {
  const tags = readFileSync(join(root, "doc/galley.txt"), "utf8").match(/(?<=^|\s)\*[^\s*|]+\*(?=\s|$)/g) ?? [];
  const rows = tags.map((tag) => `${tag.slice(1, -1)}\tgalley.txt\t/${tag.replace(/[\\/]/g, "\\$&")}\n`);
  const path = join(root, "doc/tags");
  writeFileSync(`${path}.${process.pid}`, rows.sort().join(""));
  renameSync(`${path}.${process.pid}`, path);
}
