// What the words of a line tell about it: whether it is prose, and whether its sentence goes on.

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** Common in sentences and rare in programs. English, then German, French, Spanish, Italian, Portuguese and Dutch. */
const PROSE_WORDS = wordSet(`the an of that it its we our be been are was were which will would should can cannot could
  must may might but so because since there you your these those they them their has have does than also here what
  how only just don't doesn't can't isn't it's we're won't
  der das und nicht wird ist eine le les des une est pour dans el los las que para por il che uma het een`);

/** Words that join others, so that no sentence ends in one. Many are keywords too. */
const JOINING_WORDS = wordSet(`the a an of that to in into on onto at by for from with without within as and or nor but
  if unless whether than is are was were be been being has have had will would should can cannot could must may might
  does do not no its their our your his her this these those which whose who when where while because since so we you
  they any each every some such via per between about over under through using like both either also only
  der die das den dem ein eine und oder mit von zu für le la les un une de du des et ou el los las y con por para
  और या का की के को में से पर कि ने लिए तो लेकिन जो जब अगर في من على إلى عن أن ثم أو و של את על עם או`);

/** Capitalised, these start a sentence and are no name. */
const OPENING_WORDS = wordSet(`the this these that it we you they there if when for in an note see otherwise however
  also then but so here and use make check set get add returns return don't do now only all`);

/** What a remark on code often starts with, when it has no capital to show that it starts. */
const REMARK_WORDS = wordSet(`should must always never first next finally else no not try call create update remove
  delete skip handle ensure avoid allow find keep ignore reset clear run test verify parse read write send wait start
  stop convert build copy move put save load store let assume fix todo need needed used calculate compute initialize
  change please later once assumes takes`);

const COMMANDS = wordSet(`sudo apt apt-get yum dnf brew pip pip3 npm npx yarn pnpm cargo gem bundle git docker kubectl
  curl wget ssh scp cd cp mv rm ln ls mkdir chmod chown cat echo printf export source grep sed awk tar gcc cmake
  python python3 node ruby bash sh systemctl await import require puts println`);

