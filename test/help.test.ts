import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMANDS } from "../src/commands/table";
import { argumentNames, parseArguments } from "../src/core/arguments";
import { optionSchema } from "../src/core/options";
import { ROOT, startNeovim } from "./support/neovim";

const help = readFileSync(join(ROOT, "doc/galley.txt"), "utf8");
const usages = new Map(
  [...help.matchAll(/^:Galley(\[!\])? ([a-z-]+)(.*?)(?:\s+\*\S+\*)?$/gm)].map((match) => [match[2], match]),
);

test("the help and the table list the same commands", () => {
  expect([...usages.keys()].sort()).toEqual(Object.keys(COMMANDS).sort());
});

test.each(Object.entries(COMMANDS))(
  "%s has its tag, arguments, key and a valid example",
  (name, { args = {}, bang = false, key }) => {
    const [, listsBang, , usage] = usages.get(name);
    expect(help).toContain(`*galley-${name}*`);
    expect(listsBang !== undefined).toBe(bang);
    for (const argument of argumentNames(args)) expect(usage).toContain(argument);
    for (const listed of usage.match(/[a-z]+=|(?<=\[)[a-z-]+(?=\])/g) ?? [])
      expect(argumentNames(args)).toContain(listed);
    expect(new RegExp(`<Leader>t(\\S)  ${name}\\b`).exec(help)?.[1]).toBe(key);
    const [, example] = new RegExp(`^ {8}:.*Galley ${name}((?: .*)?)$`, "m").exec(help);
    expect(() => parseArguments(example, args)).not.toThrow();
  },
);

test("the help and the schema list the same options", () => {
  const names = Object.entries(optionSchema([]).fields).flatMap(([name, schema]) => {
    return schema.type === "table" && !schema.or_false
      ? Object.keys(schema.fields).map((field) => `${name}.${field}`)
      : [name];
  });
  expect(help.match(/(?<=\*galley-option-)[^*]+/g).sort()).toEqual(names.sort());
});

test("every link in the help leads somewhere", async () => {
  const nvim = await startNeovim({ files: { "doc/galley.txt": help } });
  await nvim.command("helptags doc | set runtimepath^=.");
  for (const [, tag] of help.matchAll(/(?<=\s)\|([^\s|]+)\|/g)) {
    expect(await nvim.lua("return vim.fn.getcompletion(..., 'help')", tag)).toContain(tag);
  }
});
