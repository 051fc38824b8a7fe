import type { Context, Outcome } from "../../core/context";
import { refuse } from "../../text/refusal";

export function move(_context: Context): Outcome {
  return refuse("move is not built yet");
}
