import { fail } from "./exit";
import { runProgram } from "./program";

// GLPK reports its own trouble with console.log, and standard output is for the answer alone.
console.log = console.error;

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode = fail(error, process.stderr);
});

process.on("uncaughtException", (error) => process.exit(fail(error, process.stderr)));

// The process is left to end by itself: process.exit would cut off output that a pipe has yet to take.
void runProgram(process.argv.slice(2), process).then((status) => (process.exitCode ??= status));
