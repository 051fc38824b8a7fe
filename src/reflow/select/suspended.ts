// Tells a suspended hyphen ("pre- and post-war") from a word that was broken before such a tail ("pho- to").

const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join("|")})$`, "i");

/** These count while 'spelllang' is English, since few people set it. */
const CONJUNCTION = anyOf("and or nor to through versus vs und oder bzw bis sowie et ou y o");
const CONJUNCTIONS_BY_LANGUAGE: Readonly<Record<string, RegExp>> = {
  cs: anyOf("a i nebo až"),
  da: anyOf("og eller"),
  de: anyOf("und oder bzw bis sowie"),
  es: anyOf("y o"),
  fr: anyOf("et ou"),
  it: anyOf("e ed"),
  nb: anyOf("og eller"),
  nl: anyOf("en of tot"),
  pl: anyOf("i lub albo oraz"),
  pt: anyOf("e"),
  ru: anyOf("и или"),
  sv: anyOf("och eller"),
};

/** Tails that end many English words, so that they need a sign of suspension. */
const COMMON_ENDING = anyOf("to through bis et ou y o");
const USUAL_HEAD =
  anyOf(`pre post pro anti over under in out up down inter intra micro macro sub super hyper hypo uni bi
  mono multi min max low mid high short medium long small early late one two three four five six seven eight nine ten`);
/** For when there is no spell file. */
const USUAL_WORD = anyOf(`(?:in|on|un|up|pro)to (?:oper|thous|comm|husb|dem|exp|isl|err)and
  [a-z]+(?:[aiu]t|[cp]t|[nrs]s|rr|[rvn]i)or (?:col|auth|anch|maj|mi|min|ho|hon|lab|neighb|fav|flav|hum|vend|do|don|mot)n?or`);

const WORD_FOLLOWS = /^\.?\s+\S/;
const COMPOUND_FOLLOWS = /^\.?\s+(?:(?:an?|the|even)\s+)?[\p{L}\p{N}]+[-\u2010]/u;

export interface Halves {
  head: string;
  tail: string;
  /** The next few words. */
  after: string;
}

/** `isWord` says nothing where it cannot tell. */
export function isSuspended(
  { head, tail, after }: Halves,
  language: string,
  isWord: (word: string) => boolean | undefined,
): boolean {
  const own = CONJUNCTIONS_BY_LANGUAGE[language.slice(0, 2)];
  if (tail !== tail.toLowerCase() || !(CONJUNCTION.test(tail) || own?.test(tail)) || !WORD_FOLLOWS.test(after))
    return false;
  if (/\p{N}$/u.test(head)) return true;
  const compoundFollows = COMPOUND_FOLLOWS.test(after);
  const standsAlone = USUAL_HEAD.test(head) || (head.length > 3 && isWord(head) === true);
  const isEnglish = language.startsWith("en");
  // "to" ends many Italian words, and joins only in a phrase that is plainly English.
  if (!isEnglish && !own?.test(tail)) return compoundFollows && USUAL_HEAD.test(head);
  const needsSign = COMMON_ENDING.test(tail) && isEnglish;
  const whole = isWord(head + tail) ?? USUAL_WORD.test(head + tail);
  if (whole) return compoundFollows && standsAlone && !needsSign;
  return !needsSign || compoundFollows || standsAlone;
}
