// From a typed command line to its outcome, and to its completions.
import { type ArgumentSpec, argumentNames, closePattern, parseArguments } from "../core/arguments";
import type { Context, Outcome } from "../core/context";
import { type LineRange, overlaps } from "../text/lines";
import { Refusal, refuse } from "../text/refusal";
import { COMMANDS, type Command } from "./table";
import { MAX_MARKS } from "./view/marks";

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

/** The matches that can be seen of a pattern that is being typed, and so may lack its closing slash. */
function markMatches(context: Context, typed: string, command: Command, visible: LineRange): Outcome {
  const { doc, editor } = context;
  const { pattern } = parseArguments(closePattern(typed), command.args ?? {});
  const whole = context.ranged ? context.range : defaultRange(context, command);
  const range = { start: Math.max(whole.start, visible.start), end: Math.min(whole.end, visible.end) };
  const found = pattern ? editor.match(pattern, doc.slice(range)) : [];
  const matches = found.slice(0, MAX_MARKS).map(({ row, start, end }) => ({
    from: { line: range.start + row, column: start },
    to: { line: range.start + row, column: end },
  }));
  return { matches };
}

export function execute(given: Context, { line, operator, visible }: Invocation): Outcome {
  const typed = lookUp(line);
  const { name } = typed;
  const command =
    typed.command ??
    refuse(`${name ? `unknown subcommand "${name}"` : "a subcommand is needed"}; see :help galley-commands`);
  const bang = given.bang || typed.bang;
  if (bang && !command.bang) refuse(`${name} takes no !`);
  if (visible && command.previews && !bang) return markMatches(given, typed.rest, command, visible);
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
  return { ...outcome, matches: undefined, repeatWith: asked ?? outcome.repeatWith };
}

/** The Ex command that `line` ends in, which may be still empty. */
function commandIn(line: string, spec: ArgumentSpec): string | undefined {
  try {
    const { rest } = parseArguments(`${line}?`, spec);
    return rest === "" ? undefined : rest.slice(0, -1);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** What may replace the last word of `line`, which starts with a whole subcommand; or an Ex command to complete. */
export function complete(context: Context, line: string): { words: string[] } | { command: string } {
  const { command, rest } = lookUp(line);
  const spec = command?.args ?? {};
  const inner = spec.restIsCommand ? commandIn(rest, spec) : undefined;
  if (inner !== undefined) return { command: inner };
  const earlier = rest.trimStart().split(/\s+/);
  const word = earlier.pop() ?? "";
  if (earlier.length >= (spec.restAfter ?? Infinity)) return { words: [] };
  const value = spec.values?.[word.slice(0, Math.max(0, word.indexOf("=")))];
  const choices =
    typeof value === "object" && "choices" in value
      ? value.choices.map((choice) => word.replace(/=.*/, `=${choice}`))
      : [];
  const names = (word.includes("=") ? choices : argumentNames(spec)).filter(
    (name) => name.startsWith(word) && !earlier.includes(name),
  );
  return { words: [...(command?.hints?.(context, earlier, word) ?? []), ...names] };
}
