/** What the sentence rules need to know of a language. Entries have no final full stop. */
export interface LanguageTable {
  /** Never end a sentence: a name or an example always follows. */
  abbreviations: string[];
  /** End no sentence when a number or a reference follows; otherwise they are ordinary words. */
  before_numbers: string[];
  /** May end a sentence, and do when one of `starters` follows. */
  ambiguous: string[];
  /** Like "etc": they close a phrase, so a capital after one starts a sentence. */
  closing?: string[];
  /** Units such as "year". After a number they may end a sentence, whatever else they stand for. */
  after_numbers?: string[];
  /** Where nouns have no capital: a number with a full stop and a capital next is an ordinal only after these. */
  before_ordinals?: string[];
  /** Words that are capitalised only at the start of a sentence. */
  starters: string[];
  /** Nouns after which a single capital is a label, and no initial. */
  before_letters?: string[];
  /** Words of up to four letters that are no abbreviations, so that even lower case after them starts a sentence. */
  short_words?: string[];
  /** Letters that end words, and no abbreviation. */
  word_endings?: string[];
  /** Words that start a sentence after "!" or "?", even if the writer spared the capital. */
  subjects?: string[];
  /** Words that open a clause, so that a line may well start with them. */
  conjunctions: string[];
  /** Conjunctions that join two words as often as two clauses. */
  coordinators?: string[];
  /** Words that open a phrase, so that a line had better start with one than end with it. */
  prepositions?: string[];
  /** Words that belong to the word after them. */
  articles?: string[];
  /** Whether a number with a full stop is an ordinal, as in "3. Mai". */
  ordinals: boolean;
}

export const list = (words: string): string[] => words.trim().split(/\s+/);
