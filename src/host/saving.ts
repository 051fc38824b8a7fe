// What the shim asks for around a save, and about a buffer's options.
import { format } from "../commands/reflow/format";
import type { Context, Outcome } from "../core/context";
import { isKnownFiletype } from "../formats";
import { configFor } from "../project/config";
import { Gate } from "../project/gate";
import { NO_STYLE } from "../reflow/style/own";
import { type LuaOptions, layersOf, optionOrigins, type UNASKED } from "./options";
import { configOf, fileOf, sharedLayers } from "./project";
import type { HostFunctions, Request } from "./protocol";
import { contextOf, packedOutcomeOf } from "./request";
import { keepingTypedSpace } from "./typed-space";

type Unasked = (typeof UNASKED)[number];

/** Why this option does not act on the buffer, if it does not. */
function whyNotUnasked(request: Request, { doc, options }: Context, option: Unasked): string | undefined {
  const file = fileOf(request);
  if (!options[option]) return `${option} is off`;
  if (file === undefined) return "it has no file";
  const filetype = doc.filetype.split(".").find(isKnownFiletype) ?? doc.filetype;
  const gate = new Gate([file], { comments: option === "on_save", configIn: configFor, filetype });
  return gate.whyNot(file, () => doc.lines);
}

const wholeOf = (context: Context): Context => ({ ...context, range: context.doc.all, ranged: true });

export function reflowOnSave(request: Request, context: Context): Outcome {
  if (whyNotUnasked(request, context, "on_save")) return {};
  const only = context.options.on_save === "changed" ? context.editor.changedLines?.() : undefined;
  if (only?.length === 0) return {};
  const { edits, warning } = format({ ...wholeOf(context), only });
  return { edits, warning };
}

/** The galley.toml that has turned `on_save` on, where the user's own options do not. */
function askedBy(request: Request & LuaOptions): string | undefined {
  return layersOf(request, []).some(({ values }) => values.on_save) ? undefined : configOf(request)?.path;
}

export function save(request: Request & { inserting?: boolean }): object {
  return packedOutcomeOf(request, (context) => {
    const outcome = reflowOnSave(request, context);
    if (!outcome.edits?.length) return outcome;
    const typing = request.inserting ? keepingTypedSpace(context.doc.lines, outcome.edits, context.cursor) : undefined;
    return { ...outcome, ...typing, asked_by: askedBy(request) };
  });
}

function whyNotNow(request: Request, option: Unasked): string | undefined {
  const context = contextOf(request);
  const whyNot = whyNotUnasked(request, context, option);
  if (whyNot || option !== "on_save") return whyNot;
  return format({ ...wholeOf(context), firstEditsOnly: true }).message === NO_STYLE ? NO_STYLE : undefined;
}

/** The options in force and where they come from; with `unasked`, why that option would do nothing. */
function describeProject(request: Request & LuaOptions & { unasked?: Unasked }): object {
  const { options, unasked } = request;
  const origins = optionOrigins(options, layersOf(request, sharedLayers(request, true)));
  return { options, origins, path: configOf(request)?.path, why_not: unasked && whyNotNow(request, unasked) };
}

export const SAVING_FUNCTIONS: HostFunctions = { GalleySave: save, GalleyProject: describeProject };
