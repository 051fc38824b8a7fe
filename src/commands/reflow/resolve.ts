import type { Context, Outcome } from "../../core/context";
import { refuse } from "../../text/refusal";

export function resolve(_context: Context): Outcome {
  return refuse("resolve is not built yet");
}
