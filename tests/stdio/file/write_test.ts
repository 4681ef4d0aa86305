import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { pathToFileURL } from "node:url";
import * as c from "../../../mod.ts";
import { fromLatin1, utf8 } from "../../helpers.ts";
import { inTempFolder, itWithPermissions } from "../../process.ts";

class Recorder {
  text = "";
  closed = false;
  /** How many bytes it takes of a write; it may throw. */
  accept = (length: number) => length;
  writeSync(bytes: Uint8Array) {
    const count = this.accept(bytes.length);
    this.text += fromLatin1(bytes.subarray(0, count));
    return count;
  }
  close() {
    this.closed = true;
  }
}

function failWith(code: string): never {
  throw Object.assign(new Error(code), { code });
}

describe("writing a synchronous file", () => {
  it("buffers as setvbuf() says", () => {
    const device = new Recorder();
    {
      using file = c.fdopen(device);
      c.fputs("a\n", file);
      assertEquals([device.text, c.ftell(file)], ["", 2]);
      c.setvbuf(file, "line");
      c.fprintf(file, "%s\nc", "b");
      assertEquals(device.text, "a\nb\n");
      c.fflush();
      assertEquals(device.text, "a\nb\nc");
      c.setvbuf(file, "none");
      c.fputc(0x164, file);
      assertEquals(device.text, "a\nb\ncd");
      c.setvbuf(file, "full");
      c.fwrite("e\0", file);
    }
    assertEquals([device.text, device.closed], ["a\nb\ncde\0", true]);
  });

  it("retries short writes, empty writes and EAGAIN", () => {
    const device = new Recorder();
    let calls = 0;
    device.accept = (length) =>
      ++calls % 7 === 0 ? failWith("EAGAIN") : Math.min(length, calls % 3 * 3000);
    const file = c.fdopen(device);
    const parts = [10, 60_000, 9000, 70_000, 1].map((length, index) =>
      String(index).repeat(length)
    );
    for (const part of parts) assertEquals(c.fprintf(file, "%s", part), part.length);
    c.fclose(file);
    assertEquals(device.text, parts.join(""));
  });

  it("keeps what it could not write, and closes the device even if that fails", () => {
    const device = new Recorder();
    const file = c.fdopen(device);
    c.fputs("abc", file);
    device.accept = () => device.text === "" ? 1 : failWith("ENOSPC");
    assertEquals([assertThrows(() => c.fflush(null), c.IOError).code, c.ferror(file)], [
      "ENOSPC",
      true,
    ]);
    device.accept = () => device.text.length < 3 ? 1 : failWith("ENOSPC");
    c.fputs("d", file);
    assertThrows(() => c.fclose(file), c.IOError);
    assertEquals([device.text, device.closed], ["abc", true]);
  });

  it("reports a failure to close", () => {
    const file = c.fdopen({ writeSync: () => 1, close: () => failWith("EDQUOT") });
    assertEquals(assertThrows(() => c.fclose(file), c.IOError, "cannot close").code, "EDQUOT");
  });

  it("writes nothing of a call that throws", () => {
    const file = c.open_memstream();
    assertThrows(() => c.fprintf(file, "%s %d", "a", 0.5), TypeError);
    assertEquals(file.bytes(), new Uint8Array(0));
  });

  it("seeks in memory, but not in a stream", () => {
    const file = c.open_memstream();
    c.fputs("abc", file);
    c.fseek(file, -2n, c.SEEK_END);
    c.fputc("X", file);
    c.fseek(file, 2, c.SEEK_CUR);
    c.fputc("Y", file);
    assertThrows(() => c.fseek(file, -9, c.SEEK_END), c.IOError, "negative");
    assertEquals(assertThrows(() => c.fgetc(file), c.IOError).code, "EBADF");
    c.fclose(file);
    assertEquals(file.bytes(), utf8("aXc\0Y"));
    assertEquals(assertThrows(() => c.rewind(c.fdopen(new Recorder())), c.IOError).code, "ESPIPE");
  });
});

describe("fopen()", () => {
  it("refuses a bad mode or path before it touches anything", () => {
    for (const mode of ["", "rw", "rx", "w++", "bw", "W"]) {
      assertThrows(() => c.fopen("x", mode), RangeError, "mode");
    }
    assertThrows(() => c.fopen("x", 1 as never), TypeError, "mode");
    assertThrows(() => c.fopen(1 as never, "r"), TypeError, "path");
  });

  itWithPermissions("names the path and the code of a failure", () =>
    inTempFolder((folder) => {
      const path = `${folder}/a`;
      const error = assertThrows(
        () => c.fopen(path, "r+"),
        c.IOError,
        `"${path}": No such file or directory`,
      );
      assertEquals([error.code, error.path, error.cause instanceof Deno.errors.NotFound], [
        "ENOENT",
        path,
        true,
      ]);
      c.fclose(c.fopen(pathToFileURL(path), "wbx"));
      assertEquals(assertThrows(() => c.fopen(path, "w+x"), c.IOError).code, "EEXIST");
      using directory = c.fopen(folder, "r");
      assertEquals(assertThrows(() => c.fgetc(directory), c.IOError).code, "EISDIR");
    }));

  itWithPermissions(
    "mixes reads and writes with no seek between, and reads on after clearerr()",
    () =>
      inTempFolder((folder) => {
        const path = `${folder}/a`;
        Deno.writeTextFileSync(path, "one\ntwo\nthree\n");
        using file = c.fdopen(Deno.openSync(path, { read: true, write: true }));
        c.getline(file);
        c.fputs("TWO\n", file);
        assertEquals([c.getline(file), c.getline(file)], [utf8("three\n"), null]);
        {
          using appended = c.fopen(path, "a");
          c.fputs("four\n", appended);
        }
        assertEquals(c.getline(file), null);
        c.clearerr(file);
        assertEquals(c.getline(file), utf8("four\n"));
        assertEquals(Deno.readTextFileSync(path), "one\nTWO\nthree\nfour\n");
      }),
  );

  if (Deno.build.os === "linux") {
    itWithPermissions("reports a full device at fflush() and fclose()", () => {
      const file = c.fopen("/dev/full", "w");
      c.fputs("lost?", file);
      for (const call of [c.fflush, c.fclose]) {
        assertEquals(assertThrows(() => call(file), c.IOError).code, "ENOSPC");
      }
    });
  }
});
