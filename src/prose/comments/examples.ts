// Runs of lines in a comment that are code or data: tools run them, or show them as they are.
import { findLine, type Lines } from "../../text/lines";

export interface Example {
  opens: RegExp;
  /** Without it, or if no line matches, the example runs to the end of the comment. */
  closes?: RegExp;
  closerBelongs?: boolean;
}

const BLANK = /^\s*$/;
const between = (opens: RegExp, closes: RegExp): Example => ({ opens, closes, closerBelongs: true });

const EXAMPLES: Example[] = [
  // JSDoc, YARD and roxygen: up to the next tag.
  { opens: /^\s*@(?:examples?(?:If)?|usage|eval|rawRd|rawNamespace)\b/, closes: /^\s*@\w/ },
  // Doxygen and its formulas.
  between(/^\s*[@\\](?:code|verbatim|dot|msc|startuml|f\[)(?!\w)(?!.*[@\\]end)/, /[@\\](?:end\w+|f\])/),
  // HTML, XML and GTK documentation.
  between(/<pre\b[^>]*>(?!.*<\/pre>)/i, /<\/pre>/i),
  between(/<code(?: [^>]*)?>\s*$|^\s*<code>(?!.*<\/code>)/, /<\/code>/),
  between(/<!\[CDATA\[(?!.*\]\]>)/, /\]\]>/),
  between(/^\s*\{@code\s*$|\{@snippet\b/, /^\s*\}\S*\s*$/),
  between(/^\s*\|\[(?!.*\]\|)/, /\]\|/),
  // Scaladoc, Org, Rd and display math.
  between(/^\s*\{\{\{\s*$/, /\}\}\}/),
  between(/^\s*#\+begin_/i, /#\+end_/i),
  between(/^\s*\\(?:preformatted|dontrun|donttest|examples|deqn|tabular)\{(?!.*\}\s*$)/, /^\s*\}/),
  between(/\\preformatted\{\s*$/, /^\s*\}/),
  between(/^\s*(?:\$\$|\\\[)\s*$/, /\$\$|\\\]/),
  // A session at a prompt, with its output.
  { opens: /^\s*(?:>>>|(?:iex|julia|ghci|prop|irb|pry|user=|sage|scala|php |PS )\S{0,12}[>:]) /, closes: BLANK },
  // Metadata: of a Python script, an init script, a user script, an Emacs file.
  between(/^\s*\/\/\/ [a-z-]+\s*$/, /^\s*\/\/\/\s*$/),
  between(/^\s*==\w+==\s*$/, /==\/\w+==/),
  between(/^\s*Local [Vv]ariables:\s*$/, /^\s*End:/),
  between(/^-{5}BEGIN /, /^-{5}END /),
  // RDoc's signatures, and a synopsis of a command.
  { opens: /^\s*:?call-seq:/, closes: BLANK },
  { opens: /^\s*[Uu]sage: +(?![A-Z][a-z]* [a-z])\S/, closes: BLANK },
];

/** Where the example that starts at line `start` ends, if one does. */
export function exampleEnd(lines: Lines, start: number, more: readonly Example[] = []): number | undefined {
  const line = (lines[start] ?? "").slice(0, 500);
  const opened = ({ opens }: Example): boolean => opens.test(line);
  const example = more.find(opened) ?? EXAMPLES.find(opened);
  if (!example) return undefined;
  const found = findLine(lines, start + 1, (text) => !!example.closes?.test(text));
  return Math.min(lines.length, found + (example.closerBelongs ? 1 : 0));
}
