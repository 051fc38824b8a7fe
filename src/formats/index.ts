// The list of formats, and which one a filetype has.

import type { Format, FormatRecord, FormatSettings, Links } from "../core/format";
import { asciidoc } from "./asciidoc";
import { code } from "./code";
import { latex } from "./latex";
import { markdown, writeMarkdownLink } from "./markdown";
import { org } from "./org";
import { plain } from "./plain";
import { rst } from "./rst";
import { typst } from "./typst";
import { xml } from "./xml";

export const FORMATS: readonly FormatRecord[] = [plain, xml, org, markdown, latex, rst, typst, asciidoc, code];

export const PLAIN_TEXT = "text";

const BY_FILETYPE = new Map(
  FORMATS.flatMap((format) => Object.keys(format.files).map((type) => [type, format] as const)),
);

export const OUTLINE_FILETYPES = [...BY_FILETYPE].flatMap(([type, { outline }]) => (outline ? [type] : []));
export const LINK_FORMATS = FORMATS.flatMap(({ name, links }) => (links?.write ? [name] : []));

export function isKnownFiletype(filetype: string): boolean {
  return filetype === "" || BY_FILETYPE.has(filetype);
}

/** Whether files of this type are prose, and not code with comments. */
export function isDocument(filetype: string): boolean {
  return /^(?:markup|text)$/.test(BY_FILETYPE.get(filetype)?.kind ?? "");
}

export function formatFor(settings: FormatSettings): Format {
  const filetype = settings.filetype.split(".").find(isKnownFiletype) ?? settings.filetype;
  const record = filetype === "" ? plain : (BY_FILETYPE.get(filetype) ?? code);
  // Two spreads would take a slow path in V8, for each document.
  return Object.assign({}, record, record.reader({ ...settings, filetype }));
}

/** Writes links for the named format; where that has none, Markdown's. */
export function linkWriter(name: string): NonNullable<Links["write"]> {
  return FORMATS.find((format) => format.name === name)?.links?.write ?? writeMarkdownLink;
}
