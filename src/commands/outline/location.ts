import type { Context, Outcome } from "../../core/context";
import { hasOutline, sectionAt } from "../../core/outline";
import { linkWriter } from "../../formats";
import { enclosingFunction } from "../../syntax/functions";
import { refuse } from "../../text/refusal";
import { pathsLike } from "./paths";
import { fileName } from "./targets";

interface InFile {
  range: [first: number, last: number];
  byte: number;
}

/** While `edit` shows one sentence a line, the file's lines are not the buffer's. */
function pointedAt({ doc, range, ranged, cursor, editor }: Context): InFile {
  const moved = editor.inFile?.();
  if (!moved)
    return { range: [range.start + 1, range.end], byte: cursor.line === range.start ? doc.place(cursor)[1] : 0 };
  const [line, byte] = moved.cursor;
  return ranged ? { range: moved.range, byte: line === moved.range[0] ? byte : 0 } : { range: [line, line], byte };
}

function linkTo({ doc, buffer, range, args }: Context, path: string, [first, last]: InFile["range"]): string {
  const enclosing = hasOutline(doc)
    ? sectionAt(doc, range.start)?.heading.title
    : enclosingFunction(doc.lines, range.start);
  const name = enclosing || `${fileName(buffer)}:${first}`;
  const slashed = path.replaceAll(pathsLike(buffer.path).sep, "/");
  return linkWriter(args.values.get("link") ?? doc.format.name)(name, slashed, first, last);
}

export function location(context: Context): Outcome {
  const { buffer, args, editor } = context;
  if (buffer.path === "") refuse("this buffer has no file name");
  const path = args.flags.has("relative") ? pathsLike(buffer.path).relative(editor.root(), buffer.path) : buffer.path;
  const { range, byte } = pointedAt(context);
  const [first, last] = range;
  const column = args.flags.has("column") ? `:${byte + 1}` : "";
  const plain = `${path}:${first}${last > first ? `-${last}` : column}`;
  const text = args.flags.has("link") || args.values.has("link") ? linkTo(context, path, range) : plain;
  return { effect: { kind: "yank", text }, message: `yanked ${text}` };
}
