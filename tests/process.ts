import { it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";

/** `it` for a test that needs permissions, as `deno task test` gives. Without them it is ignored. */
export const itWithPermissions: (name: string, test: () => void | Promise<void>) => void =
  (["read", "write", "run", "net", "env"] as const)
      .every((name) => Deno.permissions.querySync({ name }).state === "granted")
    ? it
    : it.skip;

/** The path of a file of this project. */
export const pathOf = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));

export async function inTempFolder(test: (folder: string) => void | Promise<void>): Promise<void> {
  const folder = await Deno.makeTempDir();
  try {
    await test(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

export function spawnDeno(args: string[]): Deno.ChildProcess {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
  return new Deno.Command(Deno.execPath(), { args, env: { NO_COLOR: "1" }, ...pipes }).spawn();
}

/** The arguments that run `source`, with this library in scope as `c`. */
export function script(source: string): string[] {
  return ["eval", `import * as c from "${new URL("../mod.ts", import.meta.url)}";\n${source}`];
}

export async function runDeno(args: string[], input: BodyInit = "") {
  const child = spawnDeno(args);
  // A program may exit without reading its input.
  const written = new Response(input).body!.pipeTo(child.stdin).catch(() => {});
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), written]);
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}
