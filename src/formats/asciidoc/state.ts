// What the lines read so far say about the next one.

export interface State {
  /** The delimiters of the open blocks that hold other blocks. */
  open: string[];
  /** What the line above leaves open: a paragraph, a list, a term that awaits its text, or the document's header. */
  flow: "" | "text" | "list" | "term" | "header";
  /** Whether only blank lines have come since a list, which may still go on. */
  afterList: boolean;
  /** What the attribute lines above make of the next block. */
  style: BlockStyle;
  /** Whether the document has made every line end a break. */
  hardBreaks: boolean;
  /** Whether a reference to an attribute may break or drop its line. */
  lineAttributes: boolean;
}

/** From the mildest up. "unknown" may belong to an extension, and "lines" keeps its line ends. */
const STYLES = ["", "prose", "discrete", "unknown", "lines", "comment", "math", "verse", "code"] as const;
export type BlockStyle = (typeof STYLES)[number];

const PROSE_STYLE =
  /^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION|normal|quote|example|sidebar|open|abstract|partintro|lead)$/;
const NAMED_STYLES: [RegExp, BlockStyle][] = [
  [/^(?:source|listing|literal)$/, "code"],
  [/^verse$/, "verse"],
  [/^(?:stem|latexmath|asciimath)$/, "math"],
  [/^comment$/, "comment"],
  [/^(?:discrete|float)$/, "discrete"],
];

/** The style after an attribute line. Of several, the strictest counts, since conditionals may choose among them. */
export function styleAfter(style: BlockStyle, line: string): BlockStyle {
  if (line.startsWith("[[")) return style;
  const first = /^\[["']?([^,\]"'#.%]*)/.exec(line)?.[1]?.trim() ?? "";
  const name = first.includes("=") ? "" : first;
  const keepsLines = /hardbreaks|\b(?:subs|style)\s*=/.test(line);
  const named = NAMED_STYLES.find(([pattern]) => pattern.test(name))?.[1];
  const own = named ?? (keepsLines ? "lines" : name === "" ? "" : PROSE_STYLE.test(name) ? "prose" : "unknown");
  return STYLES.indexOf(own) > STYLES.indexOf(style) ? own : style;
}

/** The state after an attribute entry, which may stand in a one-line conditional. */
export function afterEntry(state: State, line: string): State {
  const hardBreaks = /(?:^|\[):(!?)hardbreaks(?:-option)?(!?):/.exec(line);
  const isUnset = line[0] === ":" && state.flow !== "text" && Boolean(hardBreaks?.[1] || hardBreaks?.[2]);
  return {
    ...state,
    hardBreaks: hardBreaks ? !isUnset : state.hardBreaks,
    lineAttributes: state.lineAttributes || /:attribute-missing:\s+drop-line|[ []\+\]*$/.test(line),
  };
}

export function parseState(text: string): State {
  const [flow = "", style = "", flags = "", ...open] = text.split(" ");
  return {
    open,
    flow: flow as State["flow"],
    style: style as BlockStyle,
    afterList: flags.includes("l"),
    hardBreaks: flags.includes("h"),
    lineAttributes: flags.includes("a"),
  };
}

export function printState({ open, flow, style, afterList, hardBreaks, lineAttributes }: State): string {
  const flags = (afterList ? "l" : "") + (hardBreaks ? "h" : "") + (lineAttributes ? "a" : "");
  return [flow, style, flags, ...open].join(" ").trimEnd();
}
