import { editedBytes, type TextFile, withEndings } from "../project/encoding";
import { encodeBytes } from "../text/bytes";
import { type Edit, growth, minimise } from "../text/edits";
import { append } from "../text/lines";

const CONTEXT = 3;
const COLOURS: Record<string, number> = { "-": 31, "+": 32, "@": 36 };

/** With ./ in front, a path is right both for tools that drop its first part and for those that do not. */
function headerName(path: string): string {
  const name = `./${path}`;
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const escaped = name.replace(/["\\]/g, "\\$&").replace(/[^ -\uffff]/g, octal);
  if (escaped !== name || name.endsWith(" ")) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}

function hunksOf(old: readonly string[], ended: readonly Edit[]): string {
  const hunks: Edit[][] = [];
  for (const edit of minimise(old, ended)) {
    if (edit.start - (hunks.at(-1)?.at(-1)?.end ?? -Infinity) > 2 * CONTEXT) hunks.push([]);
    hunks.at(-1)?.push(edit);
  }
  const marked = (sign: string, lines: string[]): string[] =>
    lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`));
  const output: string[] = [];
  let shift = 0;
  for (const edits of hunks) {
    const start = Math.max(0, (edits[0]?.start ?? 0) - CONTEXT);
    const end = Math.min(old.length, (edits.at(-1)?.end ?? 0) + CONTEXT);
    const added = edits.reduce((sum, edit) => sum + growth(edit), 0);
    output.push(`@@ -${start + 1},${end - start} +${start + 1 + shift},${end - start + added} @@\n`);
    let at = start;
    for (const edit of edits) {
      append(
        output,
        [
          marked(" ", old.slice(at, edit.start)),
          marked("-", old.slice(edit.start, edit.end)),
          marked("+", edit.lines),
        ].flat(),
      );
      at = edit.end;
    }
    append(output, marked(" ", old.slice(at, end)));
    shift += added;
  }
  return output.join("");
}

/** Patch tools know only bytes, and lines that end in a line feed. */
function hunksInBytes(file: TextFile, edits: readonly Edit[]): Buffer {
  if (file.bom.length === 0 && file.ends !== "\r" && file.encode("\n").length === 1)
    return file.encode(hunksOf(...withEndings(file, edits)));
  const linesAfter = (made: readonly Edit[]): string[] =>
    editedBytes(file, made)
      .toString("latin1")
      .split(/(?<=\n)/);
  const old = linesAfter([]);
  return Buffer.from(hunksOf(old, [{ start: 0, end: old.length, lines: linesAfter(edits) }]), "latin1");
}

/** A unified diff that `git apply`, `patch -p1` and `patch -p0` take. */
export function unifiedDiff(path: string, file: TextFile, edits: readonly Edit[]): Buffer {
  const name = headerName(path);
  return Buffer.concat([encodeBytes(`--- ${name}\n+++ ${name}\n`), hunksInBytes(file, edits)]);
}

/** The same for a person to read, whatever the file's encoding. */
export function readableDiff(path: string, file: TextFile, edits: readonly Edit[], coloured: boolean): Buffer {
  const paint = (colour: number | undefined, line: string): string =>
    coloured && colour ? `\x1b[${colour}m${line}\x1b[m\n` : `${line}\n`;
  const name = headerName(path);
  const body = hunksOf(...withEndings({ ...file, ends: "\n" }, edits))
    .split("\n")
    .slice(0, -1)
    .map((line) => paint(COLOURS[line.charAt(0)], line));
  return encodeBytes(paint(1, `--- ${name}`) + paint(1, `+++ ${name}`) + body.join(""));
}
