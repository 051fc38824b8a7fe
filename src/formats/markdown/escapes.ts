import { backslashes } from "../../prose/backslashes";
export const markdownEscapes = backslashes(
  /[\\`*_[\]<~|$]|&(?=#?\w+;)/g,
  /^[ \t]*(?:(?=[#>]|[-+=](?:[-=\s]|$))|\d{1,9}(?=[.)](?:\s|$)))/gm,
);