const QUOTED =
  /(?<!`)`[^`'\s]{1,80}'|(?<!`)`+[^`]{1,200}`+|\{@[^}]{1,200}\}|\[[^\]\n]{1,100}\]\([^)\s]{0,300}\)|<\/?[a-z]{1,10}>|\bhttps?:\/\/\S+/g;
const STRING = /"[^"\n]{0,200}"|(?<!\w)'[^'\n]{0,200}'(?!\w)/g;
const WORD = /^[("'‘“¿¡«*_[]*(\p{L}[\p{L}\p{M}'’-]*|e\.g|i\.e|and\/or)(?:\(s\))?[)"'’”»*_\].,;:!?…]*$/u;
const NEUTRAL = /^[(~]?(?:\d[\d.,]*\w{0,4}%?|[-–—&/]|--|\.{3}|§)[).,;:!?]*$/;
const SYNTAX = /[={}$|\\<>]|[\w)\]][([]|^--?\w|^[.~]?\/|^[:@.]\w|&&|::/;
const KEYWORD =
  /^(?:SELECT|FROM|WHERE|INSERT|INTO|UPDATE|DELETE|CREATE|ALTER|DROP|TABLE|INDEX|VALUES|JOIN|GRANT|SET|ORDER|GROUP|BY|ON)$/;
/** A letter of a script that has no capitals, such as Chinese, Korean, Hindi or Arabic. No program is written in one. */
const CASELESS = /\p{Lo}/u;
/** Korean and Japanese join by a word's ending: a case particle, or a verb's form for "and" or "if". */
const JOINING_ENDING =
  /(?:[가-힣](?:[을를은는에며]|에서|으로|하여|지만|거나)|[하되있없않으다라이][고면]|[をはがにで])$/;
const JOINING_SIGN = /(?:[,;—–，、،]|^--?|e\.g\.|i\.e\.)$/u;
const SENTENCE_END = /(?:(?<!\be\.g|\bi\.e|\bvs|\bcf)[.!?…][)"'’”*_\]]*|[。！？।॥۔؟։።])\s*$/;

export const endsSentence = (text: string): boolean => SENTENCE_END.test(text.slice(-20));

export const lastWord = (text: string): string => /[^\s(]*$/.exec(text.slice(-40).trimEnd())?.[0] ?? "";
export const firstWord = (text: string): string => /^\S*/.exec(text)?.[0] ?? "";

/** Whether the text stops where no remark would: at a comma, a dash, or a word such as "the" or "of". */
export function endsOpen(text: string): boolean {
  const word = lastWord(text);
  return JOINING_WORDS.has(word.toLowerCase()) || JOINING_SIGN.test(word) || JOINING_ENDING.test(word);
}

const CONNECTIVES = wordSet(`of that to in into on onto at by from with without within as and or nor but unless whether
  than is are was were be been being has have had would its their which whose who where because since so such via
  between about through using like und oder mit von zu de du et ou y con`);
const OPENING_PHRASE = /^(?:in|at|on|by) (?:this|case|order|default)\b/;

/** Whether the text starts as only the rest of a sentence does. */
export const startsJoined = (text: string): boolean => CONNECTIVES.has(firstWord(text)) && !OPENING_PHRASE.test(text);

export const opensSentence = (text: string): boolean =>
  /^\p{Lu}\p{Ll}/u.test(text) && OPENING_WORDS.has(firstWord(text).replace(/,$/, "").toLowerCase());

export function mayOpenRemark(text: string): boolean {
  const word = firstWord(text).replace(/[,:]$/, "").toLowerCase();
  return OPENING_WORDS.has(word) || REMARK_WORDS.has(word) || word === "a";
}

/** Whether a line is the rest of a sentence that the line above it leaves unfinished. */
export const goesOnFrom = (above: string, text: string): boolean =>
  /^\p{Ll}/u.test(text) && (endsOpen(above) || (/\p{L}$/u.test(above) && above.length >= 40 && readsAsSentence(above)));

interface Tally {
  words: number;
  prose: number;
  joining: number;
  keywords: number;
  /** Identifiers and paths, which prose about code has too. */
  names: number;
  /** Operators, calls, options and strings. */
  syntax: number;
}

/** The word without its punctuation. Most tokens have none, which a far smaller pattern shows. */
function wordIn(token: string): string | undefined {
  if (token.length > 100) return undefined;
  return /^[A-Za-z]+$/.test(token) ? token : WORD.exec(token)?.[1];
}

function tally(text: string): Tally {
  const found = { words: 0, prose: 0, joining: 0, keywords: 0, names: 0, syntax: 0 };
  for (const token of text.replace(QUOTED, "§").replace(STRING, "$").match(/\S+/g) ?? []) {
    const word = wordIn(token);
    if (word && KEYWORD.test(word)) found.keywords++;
    else if (word || CASELESS.test(token)) {
      found.words++;
      const small = word?.toLowerCase() ?? "";
      if (!word || PROSE_WORDS.has(small)) found.prose++;
      if (JOINING_WORDS.has(small)) found.joining++;
    } else if (SYNTAX.test(token)) found.syntax++;
    else if (!NEUTRAL.test(token)) found.names++;
  }
  return found;
}

/** Whether a text is more likely a command, a statement, a setting or data than words for a reader. */
export function readsAsCode(text: string): boolean {
  const { words, prose, joining, keywords, names, syntax } = tally(text);
  const isSentence = endsSentence(text) && words > 0;
  if (prose > 0 || isSentence) return syntax > words;
  if (keywords >= 2 || (keywords > 0 && KEYWORD.test(firstWord(text))) || COMMANDS.has(firstWord(text))) return true;
  // A capital and a joining word each excuse some of what looks like code.
  const excuses = (/^\p{Lu}\p{Ll}+ \p{Ll}/u.test(text) ? 1 : 0) + joining;
  return 2 * syntax + names > (excuses * words) / 3 + (syntax === 0 ? words / 4 : 0);
}

/** Whether a text has the marks of a sentence, and not merely none of code. */
export function readsAsSentence(text: string): boolean {
  const { words, prose, syntax } = tally(text);
  return (prose > 0 || (endsSentence(text) && words > 1)) && syntax * 4 <= words;
}
