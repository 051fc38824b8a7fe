// Wrappers that are typed as they look, as surround plugins take them: `(`, `"`, `**`, `<p class="x">`, `\emph`.

const BRACKETS = ["()", "[]", "{}", "<>", "“”", "‘’", "«»", "‹›", "「」", "『』", "（）", "【】", "《》", "¿?", "¡!"];
const ALIASES: Readonly<Record<string, string>> = { b: "(", B: "{", r: "[", a: "<" };
const PUNCTUATION = /^[\p{P}\p{S}]+$/u;
const LOW_QUOTES: Readonly<Record<string, string>> = { "„": "“", "‚": "‘" };

function mirrored(marks: string): string {
  const closerOf = (mark: string): string => BRACKETS.find((pair) => pair[0] === mark)?.[1] ?? LOW_QUOTES[mark] ?? mark;
  // In `\(` the backslash belongs to the bracket.
  return (marks.match(/\\?./gu) ?? [])
    .reverse()
    .map((mark) => mark.replace(/.$/u, closerOf))
    .join("");
}

function pairFor(marks: string): [string, string] {
  if (marks === "<>") return ["<>", "</>"];
  if (marks === "<!--") return ["<!-- ", " -->"];
  if (BRACKETS.includes(marks) || /^(["'])\1$/.test(marks)) return [marks.charAt(0), marks.charAt(1)];
  // A closing bracket stands for its pair too.
  const opener = marks.replace(/[^?!]/gu, (mark) => BRACKETS.find((pair) => pair[1] === mark)?.[0] ?? mark);
  return [opener, mirrored(opener)];
}

/** The words of `wrap` that these typed ones stand for, if they are a shorthand. */
export function spelledOut(typed: readonly string[]): string[] | undefined {
  const [first = "", ...rest] = typed;
  if (/^<[\p{L}_]/u.test(first)) return ["tag", ...typed.join("\n").slice(1).replace(/\n?>$/, "").split("\n")];
  const [, environment, options = ""] = /^\\begin\{([^}]*)\}(.*)/.exec(first) ?? [];
  if (environment !== undefined) return ["env", environment, ...(options ? [options] : []), ...rest];
  if (/^\\[a-zA-Z]/.test(first)) return ["cmd", first.replace(/\{\}?$/, ""), ...rest];
  const marks = Object.hasOwn(ALIASES, first) ? (ALIASES[first] ?? "") : first;
  return PUNCTUATION.test(marks) && rest.length === 0 ? ["with", ...pairFor(marks)] : undefined;
}
