import type { Escapes } from "../../core/format";
import { decodeEntities } from "../../prose/tags/tags";

const XML_NAMES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };

export const xmlEscapes: Escapes = {
  escape: (text) => text.replace(/[&<>"]/g, (char) => `&${XML_NAMES[char]};`),
  unescape: decodeEntities,
};
