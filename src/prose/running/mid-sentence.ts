// Whether a sentence goes on over a line end that no joining word spans.
import { CJK } from "../../text/cjk";
import { firstWord, mayOpenRemark, readsAsCode, readsAsSentence } from "./evidence";
import { type BreakRule, FAR_SHORT, NARROWEST } from "./measure";

const PLAIN_WORD = /^\p{Ll}[\p{Ll}'-]*[.,;:)]*$/u;
const CODE_ASIDE_OR_NUMBER = /^(?:[`(]|\{@|<(?:code|tt|i|b|em)>|\d+ \p{Ll})/u;
const MAY_BE_VERB = /^\p{Ll}+[^su]s /u;
const TWO_LAST_WORDS = /^(?:\S+ )?\S+\.$/;
const STARTS_CASELESS = /^\p{Lo}/u;
const ENDS_IN_CJK = new RegExp(`${CJK.source}$`, "u");
const KOREAN_FINAL = /[가-힣](?<!마|보)(?:다|요)$|[함됨음임]$/;
const ENDS_IN_ASIDE = / \([^()]+\)$/;
const ENDS_IN_URL = /:\/\/\S+$/;

export const BY_SENTENCE_SHAPE: BreakRule[] = [
  {
    name: "a label may follow a short remark",
    example: ["Ponds in use", "available ponds:"],
    verdict: "doubtful",
    when: ({ line, next, isShort }) =>
      line.isFirst && isShort && next.text.endsWith(":") && !readsAsSentence(next.text),
  },
  {
    name: "lines that start alike may be two remarks",
    example: ["count all of the ducks that are here today", "count the geese too."],
    verdict: "doubtful",
    when: ({ line, next }) => line.isFirst && firstWord(next.text) === firstWord(line.text),
  },
  {
    name: "an aside may end a remark",
    example: ["It is a float (0.4 for 40%)", "min and max are the same."],
    verdict: "doubtful",
    when: ({ line }) => line.isFirst && ENDS_IN_ASIDE.test(line.text),
  },
  {
    name: "a URL may end a remark",
    example: ["Works around https://a.org/1", "ducks are sorted first."],
    verdict: "doubtful",
    when: ({ line }) => ENDS_IN_URL.test(line.text.slice(-300)),
  },
  {
    name: "Chinese or Japanese with no stop, above a name or a number, is a whole remark",
    example: ["GAUGE：量程三米，每分钟读取一次，高位在前结果取反", "0x20是备用水位计的地址。"],
    verdict: "meant",
    when: ({ line, next, isAtMargin }) => ENDS_IN_CJK.test(line.text.slice(-2)) && /^\w/.test(next.text) && !isAtMargin,
  },
  {
    name: "Korean that ends in a verb's final form is a whole sentence",
    example: ["관리인은 매일 정오에 연못에 있는 오리의 수를 센다", "거위는 나중에 센다."],
    verdict: "meant",
    when: ({ line }) => KOREAN_FINAL.test(line.text.slice(-3)),
  },
  {
    name: "in a script with no capitals, lines that end at one margin were wrapped",
    example: ["管理员每天中午清点池塘里所有的鸭子并且把结", "果写在本子上然后再去清点所有的鹅并且同样记", "录下来。"],
    verdict: "wrapped",
    when: ({ next, isAtMargin }) => isAtMargin && next.punctuated && STARTS_CASELESS.test(next.text),
  },
  {
    name: "in a script with spaces and no capitals, a long line goes on to a full stop",
    example: ["रखवाला हर दिन दोपहर को तालाब की सभी बत्तखों को ध्यान से गिनता है और अपनी छोटी", "किताब में लिखता है।"],
    verdict: "wrapped",
    when: ({ line, next, isShort }) =>
      !isShort && line.end >= NARROWEST && next.punctuated && STARTS_CASELESS.test(next.text) && !CJK.test(next.text),
  },
  {
    name: "nothing else shows whether Chinese or Japanese goes on",
    example: ["GAUGE：量程三米，每分钟读取一次，高位在前结果取反", "备用水位计的地址不同。"],
    verdict: "doubtful",
    when: ({ line }) => ENDS_IN_CJK.test(line.text.slice(-2)),
  },
  {
    name: "a full line in a whole sentence goes on",
    example: ["The keeper of the old mill pond never reads", "pond.yaml before noon."],
    verdict: "wrapped",
    when: ({ isInWholeSentence, isShort }) => isInWholeSentence && !isShort,
  },
  {
    name: "a whole sentence goes on with code, an aside or a number",
    example: ["The pond holds", "12 ducks."],
    verdict: "wrapped",
    when: ({ isInWholeSentence, next }) => isInWholeSentence && CODE_ASIDE_OR_NUMBER.test(next.text),
  },
  {
    name: "a name from the code may start a remark",
    example: ["This is too much", "pond.yaml is a better choice."],
    verdict: "doubtful",
    when: ({ next }) => !PLAIN_WORD.test(firstWord(next.text)),
  },
  {
    name: "one or two words and a full stop are the rest of a sentence",
    example: ["the keeper counts them", "first thing."],
    verdict: "wrapped",
    when: ({ next }) => TWO_LAST_WORDS.test(next.text),
  },
  {
    name: "a verb or an opening word may start a remark without a capital",
    example: ["Move each duck", "returns true if all of them moved."],
    verdict: "doubtful",
    when: ({ next }) => mayOpenRemark(firstWord(next.text)),
  },
  {
    name: "a whole sentence goes on with a plain word",
    example: ["The keeper counts", "ducks on the pond."],
    verdict: "wrapped",
    when: ({ isInWholeSentence }) => isInWholeSentence,
  },
  // With only one of a sentence's ends to go by, the layout must agree.
  {
    name: "code may follow a remark",
    example: ["Get all of the ducks that are on the pond", "git fetch origin"],
    verdict: "doubtful",
    when: ({ next }) => readsAsCode(next.text),
  },
  {
    name: "a second remark may drop its subject",
    example: ["Tell if the pond can be used for the count", "happens for ducks and for geese"],
    verdict: "doubtful",
    when: ({ line, next }) => line.isFirst && !next.punctuated && MAY_BE_VERB.test(next.text),
  },
  {
    name: "a much shorter line with a full stop is the rest of a sentence",
    example: ["the keeper of the pond counts", "ducks at noon."],
    verdict: "wrapped",
    when: ({ line, next }) => next.endsSentence && next.end < FAR_SHORT * line.end,
  },
  {
    name: "one word under a full line was left over",
    example: ["the keeper of the old pond counts all white", "ducks"],
    verdict: "wrapped",
    when: ({ next, isShort }) => !isShort && firstWord(next.text) === next.text,
  },
  {
    name: "a full line goes on if the paragraph is too wide, and has a capital or a full stop",
    example: ["The keeper of the old pond counts all white", "geese at noon"],
    verdict: "wrapped",
    when: ({ line, next, isShort, paragraph }) =>
      !isShort && paragraph.isOverWidth && (line.capitalised || next.punctuated),
  },
];
