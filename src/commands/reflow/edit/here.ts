// `edit here`: the buffer itself shows the view.
import type { Context } from "../../../core/context";
import type { Edit } from "../../../text/edits";
import { sameLines } from "../../../text/lines";
import { Refusal } from "../../../text/refusal";
import { type Origin, type Original, originalOf, study } from "./original";

const isRelaid = ({ source, shown }: Origin): boolean => !sameLines(source, shown);

/** Whether the buffer holds a view of `file` and not its layout, as it does after `:recover`. */
function isViewOf(context: Context, buffer: Original, file: Original): boolean {
  const paragraphs = study(context, buffer).origins;
  const texts = new Set(paragraphs.map(({ source }) => source.join("\n")));
  const telling = study(context, file).origins.filter(isRelaid);
  const count = (side: "source" | "shown"): number => telling.filter((each) => texts.has(each[side].join("\n"))).length;
  const [asShown, asInFile] = [count("shown"), count("source")];
  if (asShown + asInFile > 0) return asShown > asInFile;
  // Every paragraph that could tell was edited.
  return telling.length > 0 && !paragraphs.some(isRelaid) && paragraphs.some(({ source }) => source.length > 1);
}

/** Nothing for a file that is not there or is no text, as a compressed one. */
function fileOf({ editor }: Context): Original | undefined {
  try {
    const lines = editor.linesOnDisk?.();
    return lines && { text: lines.join("\n") };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export interface Shown {
  edits: Edit[];
  original: Original;
  /** The buffer showed the view already, so the original is its file. */
  wasShown: boolean;
}

export function showHere(context: Context): Shown {
  const buffer = originalOf(context.doc);
  const file = fileOf(context) ?? buffer;
  const wasShown = file.text !== buffer.text && isViewOf(context, buffer, file);
  return { edits: study(context, buffer).edits, original: wasShown ? file : buffer, wasShown };
}
