// Registers the command, the functions and the autocommands with the remote-plugin API.
import type { NvimPlugin } from "neovim";
import { complete, execute, type Invocation } from "../commands/execute";
import { TEXT_OBJECTS, type Wanted } from "../commands/lines/text-objects";
import { foldStarts } from "../commands/outline/fold";
import { breakWhileTyping } from "../commands/reflow/auto";
import { carry, type Edited } from "../commands/reflow/edit-write";
import { expandTemplate } from "../commands/shape/blocks";
import { constantMarks } from "../commands/view/constants";
import { hiddenMarks } from "../commands/view/hide";
import { signatureAt } from "../commands/view/peek";
import { unspelledMarks } from "../commands/view/spell";
import type { Context, Outcome } from "../core/context";
import { encodeBytes } from "../text/bytes";
import { Refusal } from "../text/refusal";
import { forgetBuffer, heldBuffers, receiveLines, syncBuffer } from "./buffers";
import { Unanswered } from "./editor";
import { describeProject, reflowOnSave, withProject } from "./project";
import { decodeText, encodeReply, type LinePair, type Reply, type Request } from "./protocol";
import { contextOf, packOutcome, rangeOf } from "./request";

/** After these events, what is drawn in a buffer may be out of date. */
const REDRAW_EVENTS = ["TextChanged", "TextChangedI", "TextChangedP", "WinScrolled", "BufWinEnter", "FileType"];

const EDITS_AT_ONCE = 500;

function run(request: Request & Omit<Invocation, "visible"> & { visible?: LinePair }): object {
  const context = contextOf(request);
  return packOutcome(context, execute(context, { ...request, visible: request.visible && rangeOf(request.visible) }));
}

function select(request: Request & Wanted & { object: string }): object {
  const context = contextOf(request);
  const found = TEXT_OBJECTS[request.object]?.(context, request);
  if (!found) return {};
  return "from" in found
    ? { from: context.doc.place(found.from), to: context.doc.place(found.to) }
    : { lines: [found.start + 1, found.end] };
}

function decorate(
  request: Request & { hide?: LinePair[]; names: string[]; spell?: LinePair[]; constants?: LinePair[] },
): object {
  const context = contextOf(request);
  return {
    hide: request.hide?.flatMap((lines) => hiddenMarks(context, rangeOf(lines), request.names)),
    spell: request.spell?.flatMap((lines) => unspelledMarks(context, rangeOf(lines))),
    constants: request.constants?.flatMap((lines) => constantMarks(context, rangeOf(lines))),
  };
}

function edit(request: Request, make: (context: Context) => Outcome): object {
  const context = contextOf(request);
  return packOutcome(context, make(context));
}

function save(request: Request): object {
  return edit(request, (context) => reflowOnSave(request, context));
}

/** For the health check: what the host holds, and a digest of its copy of the buffer. */
function status(request: Request): object {
  const { createHash } = require("node:crypto") as typeof import("node:crypto");
  const digest = createHash("sha256")
    .update(encodeBytes(contextOf(request).doc.lines.join("\n")))
    .digest("hex");
  return { pid: process.pid, buffers: heldBuffers(), digest };
}

const FUNCTIONS: Record<string, (request: never) => unknown> = {
  GalleyComplete: (request: Request & { line: string }) => complete(contextOf(request), request.line),
  GalleySelect: select,
  GalleyFolds: (request: Request) => foldStarts(contextOf(request).doc),
  GalleyTyped: (request: Request & { mode: string }) =>
    edit(request, (context) => breakWhileTyping(context, request.mode)),
  GalleyCarry: (request: Request & Edited) => carry(contextOf(request), request),
  GalleyExpand: (request: Request) => edit(request, expandTemplate),
  GalleySignature: (request: Request) => signatureAt(contextOf(request)) ?? {},
  GalleyDecorate: decorate,
  GalleySave: save,
  GalleyProject: describeProject,
  GalleyStatus: status,
};

function replyTo(payload: string, handle: (request: never) => unknown): Reply {
  try {
    // What runs in the background does not complain of a faulty galley.toml.
    const strict = handle === run || handle === save;
    return { result: handle(withProject(JSON.parse(decodeText(payload)), strict) as never) };
  } catch (error) {
    if (error instanceof Unanswered) return { question: error.question };
    return { error: error instanceof Refusal ? error.message : `internal error, nothing was changed: ${error}` };
  }
}

export function register(plugin: NvimPlugin): void {
  // Every call is a notification with an id, and so is its reply: CTRL-C can end that wait, but not a request's.
  const serve = (handle: (request: never) => unknown) => (id: number, payload: string) => {
    const send = (name: string, content: object): void =>
      plugin.nvim.notify("nvim_exec_lua", [`require('galley.host').${name}(...)`, [id, encodeReply(content)]]);
    const reply = replyTo(payload, handle);
    const { edits = [] } = (("result" in reply && reply.result) || {}) as { edits?: unknown[] };
    while (edits.length > EDITS_AT_ONCE) send("receive_edits", edits.splice(0, EDITS_AT_ONCE));
    send("receive", reply);
  };
  plugin.registerCommand("Galley", serve(run), { nargs: "*", range: "" });
  for (const [name, handle] of Object.entries(FUNCTIONS)) plugin.registerFunction(name, serve(handle));
  plugin.registerFunction("GalleyLines", receiveLines);
  plugin.registerFunction("GalleySync", syncBuffer);
  plugin.registerFunction("GalleyForget", forgetBuffer);
  for (const event of REDRAW_EVENTS) plugin.registerAutocmd(event, serve(decorate), { pattern: "*" });
}
