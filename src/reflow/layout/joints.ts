// How well a line break reads at each place in a sentence.
import type { Language } from "../../text/languages";

/** The place between two words of a sentence. */
interface Joint {
  /** The word `by` places on: 0 follows the joint, and -1 precedes it. Empty beyond the paragraph. */
  word(by: number): string;
  language: Language;
}

interface JointRule {
  name: string;
  /** In English, with a bar at the joint. */
  example: string;
  cost: number;
  when(joint: Joint): boolean;
}

const NOTE_MARK = String.raw`\[\^?[\w-]+\]`;
const CLOSERS = String.raw`(?:["'”’“»)\]}*_/]|${NOTE_MARK})*$`;
const ENTITY = String.raw`&#?\w+`;
const PAUSE = new RegExp(String.raw`(?:(?<!${ENTITY}|\\)[;:]|[；：—–]|&[mn]dash;|^--?|---)${CLOSERS}`);
const COMMA = new RegExp(String.raw`(?<!\\)[,，、]${CLOSERS}`);
const STOP = new RegExp(`[.!?…]${CLOSERS}`);
const ENDS_IN_LETTER = /[a-z]$/;
const ENDS_PHRASE = /^$|[.,;:!?)]["'”’*_]*$/;
/** Enough of a word's end to hold its punctuation and closers. */
const ENDING = 24;

const endsIn = (mark: RegExp, word: string): boolean => !ENDS_IN_LETTER.test(word) && mark.test(word.slice(-ENDING));

/** Whether the word needs the one after it: "the", "of", or the "and" of "and if". */
export function leadsOn(word: string, { articles, prepositions, conjunctions }: Language): boolean {
  return articles.has(word) || prepositions.has(word) || conjunctions.has(word);
}

/** Whether the second of two words opens a clause. */
export function opensClause(before: string, after: string, language: Language): boolean {
  return (
    endsIn(PAUSE, before) || endsIn(COMMA, before) || (language.conjunctions.has(after) && !leadsOn(before, language))
  );
}

// These lists are English. In other languages, pairs are told only by their form and their length.
const OPENS_A_CLAUSE =
  /^(?:I|you|we|he|she|it|they|this|there|then|is|are|was|were|has|have|will|would|can|may|must|should|does|do|thus|therefore|also)(?:['’]\w+|n['’]t|not)?$/;
const RELATIVE = /^(?:that|who|whose|what|how|why)$/;
const ANNOUNCES_A_PAIR = /^(?:between|both|either|neither)$/i;
const PRECEDES_A_VERB = /^(?:to|can|will|may|must|should|be|is|are|was|were|been)$/;
const FIXED_SECOND = /^(?:not|more|less|fewer|later|earlier|newer|older|higher|lower|equal|other|so|forth)\b/;
const FORMS = [/^[^\p{L}]|\d/u, /^\p{Lu}/u, /ing\W*$/, /ed\W*$/, /ly\W*$/, /[^s]s\W*$/, /ion\W*$/];

/** Whether the word `at` is an "and" or "or" between two words or short phrases, and not between clauses. */
function joinsPair({ word, language }: Joint, at: number): boolean {
  const { coordinators, conjunctions, prepositions, articles } = language;
  if (!coordinators.has(word(at))) return false;
  const [first, second] = [word(at - 1), word(at + 1)];
  if (ENDS_PHRASE.test(second) || FIXED_SECOND.test(second) || prepositions.has(first)) return true;
  if (OPENS_A_CLAUSE.test(second) || conjunctions.has(second)) return false;
  if (FORMS.some((form) => form.test(first) && form.test(second))) return true;
  if ([2, 3, 4, 5, 6].some((back) => ANNOUNCES_A_PAIR.test(word(at - back)))) return true;
  if (PRECEDES_A_VERB.test(word(at - 2)) || ENDS_PHRASE.test(word(at + 2))) return true;
  return articles.has(second) && (articles.has(word(at - 2)) || articles.has(word(at - 3)));
}

/** The first that holds gives the cost. Two breaks at punctuation cost less than one without. */
export const JOINT_RULES: readonly JointRule[] = [
  { name: "a pause", example: "It was full; | it ran on.", cost: 8, when: ({ word }) => endsIn(PAUSE, word(-1)) },
  {
    name: "a comma before a conjunction",
    example: "It rose at night, | but it fell by day.",
    cost: 11,
    when: ({ word, language }) =>
      endsIn(COMMA, word(-1)) && language.conjunctions.has(word(0)) && !endsIn(COMMA, word(-2)),
  },
  {
    name: "a comma in a series",
    example: "We grow beans, | peas, leeks and kale.",
    cost: 17,
    when: ({ word }) => endsIn(COMMA, word(-1)) && (endsIn(COMMA, word(0)) || endsIn(COMMA, word(-2))),
  },
  {
    name: "a comma",
    example: "When it rains, | the pond fills.",
    cost: 12,
    when: ({ word }) => endsIn(COMMA, word(-1)),
  },
  {
    name: "after a stop that ends no sentence, where a line end would make it look as if it did",
    example: "Ask Dr. | Bell for the key.",
    cost: 200,
    when: ({ word }) => endsIn(STOP, word(-1)),
  },
  {
    name: "inside a pair",
    example: "It is lower than | or equal to the mark.",
    cost: 66,
    when: (joint) => joinsPair(joint, 0) || joinsPair(joint, -1) || joinsPair(joint, 1),
  },
  {
    name: "after a word that leads on",
    example: "It lies behind the | mill.",
    cost: 56,
    when: ({ word, language }) => leadsOn(word(-1), language),
  },
  {
    name: "before an and that may join only phrases",
    example: "We drained the lower tank | and went home to our beds.",
    cost: 33,
    when: ({ word, language: { coordinators, conjunctions } }) =>
      coordinators.has(word(0)) && !OPENS_A_CLAUSE.test(word(1)) && !conjunctions.has(word(1)),
  },
  {
    name: "before a conjunction",
    example: "We left | because it rained.",
    cost: 26,
    when: ({ word, language }) => language.conjunctions.has(word(0)),
  },
  {
    name: "before a relative word",
    example: "It is a pump | that never stops.",
    cost: 34,
    when: ({ word }) => RELATIVE.test(word(0)),
  },
  {
    name: "beside a remark in brackets",
    example: "The pump | (an old one) ran.",
    cost: 35,
    when: ({ word }) => /^[(（]/.test(word(0)) || /^[^(]*[)）]$/.test(word(-1)),
  },
  {
    name: "before a phrase",
    example: "The pump ran | through the night.",
    cost: 37,
    when: ({ word, language }) => language.prepositions.has(word(0)) && word(0) !== "of",
  },
  { name: "between words", example: "The old pump | ran on.", cost: 46, when: () => true },
];

/** The rule for a break before `words[index]`. */
export function jointBefore(words: readonly string[], index: number, language: Language): JointRule {
  const joint: Joint = { word: (by) => words[index + by] ?? "", language };
  return JOINT_RULES.find(({ when }) => when(joint)) as JointRule;
}
