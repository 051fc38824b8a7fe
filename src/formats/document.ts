import { Document, type DocumentSettings } from "../core/document";
import { formatFor } from ".";
import { settleFiletype } from "./filetypes";

/** A document that may have any of the formats. */
export function newDocument(lines: string[], settings: Partial<DocumentSettings> = {}): Document {
  return new Document({ settleFiletype, formatFor }, lines, settings);
}
