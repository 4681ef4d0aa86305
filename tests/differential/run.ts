// Usage: deno task differential [SEED] [COUNT] [--freeze]
// Needs gcc and musl-gcc. With --freeze, the short cases replace sample.txt.

import { fileURLToPath } from "node:url";
import { Random } from "../random.ts";
import { answer } from "./answer.ts";
import { expect } from "./expect.ts";
import { generate } from "./generate.ts";
import { type Fields, fromLine, toLine } from "./protocol.ts";
import { rephrase } from "./rephrase.ts";

const BATCH = 20_000;
const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

async function build(compiler: string, output: string): Promise<string> {
  const args = ["-O1", "-fno-builtin", "-o", output, here("oracle.c")];
  const { success } = await new Deno.Command(compiler, { args }).spawn().status;
  if (!success) throw new Error(`${compiler} could not build the oracle`);
  return output;
}

async function ask(oracle: string, requests: Fields[]): Promise<Fields[]> {
  const child = new Deno.Command(oracle, { stdin: "piped", stdout: "piped" }).spawn();
  const lines = requests.map((request) => `${toLine(rephrase(request).request)}\n`).join("");
  const [{ success, stdout }] = await Promise.all([
    child.output(),
    new Response(lines).body!.pipeTo(child.stdin),
  ]);
  if (!success) throw new Error(`${oracle} failed`);
  return new TextDecoder().decode(stdout).split("\n").map((line) => fromLine(line).slice(1));
}

function functionOf([kind, name]: Fields): string {
  return { scan: "sscanf", print: "snprintf", file: "calls on a file" }[kind] ?? name;
}

const [seed = 1, count = 100_000] = Deno.args.filter((arg) => arg !== "--freeze").map(Number);
if (!Number.isInteger(seed) || !Number.isInteger(count) || count < 1) {
  console.error("usage: deno task differential [SEED] [COUNT] [--freeze]");
  Deno.exit(2);
}
const frozen: string[] | undefined = Deno.args.includes("--freeze") ? [] : undefined;
const random = new Random(seed);
const tally: Record<string, number> = {};
/**
 * For each function: how often it was asked, and how often glibc and musl gave different answers.
 */
const disputes: Record<string, [asked: number, disputed: number]> = {};
let differences = 0;

const folder = await Deno.makeTempDir();
try {
  const oracles = [
    await build("gcc", `${folder}/glibc`),
    await build("musl-gcc", `${folder}/musl`),
  ];
  for (let done = 0; done < count; done += BATCH) {
    const requests = Array.from({ length: Math.min(BATCH, count - done) }, () => generate(random));
    const [glibc, musl] = await Promise.all(oracles.map((oracle) => ask(oracle, requests)));
    requests.forEach((original, index) => {
      const expected = expect(original, glibc[index], musl[index]);
      const key = `${original[0]}: ${expected.rule}`;
      tally[key] = (tally[key] ?? 0) + 1;
      const counts = disputes[functionOf(original)] ??= [0, 0];
      counts[0]++;
      counts[1] += Number(
        glibc[index][0] !== "absent" && String(glibc[index]) !== String(musl[index]),
      );
      const [asked, wanted, ours] = [expected.request, expected.answer, answer(expected.request)]
        .map(toLine);
      if (asked.length + wanted.length < 200) frozen?.push(`${asked}\n${wanted}\n`);
      if (ours === wanted || ++differences > 20) return;
      console.log(`${asked}\n  ours:  ${ours}\n  right: ${wanted} (${expected.rule})`);
      console.log(`  glibc: ${toLine(glibc[index])}\n  musl:  ${toLine(musl[index])}`);
    });
  }
} finally {
  await Deno.remove(folder, { recursive: true });
}

if (frozen) {
  const header =
    `Answers of glibc and musl, from: deno task differential ${seed} ${count} --freeze\n`;
  await Deno.writeTextFile(here("sample.txt"), header + frozen.join(""));
}
for (const key of Object.keys(tally).sort()) console.log(String(tally[key]).padStart(9), key);
console.log("\nWhere glibc and musl differ from each other:");
for (const [name, [asked, disputed]] of Object.entries(disputes).sort()) {
  if (disputed > 0) console.log(String(disputed).padStart(9), `of ${asked}: ${name}`);
}
console.log(`\n${count} cases with seed ${seed}: ${differences} differ from the expected answer`);
Deno.exit(differences === 0 ? 0 : 1);
