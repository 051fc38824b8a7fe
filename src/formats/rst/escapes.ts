import { backslashes } from "../../prose/backslashes";
export const rstEscapes = backslashes(
  /[\\`*|]|_(?![\p{L}\p{N}])/gu,
  /^[ \t]*(?:(?=[-+](?:\s|$)|\.\.(?:\s|$)|>>>|:\S.*:(?:\s|$)|[-=~^#]{3})|\d+(?=[.)]\s))/gm,
);
