import { describe, expect, onTestFinished, test } from "vitest";
import { pause, sharedNeovim } from "../support/neovim";

const neovim = sharedNeovim({ columns: 40, rows: 11 });

const filler = (count) => Array.from({ length: count }, (_, line) => `line ${line}`);
const words = (count) => "word ".repeat(count);

/** Each scene has a search after which Neovim alone does not show all of `wanted`. */
const SCENES = [
  {
    name: "a match that spans lines",
    lines: [...filler(7), "NEEDLE", `${words(20)}TAIL`, ...filler(20)],
    keys: "/NEEDLE\\n.*TAIL<CR>",
    wanted: ["NEEDLE", "TAIL"],
  },
  {
    name: "a long match in an over-tall line",
    lines: ["top", `${words(120)}NEEDLE ${words(40)}TAIL ${words(100)}`],
    keys: "/NEEDLE.*TAIL<CR>",
    wanted: ["NEEDLE", "TAIL"],
  },
  {
    name: "an over-tall line with numbers and linebreak",
    setup: "set number linebreak smoothscroll",
    lines: ["top", `${words(120)}NEEDLE ${words(30)}TAIL ${words(100)}`],
    keys: "/NEEDLE.*TAIL<CR>",
    wanted: ["NEEDLE", "TAIL"],
  },
  {
    name: "a match across two tall lines",
    lines: [`${words(50)}NEEDLE`, `${words(40)}TAIL`, ...filler(9)],
    keys: "/NEEDLE\\n.*TAIL<CR>",
    wanted: ["NEEDLE", "TAIL"],
  },
  ...["n", "N", "G#", "G*"].map((key) => ({
    name: `${key} onto a line that is scrolled in part`,
    setup: "set smoothscroll | let @/ = 'NEEDLE'",
    lines: [`HEAD ${words(30)}NEEDLE`, "other", key.length > 1 ? "NEEDLE" : "x"],
    prepare: "j<C-E><C-E>",
    keys: key,
    wanted: ["HEAD", "NEEDLE"],
  })),
  {
    name: "a backward search past a fold",
    setup: "set smoothscroll | 2,30fold",
    lines: [`HEAD ${words(30)}NEEDLE`, ...filler(31)],
    prepare: "G<C-E><C-E>",
    keys: "?NEEDLE<CR>",
    wanted: ["HEAD", "NEEDLE"],
  },
  {
    name: "incremental search",
    setup: "set smoothscroll",
    lines: [`HEAD ${words(30)}NEEDLE`, "other"],
    prepare: "j<C-E><C-E>",
    keys: "/NEEDLE",
    wanted: ["HEAD", "NEEDLE"],
  },
];

async function play({ lines, setup = "", prepare = "", keys }, off) {
  const nvim = await neovim();
  await nvim.open(lines);
  if (off) {
    await nvim.command("Galley reveal off");
    onTestFinished(() => nvim.command("Galley reveal on"));
  }
  await nvim.command(setup);
  await nvim.type(prepare);
  await nvim.type(keys);
  await pause(50);
  return async () => (await nvim.screen()).split("\n").slice(0, 9).join("");
}

describe.each(SCENES)("$name", (scene) => {
  test("is wholly visible", async () => {
    const window = await play(scene, false);
    for (const text of scene.wanted) await expect.poll(window).toContain(text);
  });

  test("is cut off with reveal off", async () => {
    const shown = await (await play(scene, true))();
    expect(scene.wanted.every((text) => shown.includes(text))).toBe(false);
  });
});

test("other movements, and starting a search, scroll as they always did", async () => {
  const nvim = await neovim();
  await nvim.open([`HEAD ${words(30)}NEEDLE n`, "other"]);
  await nvim.type(":set smoothscroll | let @/ = 'NEEDLE'<CR>j<C-E><C-E>");
  for (const keys of ["/", "<Esc>", "$", "gk", "$Fn"]) {
    await nvim.type(keys);
    expect(await nvim.screen(), keys).not.toContain("HEAD");
  }
});

test("'smoothscroll' is given back when the cursor moves on", async () => {
  const nvim = await neovim();
  await nvim.open(SCENES[3].lines);
  await nvim.type(SCENES[3].keys);
  await expect.poll(() => nvim.eval("&smoothscroll")).toBe(1);
  await nvim.type("G");
  await expect.poll(() => nvim.eval("&smoothscroll")).toBe(0);
});
