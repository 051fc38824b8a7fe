// A label that each line repeats, such as `XXX`. A refill would scatter it through the text.
import { endsOpen, endsSentence, startsJoined } from "./evidence";

/** Each of these may also open a remark of its own. */
const REMARK_LABEL = /^(?:[A-Za-z][\w-]{0,30}(?:\([^()]{1,30}\))?:|TODO|FIXME|XXX)(?=\s)/;
const OTHER_LABEL =
  /^(?:(?:NOTE|NB|HACK|BUG|TBD|WARNING|TODO|FIXME|XXX)(?:\([^()]{1,30}\))?|\[[\w-]{2,20}\]|[!?%;]{1,4}|\/\/+|\*\*|--)(?=\s)/;
/** Two lines of a paragraph may start with "API" by chance. */
const CAPITALS = /^[A-Z]{2,12}>?(?=\s)/;

export const remarkLabelOf = (text: string): string | undefined => REMARK_LABEL.exec(text)?.[0];

/** Whether the text after the second label goes on from that after the first. */
function goesOn(first: string, second: string): boolean {
  if (endsSentence(first)) return false;
  const isWholeSentence = /^\p{Lu}/u.test(first) || endsSentence(second);
  return endsOpen(first) || startsJoined(second) || (isWholeSentence && /^\p{Ll}/u.test(second));
}

/** Whether two lines are one text with a label before each. Two remarks under `TODO:` are not. */
export function repeatsLabel(above: string, text: string): boolean {
  if (above[0] !== text[0]) return false;
  const remark = remarkLabelOf(text);
  const label = remark ?? OTHER_LABEL.exec(text)?.[0];
  if (!label || !above.startsWith(`${label} `)) return false;
  return !remark || goesOn(above.slice(label.length).trim(), text.slice(label.length).trim());
}

/** Whether several lines all start with one word in capitals. */
export function allRepeatCapitals(texts: readonly string[]): boolean {
  const word = texts.length > 1 && CAPITALS.exec(texts[0] ?? "")?.[0];
  return !!word && texts.every((text) => text.startsWith(`${word} `));
}
