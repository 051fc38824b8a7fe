// Reads what `galley --diff` prints. Patches and texts hold one character for each byte.

const HEADER = /(?<=^|\n)--- ([^\n]+)\n\+\+\+ \1\n(?=@@)/;
const NO_FINAL_NEWLINE = /\n\\ No newline at end of file\n$/;
/** A line of a patch, with the remark that may follow it. */
const PATCH_LINE = /[^\n]*\n(?:\\[^\n]*\n)?/g;

function nameIn(header: string): string {
  const unescaped = (_: string, code: string): string =>
    code.length === 1 ? code : String.fromCharCode(Number.parseInt(code, 8));
  const path = header.startsWith('"') ? header.slice(1, -1).replace(/\\(\d{3}|.)/g, unescaped) : header;
  return Buffer.from(path, "latin1")
    .toString()
    .replace(/^\.\/|\t$/g, "");
}

/** Each file's hunks, by its name. */
export function splitPatches(output: string): Record<string, string> {
  const parts = output.split(HEADER);
  const patches: Record<string, string> = {};
  for (let at = 1; at < parts.length; at += 2) patches[nameIn(parts[at] ?? "")] = parts[at + 1] ?? "";
  return patches;
}

export function applyPatch(text: string, patch: string): string {
  const old = text.split(/(?<=\n)/);
  let [result, at] = ["", 0];
  for (const line of patch.match(PATCH_LINE) ?? []) {
    if (line.startsWith("@")) {
      const start = Number(/\d+/.exec(line)?.[0]) - 1;
      result += old.slice(at, start).join("");
      at = start;
    } else {
      if (!line.startsWith("-")) result += line.slice(1).replace(NO_FINAL_NEWLINE, "");
      if (!line.startsWith("+")) at++;
    }
  }
  return result + old.slice(at).join("");
}
