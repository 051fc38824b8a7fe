import type { Context, Outcome } from "../../core/context";
import { replaceLines } from "../../text/edits";
import { refuse } from "../../text/refusal";
import { characters } from "../../text/width";

/** Case and punctuation are left out of the key, so that anagrams share it. */
function keyOf(word: string): string {
  const all = characters(word.normalize().toLowerCase());
  const letters = all.filter((char) => /[\p{L}\p{N}]/u.test(char));
  return (letters.length > 0 ? letters : all).sort().join("");
}

export function anagrams({ doc, range }: Context): Outcome {
  const words = doc.slice(range).join(" ").match(/\S+/g) ?? refuse("there are no words here");
  return {
    edits: [
      replaceLines(
        range,
        words.map((word) => `${keyOf(word)} ${word}`),
      ),
    ],
  };
}
