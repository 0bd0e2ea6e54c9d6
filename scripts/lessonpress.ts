#!/usr/bin/env node
/** The command line. Each command loads its work only when it is run. */
import { constants } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Command, CommanderError } from "commander";
import { version } from "../src/package.ts";
import { addBuildCommands } from "./build.ts";
import { addExport } from "./export.ts";
import { addImport } from "./import.ts";
import { addInit } from "./init.ts";
import { addServe } from "./serve.ts";

// A build is over before V8's most thorough optimising pays, and on two cores that work slows the build itself.
// WebAssembly is optimised only once it has run for long, as in drawing a large PDF figure.
const flagsForShortRun = "--no-turbo-inlining --interrupt-budget=500000 --wasm-tiering-budget=1000000000";
if (process.argv[2] !== "serve") setFlagsFromString(flagsForShortRun);

// An ordinary exit runs the handlers that stop the browser and remove temporary files.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const program = new Command("lessonpress")
  .description(
    "Makes a website, an EPUB, a PDF book, handouts, slides and Word files from one folder of Markdown lessons.",
  )
  .version(version)
  .showHelpAfterError('Run "lessonpress --help" to see the commands and their flags.')
  .exitOverride();
for (const add of [addBuildCommands, addExport, addImport, addServe, addInit]) add(program);

try {
  await program.parseAsync();
} catch (fault) {
  if (!(fault instanceof CommanderError)) throw fault;
  process.exitCode = fault.exitCode === 0 ? 0 : 2;
}
