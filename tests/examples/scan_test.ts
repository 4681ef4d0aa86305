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

  it("takes a value or a format that begins with a dash, and the last of a repeated flag", async () => {
    const args = ["--comment", "-1", "--comment", "--", "-%d", "-"];
    assertEquals((await scan(args, "-- note\n-1")).stdout, "[1]\n");
  });

  it("has a flag for each option, and prints objects for names and kinds", async () => {
    const cases: [string, string, string, string][] = [
      [
        "--missing - --inline-comment ; --also-comment / --extra ignore",
        "%(a)?d%{ %(b)ld%}*",
        "/\n- 1 2 x ; 3",
        '{"a":null,"b":[1,2]}',
      ],
      ["--only-matching ^[ab] --kind b=b%s --kind", "a=a%d", "c\na1", '{"kind":"a","values":[1]}'],
      ["--fixed --only L --decimal , --invalid keep", "L%3f%s", "x\nL1,5\xff", '[1.5,"\\udcff"]'],
      ["--table", "%(b)f", "A;B\n1;2", '{"b":2}'],
      [
        "--table --delimiter \\t --header --no-quote --thousands ,",
        "%s %d",
        'x\n"a\t1,000',
        '["\\"a",1000]',
      ],
      ["--table --no-header", "%(b)d", "1", '{"b":1}'],
    ];
    for (const [flags, format, input, output] of cases) {
      assertEquals(await scan([...flags.split(" "), format], latin1(input)), {
        code: 0,
        stdout: `${output}\n`,
        stderr: "",
      });
    }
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
    for (
      const args of [
        [],
        ["%y"],
        ["--skip", "x", "%d"],
        ["--nope", "%d"],
        ["%d", "--limit"],
        ["--table", "--fixed", "%d"],
        ["--decimal", ",", "%d"],
        ["--kind", "%d"],
        ["--extra", "keep", "%d"],
      ]
    ) {
      const { code, stderr } = await scan(args);
      assertEquals([code, stderr.split("\n").length], [2, 2], stderr);
    }
  });
});
