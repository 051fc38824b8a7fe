import { commonIndent, isBlank } from "./lines";
export function indented(lines: readonly string[], indent: string, step: string): string[] {
  return lines.map((line) => (isBlank(line) ? line : indent + step + line.slice(indent.length)));
}

export function dedent(lines: string[], indent: string): string[] {
  const { length } = commonIndent(lines);
  return lines.map((line) => (isBlank(line) ? line : indent + line.slice(length)));
}
