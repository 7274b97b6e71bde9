#!/usr/bin/env node
// The command line. Each command has a `usage` and a `run`.
import { readFileSync } from "node:fs";
import { printable } from "./terminal.js";
import { writeFailure } from "./write-output.js";

const COMMANDS = {
  serve: () => import("./serve.js").then(({ serveCommand, usage }) => ({ run: serveCommand, usage })),
  draw: () => import("./draw.js").then(({ draw, usage }) => ({ run: draw, usage })),
  stats: () => import("./stats.js").then(({ stats, usage }) => ({ run: stats, usage })),
  arcs: () => import("./arcs.js"),
  convert: () => import("./convert.js"),
  lift: () => import("./lift.js").then(({ lift }) => lift),
  unlift: () => import("./lift.js").then(({ unlift }) => unlift),
  compare: () => import("./compare.js"),
};

async function main(args) {
  const isNamed = args.length > 0 && !args[0].startsWith("-");
  const name = isNamed ? args.shift() : "serve";
  if (args.includes("--version"))
    return console.log(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
  if (name !== "help" && !Object.hasOwn(COMMANDS, name))
    throw new Error(`there is no command "${name}": try ${Object.keys(COMMANDS).join(", ")} or --help`);
  if (name === "help" || args.includes("--help") || args.includes("-h")) {
    const asked = isNamed && name !== "help" ? [COMMANDS[name]] : Object.values(COMMANDS);
    return console.log((await Promise.all(asked.map(async (load) => (await load()).usage.trim()))).join("\n\n"));
  }
  await (await COMMANDS[name]()).run(args);
}

// A reader such as `head` may stop before the output does.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") console.error(`arcscope: ${writeFailure(error)}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});
main(process.argv.slice(2)).catch((error) => {
  console.error(`arcscope: ${error.message.split("\n").map(printable).join("\n")}`);
  process.exitCode = 1;
});
