// A real Neovim with a screen, running the real host.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { attach } from "neovim";
import { afterAll, onTestFailed, onTestFinished } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
export const NVIM = process.env.NVIM_BIN || "nvim";

const IS_STALE = "return require('galley.host.build').is_stale()";

const quiet = { level: "error", debug() {}, info() {}, warn() {}, error() {} };

export const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

/** `atEnd` takes what cleans up; by default that runs when the test ends. */
export function temporaryFolder(files = {}, atEnd = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "galley-")));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

class Editor {
  constructor(
    readonly child,
    readonly client,
    public folder,
  ) {}

  lua(code, ...args) {
    return this.client.request("nvim_exec_lua", [code, args]);
  }

  eval(expression) {
    return this.client.request("nvim_eval", [expression]);
  }

  command(line) {
    return this.client.request("nvim_command", [line]);
  }

  /** Sends keys without waiting for what they do. */
  press(keys) {
    return this.client.request("nvim_input", [keys]);
  }

  /** Types keys, and waits until Neovim has dealt with them. It answers a hit-enter prompt unless told not to. */
  async type(keys, { enter = true } = {}) {
    await this.press(keys.replaceAll("<Leader>", "\\"));
    for (;;) {
      const { mode, blocking } = await this.client.request("nvim_get_mode", []);
      if (enter && blocking && mode.startsWith("r")) await this.press("<CR>");
      else if (blocking) return;
      else if (await Promise.race([this.lua("return _G.is_idle()"), pause(100)])) return;
    }
  }

  /** Waits for a question of `confirm()`, and answers it. */
  async answer(key) {
    for (;;) {
      const { mode } = await this.client.request("nvim_get_mode", []);
      // From Neovim 0.11 on, the question is a command line.
      if (mode === "r?" || (mode === "c" && (await this.eval("getcmdtype()")) !== ":")) return this.type(key);
      await pause(20);
    }
  }

  async open(lines, filetype = "text") {
    await this.lua(
      "local lines, filetype = ...; _G.open(lines, filetype)",
      typeof lines === "string" ? lines.split("\n") : lines,
      filetype,
    );
  }

  async text() {
    return (await this.eval("getline(1, '$')")).join("\n");
  }

  cursor() {
    return this.eval("[line('.'), col('.')]");
  }

  async screen() {
    return (await this.lua("return _G.screen()")).join("\n");
  }

  /** The errors and warnings since the last call. */
  complaints() {
    return this.lua("return _G.complaints()");
  }

  status() {
    return this.lua(
      "local requests = require('galley.host.request'); return requests.result(requests.new('function:GalleyStatus', {}))",
    );
  }
}

export async function startNeovim({
  files = {},
  columns = 80,
  rows = 24,
  before = [],
  words = [],
  plugin = ROOT,
  env = {},
  atEnd = onTestFinished,
} = {}) {
  const folder = temporaryFolder(files, atEnd);
  const home = temporaryFolder({}, atEnd);
  const runtime = plugin ? [`lua vim.opt.runtimepath:prepend([[${plugin}]])`] : [];
  const commands = [...runtime, `luafile ${join(import.meta.dirname, "probe.lua").replaceAll(" ", "\\ ")}`, ...before];
  const xdg = { XDG_STATE_HOME: home, XDG_DATA_HOME: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home };
  const child = spawn(NVIM, ["--clean", "--embed", ...commands.flatMap((line) => ["--cmd", line]), ...words], {
    cwd: folder,
    env: { ...process.env, ...xdg, LC_ALL: "C.UTF-8", ...env },
  });
  const exited = new Promise((done) => child.once("exit", done));
  child.stdin.on("error", () => {});
  atEnd(async () => {
    child.kill("SIGKILL");
    await exited;
  });
  const client = attach({ proc: child, options: { logger: quiet } });
  await client.request("nvim_ui_attach", [columns, rows, { ext_linegrid: true }]);
  const editor = new Editor(child, client, folder);
  await editor.type("");
  // The plugin would offer to build, and a test's keys could accept.
  if (plugin === ROOT && (await editor.lua(IS_STALE))) throw new Error("the build is stale; run npm run build");
  return editor;
}

/**
 * One Neovim for many tests, which saves starting it and its host. The function returned gives it with new buffers,
 * options, registers and folder. Mappings, autocommands and `setup()` last, so a test that changes those starts its own.
 */
export function sharedNeovim(settings = {}) {
  let editor: Editor | undefined;
  const cleanUps = [];
  const stop = async () => {
    editor = undefined;
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  };
  afterAll(stop);
  return async ({ files = {} } = {}) => {
    const atEnd = (cleanUp) => cleanUps.push(cleanUp);
    onTestFailed(stop);
    editor ??= await startNeovim({ ...settings, atEnd });
    editor.folder = temporaryFolder(files, atEnd);
    await editor.type("<C-\\><C-n>");
    await editor.lua("_G.start_afresh(...)", editor.folder);
    return editor;
  };
}
