// Does what the tutorial says, in its order, and checks what it promises.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startNeovim } from "../support/neovim";

const TUTORIAL = readFileSync(join(ROOT, "doc/tutorial.md"), "utf8");

test("each step of the tutorial works after those before it", async () => {
  const nvim = await startNeovim({ files: { "tutorial.md": TUTORIAL }, words: ["tutorial.md"] });
  let unread = TUTORIAL;
  /** Types what the tutorial quotes next, with the cursor on the last `target` in the text. */
  async function follow(quoted, target) {
    expect(unread).toContain(`\`${quoted}\``);
    unread = unread.slice(unread.indexOf(`\`${quoted}\``) + quoted.length);
    if (target) expect(await nvim.lua("vim.cmd('normal! G$'); return vim.fn.search(..., 'bW')", target)).not.toBe(0);
    await nvim.type(/^:|^bold$/.test(quoted) ? `${quoted}<CR>` : quoted);
    expect(await nvim.complaints()).toBe("");
    return `${await nvim.text()}\n`;
  }

  expect(await follow(":Galley edit here")).toContain("\nHerons nest on the roof.\n");
  await follow("ddp", "^Herons nest");
  await follow(":w");
  const saved = TUTORIAL.replace(/(Herons nest on the roof\.) (The miller's .*)/, "$2 $1");
  expect(saved).not.toBe(TUTORIAL);
  expect(readFileSync(join(nvim.folder, "tutorial.md"), "utf8")).toBe(saved);
  expect(await follow(":Galley edit off")).toBe(saved);

  expect(await follow(":Galley move down", "Shut the gate")).toContain("- Open the sluice. Shut the gate. Wait for");
  expect(await follow(".")).toContain("- Open the sluice. Wait for the wheel. Shut the gate.\n");

  expect(await follow(":Galley format", "The pond lies")).toContain(
    "The pond lies behind the mill, and two streams feed it. Both come down from the\nhills to",
  );
  expect(await follow("\\tsip", "Dr. Lee")).toContain("on Monday.\n> She measured the pond, e.g. its depth, with");
  expect(await follow(":Galley fill width=40")).toContain(
    "> Dr. Lee arrived at 9 a.m. on Monday.\n> She measured the pond, e.g. its depth,\n",
  );

  expect(await follow(":Galley resolve", "The old gate")).toContain(
    "\n\nThe old gate is shut. We wait for the ferry.\n\n",
  );

  await follow("\\twiw", "heron");
  await follow("bold");
  expect(await follow(".", "otter")).toContain("We saw a **heron** and an **otter**.");
  expect(await follow(":Galley unwrap", "otter")).toContain("We saw a **heron** and an otter.");
  expect(await follow(":Galley sort", "Willow")).toContain("1. Alder\n2. Reed\n3. Willow\n   - leans over the water\n");
  await nvim.lua("vim.ui.select = function(items, _, choose) choose(items[2], 2) end");
  await follow("\\th");
  expect(await nvim.eval("getline('.')")).toBe("## 1. Write by sentence");
  await follow("\\tg", "this link");
  expect(await nvim.eval("getline('.')")).toBe("## Done");
  await nvim.type("<C-o>");
  expect(await nvim.eval("getline('.')")).toContain("[this link]");
});
