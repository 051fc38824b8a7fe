// What the shim asks for while a text is edited by sentence.
import { carry, type Edited } from "../commands/reflow/edit-write";
import type { HostFunctions, Request } from "./protocol";
import { contextOf } from "./request";

export const DRAFTING_FUNCTIONS: HostFunctions = {
  GalleyCarry: (request: Request & Edited) => carry(contextOf(request), request),
};
