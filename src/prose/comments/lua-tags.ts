// The doc tags of Lua: those of its language server (LuaCATS), and those of LDoc.
import type { DecidingRule } from "../running/rule";
import type { TagLine } from "./tags";

const isAny = (tag: string, names: string): boolean => names.split(" ").includes(/\w+/.exec(tag)?.[0] ?? "");

/** How many words the head has, the tag included. No word of a type may move to another line. */
export const LUA_TAG_HEADS: DecidingRule<TagLine, number>[] = [
  {
    name: "several results on one line",
    filetype: "lua",
    example: ["---@return boolean ok, string why the count of the ducks failed"],
    verdict: Infinity,
    when: ({ tag, second, rest }) => tag === "@return" && (/, *$/.test(second) || /^(?:[\w.?]+ ?)?, /.test(rest)),
  },
  {
    name: "a field with a scope, a name and a type",
    filetype: "lua",
    example: ["---@class Pond", "---@field private depth fun(at: Time, unit: Unit) how deep it is"],
    pointsAt: 1,
    verdict: 4,
    when: ({ tag, second }) => tag === "@field" && /^(?:public|private|protected|package) /.test(second),
  },
  {
    name: "a name and a type, in either order",
    filetype: "lua",
    example: ["---@param done fun(count: integer): boolean, string is called at the end"],
    verdict: 3,
    when: ({ tag }) => isAny(tag, "param field tparam tfield"),
  },
  {
    name: "a result's type, or a name after a tag that is its type",
    filetype: "lua",
    example: ["---@return integer count how many ducks there are on the pond"],
    verdict: 2,
    when: ({ tag }) => isAny(tag, "return treturn string number int bool func tab array thread"),
  },
  {
    name: "a tag of Lua's that holds only prose",
    filetype: "lua",
    example: ["---@note The keeper counts the ducks on the pond at noon."],
    verdict: 1,
    when: ({ tag }) => isAny(tag, "note raise todo fixme warning"),
  },
];
