import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT, startNeovim, temporaryFolder } from "../support/neovim";

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // Where nothing reaps orphans, a dead process lingers as a zombie.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** An editor whose command is waiting for a host that has been frozen. */
async function waitingForFrozenHost(meanwhile = "") {
  const nvim = await startNeovim();
  await nvim.open("a\nb");
  await nvim.command("set inccommand=");
  const { pid } = await nvim.status();
  process.kill(pid, "SIGSTOP");
  await nvim.press(
    `:lua vim.schedule(function() ${meanwhile}; vim.g.waiting = 1 end); vim.cmd('Galley unfill')<CR>`.replace(
      "() ;",
      "()",
    ),
  );
  await expect.poll(() => nvim.eval("exists('g:waiting')")).toBe(1);
  return { nvim, pid };
}

test("the host starts on first use, not before", async () => {
  const nvim = await startNeovim();
  await nvim.open("a\nb");
  await nvim.type("j/a<CR>");
  const jobs = "len(filter(nvim_list_chans(), 'v:val.stream == \"job\"'))";
  expect(await nvim.eval(jobs)).toBe(0);
  await nvim.type(":Galley unfill<CR>");
  expect(await nvim.eval(jobs)).toBe(1);
});

test("a host that died is replaced", async () => {
  const nvim = await startNeovim();
  await nvim.open("a\nb");
  const { pid } = await nvim.status();
  process.kill(pid, "SIGKILL");
  // Until Neovim has reaped it, a process that is dying still takes signals.
  await expect.poll(() => nvim.lua("return vim.uv.kill(..., 0) == 0", pid)).toBe(false);
  await nvim.type(":Galley unfill<CR>");
  expect([await nvim.text(), await nvim.complaints()]).toEqual(["a b", ""]);
});

test.each([
  ["CTRL-C frees the editor from a frozen host", (nvim) => nvim.press("<C-C>")],
  ["a host killed in mid-command changes nothing", (_, pid) => process.kill(pid, "SIGKILL")],
])("%s", async (_, end) => {
  const { nvim, pid } = await waitingForFrozenHost();
  await end(nvim, pid);
  await expect.poll(() => isRunning(pid)).toBe(false);
  await nvim.type("<Esc>");
  expect(await nvim.text()).toBe("a\nb");
  await nvim.type(":Galley unfill<CR>");
  expect(await nvim.text()).toBe("a b");
});

test.each([
  ["edited", "vim.fn.setline(2, 'c')", "a\nc"],
  ["reloaded", "vim.fn.writefile({ 'x', 'y' }, 'sample'); vim.cmd('edit!')", "x\ny"],
  ["undone", "vim.fn.setline(2, 'c'); vim.cmd('undo')", "a\nb"],
  ["wiped", "vim.cmd('bwipeout!')", ""],
])("a reply is dropped if the buffer was %s meanwhile", async (_, meanwhile, text) => {
  const { nvim, pid } = await waitingForFrozenHost(meanwhile);
  process.kill(pid, "SIGCONT");
  await nvim.type("<Esc>");
  expect(await nvim.text()).toBe(text);
  expect(await nvim.complaints()).toContain("meanwhile");
});

test.each(["quits", "is killed"])("no host is left when Neovim %s", async (how) => {
  const nvim = await startNeovim();
  const { pid } = await nvim.status();
  if (how === "quits") void nvim.press(":qall!<CR>");
  else nvim.child.kill("SIGKILL");
  await expect.poll(() => isRunning(pid)).toBe(false);
});

test("the host forgets an unloaded buffer", async () => {
  const nvim = await startNeovim();
  await nvim.open("a");
  const [first] = (await nvim.status()).buffers;
  await nvim.command(`new | bunload ${first}`);
  expect((await nvim.status()).buffers).not.toContain(first);
});

test("the host's copy equals the buffer through random edits, undos, previews and reloads", async () => {
  const steps = [
    "dd",
    "3dd",
    "yyP",
    "oé new<Esc>",
    "Ox<CR>y<Esc>",
    "J",
    "x",
    "u",
    "u",
    "<C-R>",
    "g-",
    "G",
    "gg",
    "jj",
    "k",
    ">j",
    ":m0<CR>",
    ":%s/e/E<CR>",
    ":%s/ /\\r/g<Esc>",
    ":%Galley fill width=9<Esc>",
    ":%Galley fill width=12<CR>",
    ":%Galley unfill<CR>",
    ":sort<CR>",
    ":w<CR>",
    ":e!<CR>",
    "ggdG",
    "<C-V>jIz<Esc>",
    ":setl fdm=expr fdl=9 fde=v:lua.require'galley'.foldexpr()<CR>",
    ":setl fdm=manual<CR>",
  ];
  const nvim = await startNeovim();
  await nvim.open(
    Array.from({ length: 30 }, (_, line) => (line % 4 ? `line ${line} of the text` : "")),
    "markdown",
  );
  for (const batch of fc.sample(fc.array(fc.constantFrom(...steps), { minLength: 1, maxLength: 3 }), {
    seed: 7,
    numRuns: 200,
  })) {
    for (const keys of batch) {
      // The preview is drawn only while the command line waits.
      for (const part of keys.split(/(?=<Esc>$)/)) await nvim.type(part);
    }
    const digest = createHash("sha256")
      .update(await nvim.text())
      .digest("hex");
    expect((await nvim.status()).digest, batch.join(" ")).toBe(digest);
  }
});

