// Which files are reflowed when nobody asked for them by name: from a folder, in a hook, or on save.
import { basename, extname } from "node:path";
import { isDocument, isKnownFiletype, PLAIN_TEXT } from "../formats";
import { filetypeOf } from "../formats/filetypes";
import { isBlank, type Lines } from "../text/lines";

/** Room for a licence or front matter above the notice. */
const HEAD_LINES = 30;
const HEAD_COLUMNS = 200;

const GENERATED = "(?:(?:auto(?:matically)?|machine)[- _]?)?generated";
const AUTOMATIC = "(?:auto(?:matically)?|machine)[- _]?generated";
const WHOLE_FILE = String.raw`(?:this|the) (?:\w+ )?(?:file|document|page|readme)`;
const COMMENT_LEADER = String.raw`(?:<!--|\{?/\*+|//|#|%|;|--|\.\.|\* )`;

/** Each opens its line, so that prose about generated things is not taken for a notice. */
const NOTICES = [
  String.raw`\W*@generated(?![\w\x60])`,
  String.raw`\W*(?:(?:note|warning|caution|attention)\W+)?(?:do not edit\W+)?${WHOLE_FILE} (?:is|was|has been) ${GENERATED}`,
  String.raw`\W*do not (?:edit|modify) ${WHOLE_FILE}`,
  String.raw`\W*(?:code |file )?${GENERATED}\b.*\bdo not (?:edit|modify)`,
  String.raw`\W*do not (?:edit|modify)\b.*generated`,
  String.raw`\W*${AUTOMATIC}: *true`,
  String.raw`\s*${COMMENT_LEADER}\W*(?:code |file )?${GENERATED} (?:by|from|with|file\b)`,
];
const NOTICE = new RegExp(`^(?:${NOTICES.join("|")})`, "i");
const GENERATED_NAME = /[.-](?:min|lock|generated)\.\w+$/;

/** Whether a program wrote the file, and would undo a reflow. */
export function isGenerated(path: string, lines: Lines): boolean {
  return (
    GENERATED_NAME.test(path) || lines.slice(0, HEAD_LINES).some((line) => NOTICE.test(line.slice(0, HEAD_COLUMNS)))
  );
}

/** Other people's words: licences, and saved mail. */
const VERBATIM = /^(?:(?:UN)?LICEN[CS]E|COPYING|COPYRIGHT|NOTICE|PATENTS|OFL)\b|^[Ll]icen[cs]e\.\w+$|\.eml$/;

function isWanted(filetype: string | undefined, comments: boolean): boolean {
  return filetype !== undefined && (comments ? isKnownFiletype(filetype) : isDocument(filetype));
}

/** Whether the file is worth reading. One with no extension may have a shebang. */
export function mayBeTaken(path: string, comments: boolean): boolean {
  return !VERBATIM.test(basename(path)) && (isWanted(filetypeOf(path), comments) || (comments && extname(path) === ""));
}

const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 20_000;
/** A word with its punctuation, or a run of CJK text. */
const WORD = /^\p{P}{0,2}[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+){0,4}\d{0,4}\p{P}{0,3}$|[\u3001-\u9fff]/u;
/** A bullet, a number in a list, a dash, a quote mark or a rule. */
const ORNAMENT = /^(?:\d+[.)]|[-*+>#•–—]*|[=~_]{3,})$/;
const LEAST_WORD_SHARE = 0.75;
const LIST_LINES = 5;

/** Plain text is as often a program's output, a table of data or a list of words. */
function readsAsProse(lines: Lines): boolean {
  const sample = lines.slice(0, SAMPLE_LINES).join("\n").slice(0, SAMPLE_CHARACTERS);
  const rows = sample.split("\n").filter((line) => !isBlank(line));
  const tokens = sample.split(/\s+/).filter((token) => !ORNAMENT.test(token));
  const isList = rows.length >= LIST_LINES && tokens.length < rows.length * 2 && !/[。！？]/.test(sample);
  const isTranscript = sample.startsWith("$ ");
  return (
    !isList && !isTranscript && tokens.filter((token) => WORD.test(token)).length >= tokens.length * LEAST_WORD_SHARE
  );
}

export function isTaken(path: string, lines: Lines, comments: boolean): boolean {
  const filetype = filetypeOf(path, lines);
  return isWanted(filetype, comments) && !isGenerated(path, lines) && (filetype !== PLAIN_TEXT || readsAsProse(lines));
}
