// From a typed command line to its outcome, and to its completions.
import { argumentNames, parseArguments } from "./arguments";
import { COMMANDS, type Command } from "./commands";
import type { Context, Outcome } from "./context";
import type { Options } from "./options";
import { type LineRange, overlaps } from "./text/lines";
import { refuse } from "./text/refusal";

export interface Invocation {
  /** The subcommand and its arguments. */
  line: string;
  /** An operator may ask for arguments, and takes any selection. */
  operator?: boolean;
  /** In a live preview: the lines that can be seen. */
  visible?: LineRange;
}

function lookUp(line: string): { name: string; bang: boolean; rest: string; command?: Command } {
  const [, name = "", bang, rest = ""] = /^\s*([^\s!]*)(!)?(.*)$/s.exec(line) ?? [];
  return { name, bang: bang !== undefined, rest, command: Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined };
}

function defaultRange({ doc, cursor }: Context, { range = "line" }: Command): LineRange {
  const line = { start: cursor.line, end: cursor.line + 1 };
  if (range === "line" || range === "buffer") return range === "line" ? line : doc.all;
  const { start, end } = doc.paragraphAt(cursor.line) ?? (range === "prose" ? line : doc.chunkAt(cursor.line));
  return { start, end };
}

/** A reflow treats each paragraph on its own, so its preview can skip those that are out of sight. */
function visiblePart({ doc }: Context, range: LineRange, visible: LineRange): LineRange {
  if (!overlaps(range, visible)) return { start: range.start, end: range.start };
  const start = doc.paragraphAt(visible.start)?.start ?? visible.start;
  const end = doc.paragraphAt(visible.end - 1)?.end ?? visible.end;
  return { start: Math.max(range.start, start), end: Math.min(range.end, end) };
}

export function execute(given: Context, { line, operator, visible }: Invocation): Outcome {
  const typed = lookUp(line);
  const { name } = typed;
  const command =
    typed.command ??
    refuse(`${name ? `unknown subcommand "${name}"` : "a subcommand is needed"}; see :help galley-commands`);
  const bang = given.bang || typed.bang;
  if (bang && !command.bang) refuse(`${name} takes no !`);
  const checkModifiable = (): void => {
    if (!given.buffer.modifiable) refuse("'modifiable' is off");
  };
  if (command.kind === "transform") checkModifiable();
  const asked =
    operator && command.prompt && typed.rest.trim() === "" ? given.editor.input(command.prompt, name) : undefined;
  const args = parseArguments(asked ?? typed.rest, command.args ?? {});
  const whole = given.ranged ? given.range : defaultRange(given, command);
  const range = visible && command.range === "prose" ? visiblePart(given, whole, visible) : whole;
  const selection = operator || command.characters ? given.selection : undefined;
  const outcome = command.run({ ...given, args, bang, range, selection });
  if (outcome.edits?.length) checkModifiable();
  return { ...outcome, repeatWith: asked ?? outcome.repeatWith };
}

/** The completions for the last word of `line`, which starts with a whole subcommand. */
export function complete(line: string, options: Options): string[] {
  const { command, rest } = lookUp(line);
  const earlier = rest.trimStart().split(/\s+/);
  const word = earlier.pop() ?? "";
  const spec = command?.args ?? {};
  if (earlier.length >= (spec.restAfter ?? Infinity)) return [];
  const value = spec.values?.[word.slice(0, Math.max(0, word.indexOf("=")))];
  const choices =
    typeof value === "object" && "choices" in value
      ? value.choices.map((choice) => word.replace(/=.*/, `=${choice}`))
      : [];
  const candidates = [
    ...(command?.hints?.(options, earlier, word) ?? []),
    ...(word.includes("=") ? choices : argumentNames(spec)),
  ];
  return candidates.filter((candidate) => candidate.startsWith(word) && !earlier.includes(candidate));
}
