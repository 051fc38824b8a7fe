import { endsInBackslash, type InlineScan, readBackticks, scanInlines, URL_START } from "../../syntax/inline";
import type { Dialect } from "../../syntax/model";
import { HELP_LINK } from "./laid-out";

export const PLAIN_MARKER = String.raw`[-+*•‣◦⁃–]|\d{1,3}[.)]|\(\d{1,3}\)|\(?[a-z]\)|\([A-Z]\)|\(?[ivx]{2,4}\)|\d{1,2}(?:\.\d{1,2})+\.`;

const TRIGGER = new RegExp(String.raw`\x60+|\{@|${URL_START}`, "g");
const CLOSING_QUOTE = /'(?![\p{L}`])/gu;
const UNSAFE_START = new RegExp(
  String.raw`^(?:(?:${PLAIN_MARKER}|[a-z]\.|\[\d+\]:?|#+|\$|[-=~*_^]{2,})$|>|(?!${HELP_LINK})\||\x60{3}|~~~|\+[-=]{2})`,
  "u",
);

/** Older texts quote `like this', so a lone backtick opens nothing. */
function read(scan: InlineScan, at: number, token: string): number | undefined {
  if (token === "{@") return scan.addUpTo("}", at, at, "code");
  if (token[0] !== "`") return void scan.addUrl(at);
  const close = scan.next("`", at + token.length);
  const apostrophe = scan.next(CLOSING_QUOTE, at);
  const opensQuote = apostrophe >= 0 && apostrophe < close - 1 && scan.next("'", at) === apostrophe;
  const nextOpensToo =
    /^\s`+\S/.test(scan.text.slice(close - 1, close + token.length + 1)) &&
    /\S/.test(scan.text[at + token.length] ?? "");
  return opensQuote || nextOpensToo ? undefined : readBackticks(scan, at, token);
}

export const plainDialect: Dialect = {
  inlines: (text) => scanInlines(text, TRIGGER, read),
  hardBreak: (line) => endsInBackslash(line) || /(?:\\\\|<br ?\/?>)$/i.test(line.slice(-6)),
  unsafeStart: (word) => UNSAFE_START.test(word),
  unsafeEnd: endsInBackslash,
  cjk: "beside",
};
