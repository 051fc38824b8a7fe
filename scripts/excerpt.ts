// Cuts an excerpt out of a TextMate grammar. Its patterns stay as their authors wrote them.
import { type Excerpt, excerptName, type Part } from "../src/formats/code/tokenizer/excerpts";

interface Rule {
  name?: string;
  include?: string;
  match?: string;
  begin?: string;
  end?: string;
  patterns?: Rule[];
}

interface Grammar {
  scopeName: string;
  patterns: Rule[];
  repository: Record<string, Rule>;
}

const WHOLE_EXCERPT: Rule = { include: "$self" };
const CAPTURES = ["captures", "beginCaptures", "endCaptures"];
/** The tags of a doc comment, which is a comment with or without them. */
const DOC_MARKUP = /\.(?:doxygen|gtkdoc)\b/;

export function excerptOf(grammar: Grammar, { parts, code = [], dropped = [] }: Excerpt): Grammar {
  const entry = (name: string): Rule => {
    const rule = grammar.repository[name];
    if (!rule) throw new Error(`the grammar ${grammar.scopeName} has no entry ${name}`);
    return rule;
  };
  const rulesOf = (part: Part): Rule[] => {
    if (typeof part === "string") return [{ include: `#${part}` }];
    if ("brackets" in part) return [{ begin: part.brackets[0], end: part.brackets[1], patterns: [WHOLE_EXCERPT] }];
    const found = entry(part.from).patterns?.filter(({ match, begin }) => (match ?? begin)?.includes(part.holding));
    if (!found?.length) throw new Error(`no pattern of ${part.from} in ${grammar.scopeName} holds ${part.holding}`);
    return found;
  };

  const repository: Record<string, Rule> = {};
  const cutAll = (rules: Rule[]): Rule[] => rules.flatMap((rule) => cut(rule) ?? []);
  function cut(rule: Rule): Rule | undefined {
    if (rule.match && !rule.name?.startsWith("comment") && DOC_MARKUP.test(JSON.stringify(rule))) return undefined;
    if (rule.include === undefined) {
      const fields = Object.entries(rule).map(([key, value]) => [key, CAPTURES.includes(key) ? named(value) : value]);
      return { ...Object.fromEntries(fields), patterns: rule.patterns && cutAll(rule.patterns) };
    }
    // Another grammar is embedded only in a string or a comment, which stays one.
    if (!rule.include.startsWith("#")) return rule.include.startsWith("$") ? WHOLE_EXCERPT : undefined;
    const name = rule.include.slice(1);
    if (code.includes(name)) return WHOLE_EXCERPT;
    if (dropped.includes(name)) return undefined;
    if (!repository[name]) {
      // An entry may include itself.
      repository[name] = {};
      repository[name] = cut(entry(name)) ?? {};
    }
    return rule;
  }
  return { scopeName: excerptName(grammar.scopeName), patterns: cutAll(parts.flatMap(rulesOf)), repository };
}

/** Captures with their names only. What one holds is not read a second time. */
function named(captures: Record<string, Rule>): Record<string, Rule> {
  return Object.fromEntries(Object.entries(captures).flatMap(([group, { name }]) => (name ? [[group, { name }]] : [])));
}
