// The encoding and line ends of a merged file.
import { isAscii } from "node:buffer";
import { changedValue, eachVersion, SIDES, type Versions } from "../merge/versions";
import type { TextFile } from "../project/encoding";

/** A letter that each encoding writes in its own way. */
const SAMPLE = "é";

function lineEndOf({ ends }: TextFile): string | undefined {
  const kinds = new Set(typeof ends === "string" ? [ends] : ends);
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/**
 * Gives the function that writes merged lines in the files' form; where a side changed that, in the new form.
 * There is none if a file mixes line ends, or if the sides differ in encoding, since some bytes would then change.
 */
export function writerFor(
  files: Versions<TextFile>,
  bytes: Versions<Buffer>,
): ((lines: string[], endsInMarker: boolean) => Buffer) | undefined {
  const ends = eachVersion((version) => lineEndOf(files[version]));
  const isPlain = (content: Buffer): boolean => isAscii(content) && !content.includes(0);
  const encoders = [...SIDES, "base" as const]
    .filter((version) => !isPlain(bytes[version]))
    .map((version) => files[version].encode);
  const [encode = files.ours.encode] = encoders;
  if (encoders.some((other) => !other(SAMPLE).equals(encode(SAMPLE))) || !ends.ours || !ends.theirs) return undefined;
  const end = changedValue(ends) ?? ends.ours;
  const bom = Buffer.from(changedValue(eachVersion((version) => files[version].bom.toString("hex"))), "hex");
  const finished = changedValue(eachVersion((version) => files[version].finished));
  return (lines, endsInMarker) =>
    Buffer.concat([bom, encode([...lines, ...(finished || endsInMarker ? [""] : [])].join(end))]);
}
