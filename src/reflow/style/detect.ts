// Finds the style, and the width, that most of a document's paragraphs have.
import { type Context, languageOf } from "../../core/context";
import type { Document } from "../../core/document";
import type { Paragraph } from "../../syntax/model";
import type { Language } from "../../text/languages";
import { overlaps } from "../../text/lines";
import { givenWidth, type Shape } from "../layout/shape";
import { draftsIn } from "../select/draft";
import { isOff } from "../select/off";
import { type Evidence, evidenceOf, type Widths } from "./evidence";

/** A long document is judged by this many stretches of lines, spread over it, so that the cost has a bound. */
const STRETCHES = 16;
const STRETCH_LINES = 50;
const LONG_DOCUMENT = 2000;
const LONGEST_PARAGRAPH = 20_000;
const MOST_REMEMBERED = 4000;

const NARROWEST = 20;
const WIDEST = 200;
/** Of widths that explain the text equally well, people choose these. */
const USUAL_WIDTHS = [80, 72, 79, 100, 120];
/** One sentence on a line fits any style, if it is no wider than this without its longest word. */
const SHORT_LINE = 72;
/** What a paragraph counts for if it follows a style as people do by hand, and not exactly. */
const BY_HAND = 0.75;
/** By hand, a line is broken after this share of the width, and may run over by this much. */
const FULL_LINE = 0.8;
const OVERRUN = 1.15;
/** What a paragraph of one line counts for, if several styles would leave it so. */
const FAINT = 0.7;
/** So many exact line ends in one paragraph are no accident. */
const TELLING_BREAKS = 3;
const LEAST_SUPPORT = 2;
const LEAST_SHARE = 0.4;

type Breaking = keyof Evidence["exact"];

export interface Detected {
  shape: Shape;
  /** Whether enough paragraphs agree. */
  sure: boolean;
}

function sample(doc: Document): Paragraph[] {
  const { length } = doc.lines;
  if (length <= LONG_DOCUMENT) return doc.paragraphs();
  // Rounded, so that most edits leave the stretches where they were.
  const step = Number((length / STRETCHES).toPrecision(2));
  const stretches = Array.from({ length: STRETCHES }, (_, index) => index * step);
  const found = [...new Set(stretches.flatMap((start) => doc.paragraphs({ start, end: start + STRETCH_LINES })))];
  // Where prose is that scarce, there is little of it to read.
  return found.length < STRETCHES && length < LONG_DOCUMENT * 10 ? doc.paragraphs() : found;
}

interface DetectionCache {
  settings: string;
  language: Language;
  format: unknown;
  evidences: Map<string, Evidence | undefined>;
}

const memories = new WeakMap<Document, DetectionCache>();

/** The evidences found so far, by the paragraph's text, so that they outlast an edit elsewhere. */
function remembered(context: Context): DetectionCache["evidences"] {
  const { doc, options } = context;
  const settings = JSON.stringify([context.settings, options.cjk_breaks, options.unbreakable]);
  const language = languageOf(context);
  const old = memories.get(doc);
  const holds = old?.settings === settings && old.language === language && old.format === doc.format;
  if (holds && old.evidences.size < MOST_REMEMBERED) return old.evidences;
  const evidences: DetectionCache["evidences"] = new Map();
  memories.set(doc, { settings, language, format: doc.format, evidences });
  return evidences;
}

function habitsOf(given: Context, paragraphs: readonly Paragraph[]): Evidence[] {
  // Vim patterns are left out: what the editor is asked must not depend on what is remembered.
  const context = { ...given, options: { ...given.options, nobreak: [] } };
  const { doc } = context;
  const known = remembered(context);
  return paragraphs.flatMap((block) => {
    if (block.aside || isOff(doc, block.start)) return [];
    const text = doc.slice(block).join("\n");
    if (text.length > LONGEST_PARAGRAPH) return [];
    if (!known.has(text)) {
      const [draft] = draftsIn(doc, block).drafts;
      known.set(text, draft && evidenceOf(context, draft));
    }
    return known.get(text) ?? [];
  });
}

const within = (widths: Widths | undefined, width: number): boolean =>
  widths !== undefined && widths.least <= width && width <= widths.most;

function count<T>(list: readonly T[], weigh: (element: T) => number | boolean): number {
  return list.reduce((sum, element) => sum + Number(weigh(element)), 0);
}

/** The widths that the most ranges hold. */
function commonest(ranges: readonly Widths[], among: readonly number[]): { widths: number[]; votes: number } {
  const steps = new Int32Array(WIDEST + 2);
  for (const { least, most } of ranges) {
    if (least > WIDEST) continue;
    steps[least] = (steps[least] ?? 0) + 1;
    const after = Math.min(most, WIDEST) + 1;
    steps[after] = (steps[after] ?? 0) - 1;
  }
  let held = 0;
  const tally = steps.map((step) => (held += step));
  const votes = Math.max(...among.map((width) => tally[width] ?? 0));
  return { widths: among.filter((width) => tally[width] === votes), votes };
}

