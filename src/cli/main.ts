import { CommanderError } from "commander";
import { EXIT, fail } from "./exit";
import { createProgram } from "./program";

// GLPK reports its own trouble with console.log, and standard output is for the answer alone.
console.log = console.error;

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => error.code === "EPIPE" || fail(error));

process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});

// The process is left to end by itself: process.exit would cut off output that a pipe has yet to take.
createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof CommanderError)) fail(error);
    else if (error.exitCode !== 0) process.exitCode = EXIT.badInput;
  });
