// What commands other than reflow need to know of a language.
import type { Constants, Reader } from "../../core/format";

/** After the string, the statement must end: otherwise the string is only part of the value. */
const STATEMENT = { end: /^\s*(?:$|;|as const\b|\/[/*]|#|--)/, names: /(?<![\w$]|[^.]\.|->)[\w$]+/g };

const CONSTANTS: [filetypes: RegExp, Constants][] = [
  [
    /^(?:e?lisp|scheme|racket|clojure)$/,
    { definition: /\(def(?:const|constant)\s+([^\s()]+)\s+$/, names: /[^\s()'`,"]+/g },
  ],
  [/^(?:java|type)script/, { ...STATEMENT, definition: /\bconst\s+([\w$]+)\s*(?::[^=]+)?=\s*$/ }],
  [
    /^(?:python|lua)$/,
    { ...STATEMENT, definition: /(?:^|\n)[ \t]*(?:local\s+)?([A-Z_][A-Z\d_]*)\s*(?::[^=\n]+|<const>)?\s*=\s*$/ },
  ],
  [/^(?:c|cpp|objc|objcpp|cuda)$/, { ...STATEMENT, definition: /#\s*define\s+(\w+)\s+$/ }],
];

export function traitsOf(filetype: string): Pick<Reader, "constants" | "nestsByIndent" | "valueBelowKey"> {
  return {
    constants: CONSTANTS.find(([filetypes]) => filetypes.test(filetype))?.[1],
    nestsByIndent: /^(?:yaml|python)$/.test(filetype),
    valueBelowKey: filetype.startsWith("json"),
  };
}
