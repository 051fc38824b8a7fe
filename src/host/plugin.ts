// Registers the command, the functions and the autocommands with the remote-plugin API.
import type { NvimPlugin } from "neovim";
import { execute, type Invocation } from "../commands/execute";
import { encodeBytes } from "../text/bytes";
import { Refusal } from "../text/refusal";
import { forgetBuffer, heldBuffers, receiveLines, syncBuffer } from "./buffers";
import { asShown, DRAFTING_FUNCTIONS } from "./drafting";
import { decorate, EDITING_FUNCTIONS } from "./editing";
import { Unanswered } from "./editor";
import { withProject } from "./project";
import { decodeText, encodeReply, type HostFunctions, type LinePair, type Reply, type Request } from "./protocol";
import { contextOf, packOutcome, rangeOf } from "./request";
import { SAVING_FUNCTIONS, save } from "./saving";

/** After these events, what is drawn in a buffer may be out of date. */
const REDRAW_EVENTS = ["TextChanged", "TextChangedI", "TextChangedP", "WinScrolled", "BufWinEnter", "FileType"];

const EDITS_AT_ONCE = 500;

function run(request: Request & Omit<Invocation, "visible"> & { visible?: LinePair }): object {
  const context = contextOf(request);
  return packOutcome(context, execute(context, { ...request, visible: request.visible && rangeOf(request.visible) }));
}

/** For the health check: what the host holds, and a digest of its copy of the buffer. */
function status(request: Request): object {
  const { createHash } = require("node:crypto") as typeof import("node:crypto");
  const digest = createHash("sha256")
    .update(encodeBytes(contextOf(request).doc.lines.join("\n")))
    .digest("hex");
  return { pid: process.pid, buffers: heldBuffers(), digest };
}

const FUNCTIONS: HostFunctions = {
  ...EDITING_FUNCTIONS,
  ...DRAFTING_FUNCTIONS,
  ...SAVING_FUNCTIONS,
  GalleyStatus: status,
};

/** These need the style of the file, also where the buffer shows one sentence a line. */
const ABOUT_THE_FILE = new Set(Object.values({ ...DRAFTING_FUNCTIONS, ...SAVING_FUNCTIONS }));

function replyTo(payload: string, handle: (request: never) => unknown): Reply {
  try {
    // What runs in the background does not complain of a faulty galley.toml.
    const strict = handle === run || handle === save;
    const request = withProject(JSON.parse(decodeText(payload)), strict);
    return { result: handle((ABOUT_THE_FILE.has(handle) ? request : asShown(request)) as never) };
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
