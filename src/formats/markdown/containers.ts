// The blocks that hold other blocks: quotes, items, footnotes, definitions, admonitions and directives.
import { type Block, item, MAX_NESTING } from "../../syntax/model";
import { matchAt } from "../../text/passage";
import { refuse } from "../../text/refusal";
import type { LineCursor } from "./cursor";

export interface Container {
  kind: "quote" | "item" | "definition" | "admonition" | "directive";
  /** How far its content is indented. */
  width: number;
  empty?: boolean;
  /** Matches the line that ends a directive. */
  closer?: RegExp;
}

export const MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
export const FOOTNOTE = /\[\^[^\s\]]+\]:/y;
export const DEFINITION = /[:~](?=[ \t]+\S)/y;
export const RULE = /(?:(?:\*[ \t]*){3,}|(?:-[ \t]*){3,}|(?:_[ \t]*){3,})$/y;
const MAY_OPEN = /[-+*>[:~\d]/;

/** How many of the containers the line continues; the cursor moves past their prefixes. */
export function matchContainers(containers: readonly Container[], cursor: LineCursor): number {
  let matched = 0;
  for (const container of containers) {
    if (container.kind === "quote") {
      if (cursor.isCode || cursor.char !== ">") break;
      cursor.skipMarker(1);
      cursor.skipColumns(1);
    } else if (container.closer) {
      if (!cursor.isCode && container.closer.test(cursor.rest)) break;
      cursor.skipColumns(container.width);
    } else {
      if (cursor.blank ? container.empty : cursor.indent < container.width) break;
      cursor.skipColumns(container.width);
      container.empty = false;
    }
    matched++;
  }
  return matched;
}

export function addContainer(containers: Container[], container: Container, at: number): void {
  if (containers.push(container) > MAX_NESTING)
    refuse(`line ${at + 1} is nested past the limit of ${MAX_NESTING} levels`);
}

/** Opens the containers that start on line `at`, and returns the prefix for lines that continue them. */
export function openContainers(containers: Container[], cursor: LineCursor, at: number, blocks: Block[]): string {
  const { line } = cursor;
  let hang = "";
  let copied = 0;
  const replace = (from: number, to: number, text: string): void => {
    hang += line.slice(copied, from) + text;
    copied = to;
  };
  while (!cursor.isCode && MAY_OPEN.test(cursor.char) && !matchAt(RULE, line, cursor.textIndex)) {
    const { indent, textIndex } = cursor;
    const bullet = matchAt(MARKER, line, textIndex)?.[0];
    const marker = bullet ?? matchAt(DEFINITION, line, textIndex)?.[0];
    const footnote = marker ? undefined : matchAt(FOOTNOTE, line, textIndex)?.[0];
    if (marker) {
      if (bullet) blocks.push(item(at, textIndex, bullet));
      cursor.skipMarker(marker.length);
      const gap = cursor.blank || cursor.indent > 4 ? 1 : cursor.indent;
      cursor.skipColumns(gap);
      addContainer(
        containers,
        { kind: bullet ? "item" : "definition", width: indent + marker.length + gap, empty: cursor.blank },
        at,
      );
      replace(textIndex, textIndex + marker.length, " ".repeat(marker.length));
    } else if (footnote) {
      cursor.skipMarker(footnote.length);
      cursor.skipColumns(cursor.indent);
      addContainer(containers, { kind: "item", width: 4 }, at);
      replace(textIndex, cursor.textIndex, "    ");
    } else if (cursor.char === ">") {
      cursor.skipMarker(1);
      cursor.skipColumns(1);
      addContainer(containers, { kind: "quote", width: 0 }, at);
    } else break;
  }
  return hang + line.slice(copied, cursor.textIndex);
}