const ALL_WIDTHS = Array.from({ length: WIDEST - NARROWEST + 1 }, (_, index) => NARROWEST + index);

function likeliest(widths: readonly number[], given: number | undefined): number | undefined {
  return (
    [given ?? 0, ...USUAL_WIDTHS].find((width) => widths.includes(width)) ??
    widths.find((width) => width % 10 === 0) ??
    widths[0]
  );
}

/** The width of the paragraphs that were wrapped, if any were. */
function widthFor(evidences: readonly Evidence[], breaking: Breaking, given: number | undefined): number | undefined {
  const wrapped = evidences.filter(({ wraps, joined }) => wraps > 0 && (breaking === "fill" || joined === 0));
  if (wrapped.length === 0) return undefined;
  const ranges = evidences.flatMap(({ exact }) => exact[breaking] ?? []);
  const { widths, votes } = commonest(
    ranges.filter(({ most }) => most < Infinity),
    ALL_WIDTHS,
  );
  if (votes * 3 >= wrapped.length) return likeliest(commonest(ranges, widths).widths, given);
  // Lines that were broken by hand show only a limit that they seldom pass.
  const limit = wrapped.map(({ widest }) => widest).sort((a, b) => a - b)[Math.floor((wrapped.length - 1) * 0.8)] ?? 0;
  return likeliest(
    ALL_WIDTHS.filter((width) => width >= limit - 2 && width <= limit + 4),
    given,
  );
}

function followsByHand(evidence: Evidence, breaking: Breaking, width: number): boolean {
  if (evidence.wraps === 0 || evidence.widest > width * OVERRUN) return false;
  const bySentence = evidence.joined === 0 && evidence.parted > 0;
  const isFull = evidence.reach >= width * FULL_LINE;
  if (breaking !== "clauses") return isFull && bySentence === (breaking === "sentences");
  return (
    evidence.joined === 0 &&
    (evidence.atClauses * 2 > evidence.wraps || (!isFull && evidence.atClauses + evidence.parted > 0))
  );
}

/** How much a paragraph's layout says: nothing, if it would be the same in any style. */
function weightOf({ wraps, parted, joined, widest, bulk }: Evidence): number {
  const length = Math.min(widest, bulk);
  if (wraps + parted > 0 || length > SHORT_LINE * (joined > 0 ? 1 : 1.5)) return 1;
  return length > SHORT_LINE || joined > 0 ? FAINT : 0;
}

function elect(evidences: readonly Evidence[], given: number | undefined): Detected | undefined {
  // The earlier of two that are level wins.
  const candidates: [Breaking, number | undefined][] = [
    ["fill", given],
    ["fill", Infinity],
    ["sentences", Infinity],
    ...(["fill", "clauses", "sentences"] as const).map((breaking): [Breaking, number | undefined] => [
      breaking,
      widthFor(evidences, breaking, given),
    ]),
  ];
  const total = count(evidences, weightOf);
  let best: Detected | undefined;
  let most = 0;
  for (const [index, [breaking, width]] of candidates.entries()) {
    if (width === undefined) continue;
    const support = count(evidences, (evidence) => {
      if (within(evidence.exact[breaking], width)) return weightOf(evidence);
      return index > 0 && followsByHand(evidence, breaking, width) ? BY_HAND : 0;
    });
    if (support <= most) continue;
    most = support;
    const isTelling = ({ exact, wraps, parted }: Evidence): boolean =>
      wraps + parted >= TELLING_BREAKS && within(exact[breaking], width);
    const isEnough = support >= LEAST_SUPPORT || (evidences.length > 1 && evidences.some(isTelling));
    best = {
      shape: { width, bySentence: breaking !== "fill", byClause: breaking === "clauses" },
      sure: isEnough && support >= total * LEAST_SHARE,
    };
  }
  return best;
}

export function detect(context: Context): Detected | undefined {
  const given = givenWidth(context);
  const paragraphs = sample(context.doc);
  const overall = elect(habitsOf(context, paragraphs), given);
  const { only } = context;
  if (!only) return overall;
  // What was just written is the least likely to be in the house style.
  const isSettled = (block: Paragraph): boolean => !only.some((range) => overlaps(range, block));
  const evidences = habitsOf(context, paragraphs.filter(isSettled));
  const settled = elect(evidences, given);
  if (!settled?.sure) return overall;
  // It may still tell which of the widths that suit the others is meant.
  const isFill = ({ shape }: Detected): boolean => !shape.bySentence && shape.width < Infinity;
  return overall && isFill(overall) && isFill(settled) ? elect(evidences, given ?? overall.shape.width) : settled;
}
