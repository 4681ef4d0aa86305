import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { utf8 } from "../../helpers.ts";
import {
  inTempFolder,
  itWithPermissions as it,
  runDeno,
  script,
  spawnDeno,
} from "../../process.ts";

describe("in a child process", () => {
  it("scanf(), printf() and console.log() keep their order through pipes", async () => {
    const source = `
      c.printf("n? ");
      for (let next; (next = c.scanf("%d")).ok;) {
        console.log("log", next.values[0]);
        c.vprintf("%03d", next.values);
        c.putchar(" ");
      }
      c.putchar(c.getchar());
      c.puts("%d");`;
    assertEquals(await runDeno(script(source), "1\n2 x"), {
      code: 0,
      stdout: "n? log 1\n001 log 2\n002 x%d\n",
      stderr: "",
    });
  });

  it("a line-buffered prompt shows, and its answer is read, while standard input stays open", async () => {
    const child = spawnDeno(
      script(
        `c.setvbuf(c.stdout, "line"); c.printf("n? "); c.printf("%d\\n", 2 * c.scanf("%d").values[0]);`,
      ),
    );
    const output = child.stdout.getReader(), input = child.stdin.getWriter();
    assertEquals((await output.read()).value, utf8("n? "));
    await input.write(utf8("21\n"));
    assertEquals((await output.read()).value, utf8("42\n"));
    await Promise.all([child.status, input.close(), output.cancel(), child.stderr.cancel()]);
  });

  it("buffered output is written however the program ends", () =>
    inTempFolder(async (folder) => {
      const late = `addEventListener("unload", () => c.fputs("", file) + c.printf("!"))`;
      for (
        const [ending, code] of [["", 0], ["Deno.exit(3)", 3], ["throw 1", 1], [
          "setTimeout(() => { throw 1; })",
          1,
        ], [late, 0]] as const
      ) {
        const result = await runDeno(script(`
          const file = c.fopen(${JSON.stringify(`${folder}/a`)}, "w");
          c.setvbuf(c.stdout, "full");
          c.fputs("file", file);
          c.printf("out");
          ${ending}`));
        const expected = [code, ending === late ? "out!" : "out", "file"];
        assertEquals(
          [result.code, result.stdout, Deno.readTextFileSync(`${folder}/a`)],
          expected,
          ending,
        );
      }
    }));

  it("a flush that fails at exit fails the program", async () => {
    const { code, stderr } = await runDeno(
      script(`c.fputs("a", c.fdopen({ writeSync() { throw new Error("no room"); } }))`),
    );
    assertEquals(code, 1);
    assertStringIncludes(stderr, "no room");
  });

  it("writing to a closed pipe throws EPIPE", async () => {
    const child = spawnDeno(
      script(`c.getchar(); try { c.puts("a"); } catch (error) { c.perror(error.code, error); }`),
    );
    await child.stdout.cancel();
    await child.stdin.close();
    assertEquals(await new Response(child.stderr).text(), "EPIPE: Broken pipe\n");
    await child.status;
  });

  it("perror() takes codes and errors", async () => {
    const { stderr } = await runDeno(script(`
      c.perror("%s", "EACCES");
      c.perror("", 2);
      c.perror(null, new Error("its own"));
      c.perror(c.cstr("thrown"), { toString: () => "a thing" });`));
    assertEquals(
      stderr,
      "%s: Permission denied\nNo such file or directory\nits own\nthrown: a thing\n",
    );
  });

  it("an endless line is refused at the limit, within twice that much memory", async () => {
    const readers = [
      "c.getline(c.fdopen(device))",
      `c.fscanf(c.fdopen(device), "%s")`,
      "c.getline(c.fdopen(stream()))",
      "c.readLines(stream()).toArray()",
    ];
    for (const reader of readers) {
      const { stdout } = await runDeno(script(`
        const before = Deno.memoryUsage().rss, chunk = new Uint8Array(65536).fill(97);
        let peak = 0;
        const watch = () => peak = Math.max(peak, Deno.memoryUsage().rss);
        const device = { readSync: (buffer) => (watch(), buffer.fill(97).length) };
        async function* stream() { for (;; watch()) yield chunk; }
        try { await ${reader}; } catch (error) { console.log(watch() - before, String(error)); }`));
      assertStringIncludes(stdout, "RangeError");
      assertStringIncludes(stdout, "limit of 67108864 bytes");
      assert(parseInt(stdout) < 2 * 2 ** 26, `${reader}: ${stdout}`);
    }
  });
});