test.each([
  ["invalid bytes", "a\nb\n\nc\xff\nd\n\n\xc3\xa9\nf\n", "a b\n\nc\xff\nd\n\n\xc3\xa9 f\n", "UTF-8"],
  ["NUL", "a\0b\nc\n", "a\0b c\n", ""],
  ["a byte order mark and DOS line ends", "\xef\xbb\xbfa\r\nb\r\n", "\xef\xbb\xbfa b\r\n", ""],
  ["U+FEFF as text", `x\n\n\xef\xbb\xbf${"a".repeat(500)}\nb\n`, `x\n\n\xef\xbb\xbf${"a".repeat(500)} b\n`, ""],
])("%s survive", async (_, before, after, said) => {
  const nvim = await startNeovim({
    files: { "a.txt": Buffer.from(before, "latin1") },
    before: ["set fileencodings=ucs-bom,utf-8"],
  });
  await nvim.type(":edit ++bad=keep a.txt<CR>:%Galley unfill<CR>:write!<CR>");
  expect(readFileSync(join(nvim.folder, "a.txt"), "latin1")).toBe(after);
  expect(await nvim.complaints()).toMatch(said || /^$/);
});

test("other transforms move invalid bytes unchanged", async () => {
  const nvim = await startNeovim({
    files: { "a.txt": Buffer.from("b\xff\\udcff\na\xe2\x82\n", "latin1") },
    before: ["set fileencodings=utf-8"],
  });
  await nvim.type(":edit ++bad=keep a.txt<CR>:%Galley sort<CR>:write!<CR>");
  expect(readFileSync(join(nvim.folder, "a.txt"), "latin1")).toBe("a\xe2\x82\nb\xff\\udcff\n");
});

function copyOfPlugin(...parts) {
  const folder = temporaryFolder();
  for (const part of ["lua", "plugin", "rplugin", ...parts])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  return folder;
}

test.each([":Galley fill<CR>", "\\t"])("without a build, %s offers one, and then says what to run", async (keys) => {
  const nvim = await startNeovim({ plugin: copyOfPlugin() });
  await nvim.press(keys);
  await nvim.answer("n");
  expect(await nvim.complaints()).toMatch(/^galley: the build is missing$/m);
  await nvim.type(keys);
  expect(await nvim.complaints()).toMatch(/^galley: the build is missing; run "npm ci --omit=dev" in .*$/);
});

test("a stale build is refused, and a copied one is not stale", async () => {
  const plugin = copyOfPlugin("src", "dist");
  const nvim = await startNeovim({ plugin });
  await nvim.type(":Galley fill<CR>");
  expect(await nvim.complaints()).toBe("");
  appendFileSync(join(plugin, "src/commands/table.ts"), "\n");
  await nvim.press(":lua require('galley.host').stop()<CR>:Galley fill<CR>");
  await nvim.answer("n");
  expect(await nvim.complaints()).toMatch(/^galley: the build is stale$/m);
});

test("the host's bytecode suits the flags that it runs with", async () => {
  const nvim = await startNeovim();
  const [, ...words] = await nvim.lua("return vim.api.nvim_get_chan_info(require('galley.host').get().channel).argv");
  const check = `const saved = fs.readFileSync("dist/host.bytecode");
    require("./rplugin/node/galley/bundle.js").compile("dist", "host", saved.subarray(0, saved.length / 2)).cachedDataRejected`;
  expect(execFileSync("node", [...words.slice(0, -1), "--print", check], { cwd: ROOT, encoding: "utf8" })).toMatch(
    "false",
  );
});

test("thousands of edits all arrive, in order", async () => {
  const paragraphs = Array.from({ length: 1700 }, (_, index) => `Row ${index} ends\nhere.`);
  const nvim = await startNeovim();
  await nvim.open(paragraphs.join("\n\n"));
  await nvim.type(":%Galley unfill<CR>");
  expect(await nvim.text()).toBe(paragraphs.map((text) => text.replace("\n", " ")).join("\n\n"));
});

test.each([
  ["changed", (bytes) => bytes.fill(0x55, 2000, bytes.length >> 2)],
  ["cut short", (bytes) => bytes.subarray(0, 5000)],
  ["empty", () => ""],
])("the host starts although its bytecode is %s", async (_, damage) => {
  const plugin = copyOfPlugin("dist");
  const path = join(plugin, "dist/host.bytecode");
  writeFileSync(path, damage(readFileSync(path)));
  const nvim = await startNeovim({ plugin });
  await nvim.open("a\nb");
  await nvim.type(":Galley unfill<CR>");
  expect([await nvim.text(), await nvim.complaints()]).toEqual(["a b", ""]);
});

test("without Node, the command and the health check say so", async () => {
  const nvim = await startNeovim({ before: ["let $PATH = '/nonexistent'"] });
  await nvim.type(":Galley fill<CR>");
  expect(await nvim.complaints()).toContain("install Node 20");
  await nvim.type(":checkhealth galley<CR>");
  await expect.poll(() => nvim.text()).toContain("node is not on PATH");
});

test("the health check passes", async () => {
  const nvim = await startNeovim();
  await nvim.type(":checkhealth galley<CR>");
  await expect.poll(() => nvim.text()).toContain("the host answers");
  expect(await nvim.text()).not.toContain("ERROR");
});

test(":UpdateRemotePlugins with a global host registers nothing", async () => {
  const nvim = await startNeovim({
    before: [`let g:node_host_prog = '${join(ROOT, "node_modules/neovim/bin/cli.js")}'`],
  });
  await nvim.command("let g:loaded_remote_plugins = 'manifest.vim' | silent UpdateRemotePlugins");
  const manifest = readFileSync(join(nvim.folder, "manifest.vim"), "utf8");
  expect(manifest).toContain("rplugin/node/galley");
  expect(manifest).not.toContain("Galley");
  await nvim.open("a\nb");
  await nvim.type(":Galley unfill<CR>");
  expect(await nvim.text()).toBe("a b");
});
