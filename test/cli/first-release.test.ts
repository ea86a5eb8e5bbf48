// A module may have made its types with version 0.1 of the package.
import { expect, test } from "vitest";
import { errorsOf, fixture } from "./harness.js";

test.each([
  ["User", "json", '{"name": "ana", "team": null, "admin": true}', []],
  ["User", "json", '{"name": "ana", "nick": "7", "admin": true}', ["1:1 /team missing", "1:25 /nick no_word"]],
  ["User", "yaml", "name: 7\nteam: ops\nadmin: true", ["1:7 /name no_word"]],
  ["User", "csv", "name,nick,team,admin\nana,,,true\n7,,,true\n", ["3:1 /name no_word"]],
  ["User", "csv", "nick,team,admin\n", ["1:1 /name missing"]],
  ["User", "env", "NAME=ana\nNICK=\nTEAM=\nADMIN=true", []],
  ["Tagged", "env", "NAME=7", ["1:6 /name no_word"]],
  ["Tagged", "csv", "name\n7\n", ["2:1 /name no_word"]],
])("%s reads %s: %j", async (name, input, stdin, errors) => {
  expect(await errorsOf(["-s", fixture(`first-release.js#${name}`), "--input", input], { stdin })).toEqual(errors);
});
