/** The line that opens a chunk of code in a literate program. */
export const NOWEB_CHUNK = /^<<(.*)>>=\s*$/;
