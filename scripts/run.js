import { spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "./paths.js";

/** Runs a program in the project's folder and gives its exit status. */
export async function run(program, args, options = {}) {
  const [status] = await once(spawn(program, args, { cwd: ROOT, stdio: "inherit", ...options }), "close");
  return status ?? 1;
}

/** The program and arguments that run npm. On Windows `npm` is a batch file, which only a shell can start. */
export function npmCommand(args) {
  const script = process.env.npm_execpath;
  if (script?.endsWith("npm-cli.js")) return [process.execPath, [script, ...args]];
  return process.platform === "win32" ? ["cmd.exe", ["/c", "npm", ...args]] : ["npm", args];
}
