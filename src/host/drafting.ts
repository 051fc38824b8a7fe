// What the shim asks for while a text is edited by sentence.
import { carry, type Edited } from "../commands/reflow/edit-write";
import { editsBetween } from "../text/edits";
import type { HostFunctions, Request } from "./protocol";
import { contextOf } from "./request";

/** In a buffer that shows one sentence a line, that is the style for other commands to keep. */
export function asShown(request: Request & { bySentence?: boolean }): Request {
  return request.bySentence ? { ...request, options: { ...request.options, style: "sentences", width: 0 } } : request;
}

export const DRAFTING_FUNCTIONS: HostFunctions = {
  GalleyCarry: (request: Request & Edited) => carry(contextOf(request), request),
  GalleyDiff: ({ old, lines }: { old: string[]; lines: string[] }) =>
    editsBetween(old, lines).map(({ start, end, lines }) => [start, end, lines]),
};
