import type { Context, Outcome } from "../../core/context";
import { hasOutline, sectionAt } from "../../core/outline";
import { linkWriter } from "../../formats";
import { enclosingFunction } from "../../syntax/functions";
import { refuse } from "../../text/refusal";
import { pathsLike } from "./paths";
import { fileName } from "./targets";

function linkTo({ doc, buffer, range, args }: Context, path: string): string {
  const first = range.start + 1;
  const enclosing = hasOutline(doc)
    ? sectionAt(doc, range.start)?.heading.title
    : enclosingFunction(doc.lines, range.start);
  const name = enclosing || `${fileName(buffer)}:${first}`;
  const slashed = path.replaceAll(pathsLike(buffer.path).sep, "/");
  return linkWriter(args.values.get("link") ?? doc.format.name)(name, slashed, first, range.end);
}

export function location(context: Context): Outcome {
  const { doc, buffer, range, cursor, args, editor } = context;
  if (buffer.path === "") refuse("this buffer has no file name");
  const path = args.flags.has("relative") ? pathsLike(buffer.path).relative(editor.root(), buffer.path) : buffer.path;
  const column = args.flags.has("column") ? `:${(cursor.line === range.start ? doc.place(cursor)[1] : 0) + 1}` : "";
  const plain = `${path}:${range.start + 1}${range.end > range.start + 1 ? `-${range.end}` : column}`;
  const text = args.flags.has("link") || args.values.has("link") ? linkTo(context, path) : plain;
  return { effect: { kind: "yank", text }, message: `yanked ${text}` };
}
