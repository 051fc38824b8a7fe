import { relative } from "node:path";
import type { Context, Outcome } from "../context";
import { linkWriter } from "../formats";
import { enclosingFunction } from "../syntax/functions";
import { hasOutline, sectionAt } from "../syntax/outline";
import { refuse } from "../text/refusal";
import { fileName } from "./targets";

function linkTo({ doc, buffer, range, args }: Context, path: string): string {
  const first = range.start + 1;
  const enclosing = hasOutline(doc)
    ? sectionAt(doc, range.start)?.heading.title
    : enclosingFunction(doc.lines, range.start);
  const name = enclosing || `${fileName(buffer)}:${first}`;
  return linkWriter(args.values.get("link") ?? doc.format.name)(name, path, first, range.end);
}

export function location(context: Context): Outcome {
  const { doc, buffer, range, cursor, args, editor } = context;
  if (buffer.path === "") refuse("this buffer has no file name");
  const path = args.flags.has("relative") ? relative(editor.root(), buffer.path) : buffer.path;
  const column = args.flags.has("column") ? `:${(cursor.line === range.start ? doc.place(cursor)[1] : 0) + 1}` : "";
  const plain = `${path}:${range.start + 1}${range.end > range.start + 1 ? `-${range.end}` : column}`;
  const text = args.flags.has("link") || args.values.has("link") ? linkTo(context, path) : plain;
  return { effect: { kind: "yank", text }, message: `yanked ${text}` };
}
