import type { ListEnvironment, ListRow, Lists } from "../../core/format";
import { bullets } from "../../prose/bullets";
import { isOrdered } from "../../prose/lists";
import { escapeRegExp } from "../../text/lines";
import { LIST_ENVIRONMENTS } from "./vocabulary";

const LIST_BOUNDARY = new RegExp(
  String.raw`^\s*\\(begin|end)\{(${LIST_ENVIRONMENTS.map(escapeRegExp).join("|")})\*?\}`,
);

function write(rows: ListRow[], kind: string, step: string): string[] {
  const name = kind === "number" ? "enumerate" : "itemize";
  const lines: string[] = [];
  let open = 0;
  const reach = (depth: number): void => {
    while (open < depth) lines.push(`${step.repeat(2 * open++)}\\begin{${name}}`);
    while (open > depth) lines.push(`${step.repeat(2 * --open)}\\end{${name}}`);
  };
  for (const { text, depth, done } of rows.filter((row) => row.text !== "")) {
    reach(depth + 1);
    lines.push(`${step.repeat(2 * depth + 1)}\\item${kind === "todo" ? `[{[${done ? "x" : " "}]}]` : ""} ${text}`);
  }
  reach(0);
  return lines;
}

function itemize(items: readonly string[][], children: string[], step: string, name: string): string[] {
  const body = [...bullets(items, "\\item"), ...children];
  return [`\\begin{${name}}`, ...body.map((line) => step + line), `\\end{${name}}`];
}

export const listEnvironment: ListEnvironment = {
  marker: "\\item",
  boundary: LIST_BOUNDARY,
  retyped: (line, ordered = line.includes("{itemize}")) =>
    line.replace(/\{(?:itemize|enumerate)\}/, ordered ? "{enumerate}" : "{itemize}"),
};

export const latexLists: Lists = {
  write,
  nest(items, children, marker, step) {
    const name = isOrdered(marker) ? "enumerate" : "itemize";
    return itemize(items, children.length > 0 ? itemize(children, [], step, name) : [], step, name);
  },
  environment: listEnvironment,
};
