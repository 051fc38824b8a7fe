// What the shim asks for besides commands: completions, text objects, folds, marks, and breaks while typing.
import { complete } from "../commands/execute";
import { type Motion, sentenceMotion } from "../commands/lines/motions";
import { TEXT_OBJECTS, type Wanted } from "../commands/lines/text-objects";
import { foldStarts } from "../commands/outline/fold";
import { breakWhileTyping, type Typing } from "../commands/reflow/auto";
import { expandTemplate } from "../commands/shape/blocks";
import { constantMarks } from "../commands/view/constants";
import { hiddenMarks } from "../commands/view/hide";
import { callAt } from "../commands/view/peek";
import { type Encoding, type SignatureHelp, serverSignature } from "../commands/view/server-signature";
import { unspelledMarks } from "../commands/view/spell";
import { followAnchors } from "./anchors";
import type { HostFunctions, LinePair, Request } from "./protocol";
import { contextOf, packedOutcomeOf, rangeOf } from "./request";

function select(request: Request & Wanted & { object: string }): object {
  const context = contextOf(request);
  const found = TEXT_OBJECTS[request.object]?.(context, request);
  if (!found) return {};
  return "from" in found
    ? { from: context.doc.place(found.from), to: context.doc.place(found.to) }
    : { lines: [found.start + 1, found.end] };
}

function goToSentence(request: Request & Motion): object {
  const context = contextOf(request);
  const found = sentenceMotion(context, request);
  return { place: found && context.doc.place(found) };
}

export function decorate(
  request: Request & { hide?: LinePair[]; names: string[]; spell?: LinePair[]; constants?: LinePair[] },
): object {
  const context = contextOf(request);
  return {
    hide: request.hide?.flatMap((lines) => hiddenMarks(context, rangeOf(lines), request.names)),
    spell: request.spell?.flatMap((lines) => unspelledMarks(context, rangeOf(lines))),
    constants: request.constants?.flatMap((lines) => constantMarks(context, rangeOf(lines))),
  };
}

export const EDITING_FUNCTIONS: HostFunctions = {
  GalleyComplete: (request: Request & { line: string }) => complete(contextOf(request), request.line),
  GalleyAnchors: followAnchors,
  GalleySelect: select,
  GalleySentence: goToSentence,
  GalleyFolds: (request: Request) => foldStarts(contextOf(request).doc),
  GalleyTyped: (request: Request & Typing) => packedOutcomeOf(request, (context) => breakWhileTyping(context, request)),
  GalleyExpand: (request: Request) => packedOutcomeOf(request, expandTemplate),
  GalleySignature: (request: Request) => callAt(contextOf(request)),
  GalleyServerSignature: ({ help, encoding }: Request & { help: SignatureHelp; encoding: Encoding }) =>
    serverSignature(help, encoding),
  GalleyDecorate: decorate,
};
