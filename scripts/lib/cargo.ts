import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";

/**
 * Runs one of the workspace's programs, chosen as by `--bin=snapshot`, and gives what it prints. It fails with the
 * program's own words.
 */
export async function runProgram(selector: string, input = ""): Promise<string> {
  // It needs none of what a package does to the wasm's standard library.
  const isForWasm = (variable: string): boolean => /^(CARGO_UNSTABLE_|RUSTC_BOOTSTRAP$)/.test(variable);
  const env = Object.fromEntries(Object.entries(process.env).filter(([variable]) => !isForWasm(variable)));
  const cargo = spawn("cargo", ["run", "--quiet", "--locked", selector], { env });
  const ended = new Promise((resolve, reject) => cargo.on("close", resolve).on("error", reject));
  // A program that fails to compile reads nothing, and says so itself.
  cargo.stdin.on("error", () => undefined).end(input);
  const [output, errors, status] = await Promise.all([text(cargo.stdout), text(cargo.stderr), ended]);
  if (status !== 0) throw new Error(errors.trim());
  return output;
}
