// A language server that knows one signature, for the call "f(a, b)".
const RESULTS = {
  initialize: () => ({ capabilities: { signatureHelpProvider: {} } }),
  "textDocument/signatureHelp": ({ position }) => ({
    signatures: [{ label: "é(first: int, second: int)", parameters: [{ label: "first: int" }, { label: [14, 25] }] }],
    activeParameter: position.character < 4 ? 0 : 1,
  }),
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
