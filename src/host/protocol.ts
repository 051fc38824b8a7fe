// What the shim and the host say to each other. It travels as JSON in raw bytes, because the
// RPC client would corrupt text that is not valid UTF-8.
import type { Settings } from "../core/context";
import type { Place } from "../core/document";
import type { Options } from "../core/options";
import { decodeBytes, encodeBytes } from "../text/bytes";

export interface BufferInfo {
  id: number;
  path: string;
  modifiable: boolean;
  filetype: string;
  comments: string;
  commentstring: string;
}

/** Lines counted from 1, both included. */
export type LinePair = [first: number, last: number];

export interface Request {
  buffer: BufferInfo;
  settings: Settings;
  options: Options;
  cursor: Place;
  range?: LinePair;
  /** A characterwise selection, or each line of a blockwise one; `to` is not included. */
  selection?: { from: Place; to: Place }[];
  /** The command does not read the buffer, so its text was not sent. */
  textless?: boolean;
  /** The buffer shows one sentence a line, whatever its file's style. */
  bySentence?: boolean;
  bang?: boolean;
  repeats?: number;
  /** The answers to the questions that this request has raised so far. */
  answers: unknown[];
}

/** The functions that the shim may call, by name. */
export type HostFunctions = Record<string, (request: never) => unknown>;

export type Question = { kind: string } & Record<string, unknown>;

export type Reply = { result: unknown } | { question: Question } | { error: string };

export function decodeText(base64: string): string {
  return decodeBytes(Buffer.from(base64, "base64"));
}

export function encodeReply(reply: object): Buffer {
  const json = JSON.stringify(reply);
  if (!json.includes("\\ud")) return Buffer.from(json);
  return encodeBytes(
    json.replace(/\\(?:\\|u(d[89a-f]\w\w))/g, (whole, code?: string) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : whole,
    ),
  );
}
