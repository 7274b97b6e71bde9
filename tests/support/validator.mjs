// The official validator of Universal Dependencies.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { scratch, write } from "./install.mjs";
import { pythonWith } from "./python.mjs";

export const python = await pythonWith("udtools", ["udtools==0.2.9", "udapi==0.5.2"]);

/** All that it says of a text. */
export function validated(conllu, level, mostErrors = 0) {
  const folder = scratch();
  write(folder, "a.conllu", conllu);
  const args = ["--lang", "ud", "--level", level, "--max-err", mostErrors, join(folder, "a.conllu")].map(String);
  const { stdout, stderr } = spawnSync(join(python, "..", "udvalidate"), args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const report = stdout + stderr;
  if (!/\*\*\* (PASSED|FAILED) \*\*\*/.test(report) || /^Traceback/m.test(report)) throw new Error(report);
  return report;
}

/** At level 3 it crashes on a word without a tag, which some parsers write. The rules for punctuation read no tags. */
const tagged = (conllu) => conllu.replace(/^(\d+\t[^\t]*\t[^\t]*\t)_\t/gm, "$1X\t");

/** Its errors and warnings up to level 3, each as `LINE RULE`. */
export const incidents = (conllu) =>
  Array.from(
    validated(tagged(conllu), 3).matchAll(/Line (\d+)\b.*?\]: \[L\d \w+ ([\w-]+)\]/g),
    ([, line, rule]) => `${line} ${rule}`,
  );

export const isPunctuationFault = (incident) => / punct-(is|causes)-nonproj$/.test(incident);
