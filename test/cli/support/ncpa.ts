import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { get } from "node:https";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { DIST } from "../../../scripts/paths.js";
import { runProgram } from "../../../src/cli/program";

export const NCPA = join(DIST, "cli/ncpa.mjs");

/** Runs a program to its end, with its output in pipes. */
export async function execute(program: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status: status as number, stdout, stderr };
}

/** Runs the command in this process, which is quick and needs no build. */
export async function ncpa(...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const stream = (name: keyof typeof output) => ({ write: (text: string) => (output[name] += text) });
  const status = await runProgram(args, { stdout: stream("stdout"), stderr: stream("stderr") });
  return { status, ...output };
}

/** Runs the command with --json; the whole of its output must parse. */
export async function ncpaJson(...args: string[]) {
  const { status, stdout, stderr } = await ncpa(...args, "--json");
  if (status > 1) throw new Error(`ncpa ${args.join(" ")} ended with ${status}: ${stderr}`);
  return { status, json: JSON.parse(stdout) };
}

export function valuesOf(result: { objectives: { value: number }[] }) {
  return result.objectives.map(({ value }) => value);
}

/** Starts a Node script that serves, and waits until it says that it does. */
export async function startServing(args: string[], options: SpawnOptions = {}) {
  const child = spawn(process.execPath, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    child.stderr.setEncoding("utf8").on("data", (piece) => (output += piece));
    child.stdout.setEncoding("utf8").on("data", (piece) => (output += piece).includes("Ctrl+C") && resolve());
    void closed.then(() => reject(new Error(`It ended instead of serving:\n${output}`)));
  });
  const url = /https:\/\/localhost:\d+\//.exec(output)![0];
  return { output, url, stop: () => (child.kill(), closed) };
}

/** Asks a server that the test has started, whose certificate is its own. The path is sent as it is given. */
export async function download(url: string, path: string) {
  const request = get({
    host: "127.0.0.1",
    port: new URL(url).port,
    path,
    rejectUnauthorized: false,
    agent: false,
  });
  const [response] = (await once(request, "response")) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}
