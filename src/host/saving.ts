// What the shim asks for around a save, and about a buffer's options.
import { describeProject, reflowOnSave } from "./project";
import type { HostFunctions, Request } from "./protocol";
import { packedOutcomeOf } from "./request";

export function save(request: Request): object {
  return packedOutcomeOf(request, (context) => reflowOnSave(request, context));
}

export const SAVING_FUNCTIONS: HostFunctions = { GalleySave: save, GalleyProject: describeProject };
