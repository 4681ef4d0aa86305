import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { latin1 } from "../helpers.ts";
import { itWithPermissions as it, pathOf, runDeno } from "../process.ts";

const scan = (args: string[], input?: BodyInit) =>
  runDeno(["run", "-R", pathOf("examples/scan.ts"), ...args], input);

describe("examples/scan.ts", () => {
  it("prints a JSON array for each line of a file", async () => {
    assertEquals(await scan(["--comment", "#", "%d %s %lf", pathOf("examples/data/scores.txt")]), {
      code: 0,
      stdout: '[1,"ada",2.5]\n[2,"grace",13.25]\n[3,"édith",-0.125]\n',
      stderr: "",
    });
  });

  it("takes escapes and options, and loses no value to JSON", async () => {
    const input = latin1("title\n18446744073709551615 -inf -0 a\tn \xe9\n");
    const { stdout } = await scan([
      "--skip=1",
      "--encoding",
      "latin1",
      "%lu %f %f %h[^\\t] %[^\\n]",
    ], input);
    assertEquals(stdout, '[18446744073709551615,"-Infinity",-0,[97],"n é"]\n');
  });

  it("prints a bad line with no stack trace, and exits 1", async () => {
    const stderr = 'line 2, column 1: expected an integer ("%d"), but found "x"\n  x\n  ^\n';
    assertEquals(await scan(["%d"], "1\nx\n3"), { code: 1, stdout: "[1]\n", stderr });
    assertEquals(await scan(["--keep-going", "%d"], "1\nx\n3"), {
      code: 1,
      stdout: "[1]\n[3]\n",
      stderr,
    });
    assertEquals(await scan(["%d", "missing"]), {
      code: 1,
      stdout: "",
      stderr: "missing: No such file or directory\n",
    });
  });

  it("explains itself, and exits 2 for a bad command", async () => {
    assertStringIncludes((await scan(["--help"])).stdout, "Usage:");
    for (const args of [[], ["%y"], ["--skip", "x", "%d"], ["--nope", "%d"], ["%d", "--limit"]]) {
      const { code, stderr } = await scan(args);
      assertEquals([code, stderr.split("\n").length], [2, 2], stderr);
    }
  });
});
