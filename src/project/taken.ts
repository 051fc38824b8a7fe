// What a file's own name and text say against reflowing it unasked. The gate adds what its surroundings say.
import { basename, dirname, extname } from "node:path";
import { isDocument, isKnownFiletype, PLAIN_TEXT } from "../formats";
import { filetypeOf } from "../formats/filetypes";
import { isBlank, type Lines } from "../text/lines";
import { dataSignOf } from "./data";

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
  String.raw`\W*${GENERATED} file[*_]*(?: [-–—] |[:!])`,
  String.raw`\W*do not (?:edit|modify) ${WHOLE_FILE}`,
  String.raw`\W*(?:code |file )?${GENERATED}\b.*\bdo not (?:edit|modify)`,
  String.raw`\W*do not (?:edit|modify)\b.*generated`,
  String.raw`\W*${AUTOMATIC}: *true`,
  String.raw`\s*${COMMENT_LEADER}\W*(?:code |file )?${GENERATED} (?:by|from|with|file\b)`,
];
const NOTICE = new RegExp(`^(?:${NOTICES.join("|")})`, "i");
const GENERATED_NAME = /[.-](?:min|lock|generated)\.\w+$|[\\/]llms(?:-full)?\.txt$/;

/** Such as `docs/generated/` or `__generated__/`. */
const GENERATED_FOLDER = /^_*(?:auto[-_]?)?generated(?:_\w*)?$/i;

/** Cobra and helm-docs sign at the foot of the page. */
const SIGNATURE = new RegExp(String.raw`^\W*${AUTOMATIC} (?:by|from) `, "i");
const FOOT_LINES = 3;
/** TypeDoc leaves no notice, but files each page by its kind and names that in the title. */
const API_FOLDER = /^(?:classes|enum(?:eration)?s|functions|interfaces|modules|type-aliases|variables)$/;
const API_TITLE =
  /^# (?:~~)?(?:Abstract Class|Class|Enumeration|Function|Interface|Module|Namespace|Type [Aa]lias|Variable): /;

/** Whether a program wrote the file, and would undo a reflow. */
export function isGenerated(path: string, lines: Lines): boolean {
  const [folder, head] = [basename(dirname(path)), lines.slice(0, HEAD_LINES)];
  return (
    GENERATED_NAME.test(path) ||
    GENERATED_FOLDER.test(folder) ||
    head.some((line) => NOTICE.test(line.slice(0, HEAD_COLUMNS))) ||
    lines.slice(-FOOT_LINES).some((line) => SIGNATURE.test(line.slice(0, HEAD_COLUMNS))) ||
    (API_FOLDER.test(folder) && head.some((line) => API_TITLE.test(line)))
  );
}

const LEGAL_WORD = "(?:(?:UN)?LICEN[CS]ES?|COPYING|COPYRIGHT|NOTICE|PATENTS|OFL)";

/** Licences are other people's words. These are tested on a file's name with that of its folder. */
export const LICENCE_NAMES = [
  { example: "a/MIT-LICENSE_2.txt", name: new RegExp(`/(?:[^/]*[-_. ])?${LEGAL_WORD}(?![A-Za-z])[^/]*$`) },
  { example: "a/License.md", name: /\/(?:(?:un)?licen[cs]e(?:-(?:mit|apache))?|copying)(?:\.\w+)?$/i },
  { example: "a/ThirdPartyNotices.txt", name: /\/third[-_]?party[-_]?(?:notices?|licen[cs]es?)(?:\.\w+)?$/i },
  { example: "a/gpl-3.0.md", name: /\/(?:[al]?gpl|g?fdl|mpl|apache|cc0|cc-by(?:-\w\w)*)[-v]?\d\.\d[^/]*$/i },
  { example: "LICENSES/Zlib.txt", name: /^LICEN[CS]ES\/|^licen[cs]es\/.*\.txt$/ },
];
const LICENCE_TITLE =
  /^\W*(?:GNU [\w ]{0,30}LICENSE|(?:The )?(?:MIT|ISC|Apache|BSD[\w -]{0,12}|Mozilla Public) License)\b(?:\W|MIT|Version|\d)*$/i;

function isLicence(path: string): boolean {
  const tail = `${basename(dirname(path))}/${basename(path)}`;
  return LICENCE_NAMES.some(({ name }) => name.test(tail));
}

function whyNotFiletype(filetype: string | undefined, comments: boolean): string | undefined {
  if (!filetype) return "its filetype is unknown";
  if (!isKnownFiletype(filetype)) return `its filetype, ${filetype}, is not one that galley reads`;
  return comments || isDocument(filetype) ? undefined : "it is not a document";
}

/**
 * Why the file is not worth reading, if so. With `comments`, source files are wanted too.
 * The editor knows the filetype; else the name tells, and a file with no extension may have a shebang.
 */
export function whyNotByName(path: string, comments: boolean, filetype?: string): string | undefined {
  const mayTellLater = filetype === undefined && comments && extname(path) === "";
  const fault = mayTellLater ? undefined : whyNotFiletype(filetype ?? filetypeOf(path), comments);
  if (fault) return fault;
  if (isLicence(path)) return "it is a licence";
  if (/^code[-_]of[-_]conduct\b/i.test(basename(path))) return "it is a code of conduct, which is most often a copy";
  return extname(path) === ".eml" ? "it is saved mail" : undefined;
}

export function whyNotByText(
  path: string,
  lines: Lines,
  comments: boolean,
  filetype = filetypeOf(path, lines),
): string | undefined {
  const fault = whyNotFiletype(filetype, comments);
  if (fault) return fault;
  if (isGenerated(path, lines)) return "it is generated";
  if (filetype !== PLAIN_TEXT) return undefined;
  const title = lines.slice(0, HEAD_LINES).find((line) => !isBlank(line)) ?? "";
  if (LICENCE_TITLE.test(title.slice(0, HEAD_COLUMNS))) return "it is a licence";
  const sign = dataSignOf(lines);
  return sign && `it reads as ${sign}, not as prose`;
}
