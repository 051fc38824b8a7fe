// Checks options against their schema, and lays one set of them over another.
import type { Schema } from "../core/options";
import { refuse } from "../text/refusal";

export type Table = Record<string, unknown>;

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Lua sends an empty table as an empty list. */
const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

/** What the value should be, if it is not. */
function mismatch(value: unknown, schema: Schema): string | false {
  switch (schema.type) {
    case "integer": {
      const fits = Number.isInteger(value) && Number(value) >= schema.min && Number(value) <= schema.max;
      return !fits && `a whole number from ${schema.min} to ${schema.max}`;
    }
    case "choice":
      return !schema.choices.includes(value as string) && `one of ${schema.choices.join(", ")}`;
    case "list": {
      const fits = Array.isArray(value) && value.length === (schema.length ?? value.length);
      return !fits && `a list${schema.length ? ` of ${schema.length}` : ""}`;
    }
    case "map":
    case "table":
      return !isTable(value) && !isEmptyList(value) && "a table";
    default:
      return typeof value !== schema.type && (schema.type === "boolean" ? "true or false" : "a string");
  }
}

/** Refuses the first part of `value` that is wrong, by its name. */
export function check(value: unknown, schema: Schema, name: string): void {
  if (schema.or_false && (value === false || (value === true && schema.type === "table"))) return;
  const expected = mismatch(value, schema);
  if (expected)
    refuse(
      `${name || "the options"} must be ${expected}${schema.or_false ? " or false" : ""}, not ${JSON.stringify(value)}`,
    );
  if (!("of" in schema || "fields" in schema)) return;
  for (const [key, field] of Object.entries(value as Table)) {
    const path = schema.type === "list" ? `${name}[${Number(key) + 1}]` : name ? `${name}.${key}` : key;
    const known = "of" in schema ? { [key]: schema.of } : schema.fields;
    if (!Object.hasOwn(known, key)) refuse(`unknown key "${path}"; the keys are ${Object.keys(known).join(", ")}`);
    check(field, known[key] as Schema, path);
  }
}

/** Tables merge, and anything else replaces. `true` leaves a table as it is. */
export function overlay<T>(base: T, layer: unknown): T {
  if (!isTable(base)) return layer as T;
  if (!isTable(layer)) return layer === true || isEmptyList(layer) ? base : (layer as T);
  const merged = Object.entries(layer).map(([key, value]) => [key, overlay(base[key], value)]);
  return { ...base, ...Object.fromEntries(merged) };
}
