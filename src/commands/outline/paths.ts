// Paths as the editor gives them. Each is known by its look, since a backslash is a letter like any other on POSIX.
import { posix, win32 } from "node:path";

const ON_WINDOWS = /^(?:[a-zA-Z]:[\\/]|\\\\)/;

/** The path functions for an absolute path. */
export function pathsLike(path: string): typeof posix {
  return ON_WINDOWS.test(path) ? win32 : posix;
}
