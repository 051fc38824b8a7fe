// Commit messages and mail: plain text with parts that must keep their lines.

import { plainDialect } from "../../prose/running/dialect";
import { plainScanner } from "../../prose/running/scanner";
import { type Dialect, type LiteralRole, literal, type Scanner, type Unit } from "../../syntax/model";
import { findLine, indentWidth, isBlank } from "../../text/lines";

const TRAILER_KEY = `(?:[A-Z][A-Za-z]*(?:-[A-Za-z]+)+|Fixes|Closes|Resolves|Refs?|Link|C[Cc]|Bug|Issue|See|BREAKING CHANGE):`;
const TRAILER = new RegExp(
  `^(?:${TRAILER_KEY} |[\\w-]+: \\S+\\s*$|\\(cherry picked from|(?:Fixes|Closes|Resolves|Refs) #\\d+\\.?\\s*$)`,
);
const PATCH = /^(?:diff --git |Index: |--- a\/|-----BEGIN PGP)/;
const HEADER = /^(?:From |[\w-]+:)/;

function only(role: LiteralRole, start: number, end: number, state: string): Unit {
  return { end, blocks: [literal(role, start, end)], state };
}

const commitDialect: Dialect = {
  ...plainDialect,
  // Git drops a line that starts with "#".
  unsafeStart: (word) => /^#|^[\w-]+:$/.test(word) || plainDialect.unsafeStart(word),
};
const scanCommitBody = plainScanner({
  dialect: commitDialect,
  firstLineIndent: false,
  ownLine: (text) => text[0] === "#" || TRAILER.test(text),
});

export const scanCommit: Scanner = (lines, start, state) => {
  const line = lines[start] ?? "";
  if (/^. -+ >8 -+$/.test(line) || PATCH.test(line)) return only("code", start, lines.length, state);
  if (line[0] === "#") return only("comment", start, start + 1, state);
  if (isBlank(line)) return { end: start + 1, blocks: [], state };
  if (state === "") return only("other", start, start + 1, "body");
  if (TRAILER.test(line) && isBlank(lines[start - 1]))
    return only("markup", start, findLine(lines, start, isBlank), state);
  return indentWidth(line) >= 4 && !/^\s*[-*] /.test(line)
    ? only("code", start, start + 1, state)
    : scanCommitBody(lines, start, state);
};

const scanMailBody = plainScanner({
  dialect: {
    ...plainDialect,
    unsafeStart: (word) => /^(?:From|To|Cc|Date|Sent|Subject):$/.test(word) || plainDialect.unsafeStart(word),
  },
  firstLineIndent: false,
  ownLine: (text) =>
    /^On .*wrote:\s*$|^(?:From|To|Cc|Date|Sent|Subject): |^(?:\p{L}+ )?(?:[Rr]egards|Cheers|Thanks|Best|Sincerely),\s*$/u.test(
      text,
    ),
});

export const scanMail: Scanner = (lines, start, state) => {
  const line = lines[start] ?? "";
  if (start === 0 && HEADER.test(line)) return only("markup", 0, findLine(lines, 0, isBlank), state);
  if (/^-- ?$/.test(line) || PATCH.test(line)) return only("other", start, lines.length, state);
  return scanMailBody(lines, start, state);
};
