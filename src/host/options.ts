// The options in force for a buffer: the defaults, then setup(), galley.toml and vim.b.galley.
import { COMMANDS } from "../commands/table";
import { DEFAULTS, type Options, optionSchema, type Schema } from "../core/options";
import type { Layer } from "../project/config";
import { check, isTable, type Table } from "../project/layers";
import { Refusal, refuse } from "../text/refusal";

/** What the user gave in Lua, as yet unchecked. */
export interface LuaOptions {
  setup?: unknown;
  /** vim.b.galley */
  own?: unknown;
}

/** An option's value, and the layer that it comes from unless it is the default. */
export interface OptionOrigin {
  name: string;
  value: unknown;
  origin?: string;
}

let schema: Schema | undefined;

export function editorSchema(): Schema {
  schema ??= optionSchema(Object.keys(COMMANDS));
  return schema;
}

function checkedLayer(origin: string, values: unknown = {}): Layer {
  try {
    check(values, editorSchema(), "");
    return { origin, values: values as Table };
  } catch (error) {
    if (error instanceof Refusal) refuse(`${origin}: ${error.message}`);
    throw error;
  }
}

/** The options that change a buffer with no command given. */
export const UNASKED = ["on_save", "edit_here"] as const;

function withoutUnasked({ origin, values }: Layer): Layer {
  const turnsOn = ([name, value]: [string, unknown]): boolean => Boolean(value) && UNASKED.some((one) => one === name);
  return { origin, values: Object.fromEntries(Object.entries(values).filter((option) => !turnsOn(option))) };
}

/** Lowest first, with those of galley.toml in their place. */
export function layersOf(given: LuaOptions, shared: readonly Layer[]): Layer[] {
  const [setup, own] = [checkedLayer("setup()", given.setup), checkedLayer("vim.b.galley", given.own)];
  const isTrusted = own.values.trust_toml ?? setup.values.trust_toml ?? DEFAULTS.trust_toml;
  return [setup, ...(isTrusted ? shared : shared.map(withoutUnasked)), own];
}

const valueAt = (table: unknown, path: string[]): unknown =>
  path.reduce((inner, key) => (isTable(inner) ? inner[key] : undefined), table);

/** Each option by name. Lists, and the fields of groups such as `box`, are there only if some layer sets them. */
export function optionOrigins(options: Options, layers: readonly Layer[]): OptionOrigin[] {
  const { fields } = editorSchema() as Extract<Schema, { type: "table" }>;
  const paths = Object.entries(fields).flatMap(([name, field]) =>
    field.type === "table" && !field.or_false ? Object.keys(field.fields).map((key) => [name, key]) : [[name]],
  );
  return paths
    .flatMap((path) => {
      const origin = layers.findLast(({ values }) => valueAt(values, path) !== undefined)?.origin;
      const isPlain = path.length === 1 && !["object", "undefined"].includes(typeof valueAt(DEFAULTS, path));
      return origin || isPlain ? [{ name: path.join("."), value: valueAt(options, path), origin }] : [];
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
