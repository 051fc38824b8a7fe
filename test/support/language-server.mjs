// A language server that knows one signature, for the call in the line below.
// Its arguments are the encoding that it counts in, and "silent" if it is to know nothing.
const [encoding, silent] = process.argv.slice(2);
const LINE = '"😀😀😀"; f(a, b)';
const LABEL = "😀(first: int, second: int)";

const size = (text) =>
  ({ "utf-8": Buffer.byteLength(text), "utf-16": text.length, "utf-32": [...text].length })[encoding];
const offset = (text, part) => size(text.slice(0, text.indexOf(part)));

function signatureHelp({ position: { character } }) {
  const inCall = character >= offset(LINE, "a") && character <= offset(LINE, ")");
  if (silent || !inCall) return { signatures: null, activeSignature: null, activeParameter: null };
  const parameters = [{ label: "first: int" }, { label: [offset(LABEL, "second"), offset(LABEL, ")")] }];
  return {
    signatures: [{ label: LABEL, parameters, activeParameter: null, documentation: null }],
    activeSignature: null,
    activeParameter: character <= offset(LINE, ",") ? 0 : 1,
  };
}

const RESULTS = {
  initialize: () => ({ capabilities: { positionEncoding: encoding, signatureHelpProvider: {} } }),
  "textDocument/signatureHelp": signatureHelp,
};

let pending = Buffer.alloc(0);
process.stdin.on("data", (chunk) => {
  pending = Buffer.concat([pending, chunk]);
  for (;;) {
    const header = /^Content-Length: (\d+)\r\n\r\n/.exec(pending.toString("latin1"));
    const end = header && header[0].length + Number(header[1]);
    if (!header || pending.length < end) return;
    const { id, method, params } = JSON.parse(pending.subarray(header[0].length, end).toString());
    pending = pending.subarray(end);
    const reply = JSON.stringify({ jsonrpc: "2.0", id, result: RESULTS[method]?.(params) ?? null });
    if (id !== undefined) process.stdout.write(`Content-Length: ${Buffer.byteLength(reply)}\r\n\r\n${reply}`);
  }
});
