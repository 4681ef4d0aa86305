import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cstr, getsubopt } from "../../mod.ts";
import { utf8 } from "../helpers.ts";

describe("getsubopt()", () => {
  it("walks a list, with unknown and empty suboptions", () => {
    const found = [];
    for (
      let next, end = 0;
      (next = getsubopt("ro,,r=a=b,size=", ["ro", "size"], end));
      end = next.end
    ) {
      found.push([next.index, next.key, next.value]);
    }
    assertEquals(found, [[0, "ro", undefined], [-1, "", undefined], [-1, "r", "a=b"], [
      1,
      "size",
      "",
    ]]);
  });

  it("gives views of bytes, and stops at a NUL", () => {
    assertEquals(getsubopt(utf8("é=1\0,b"), [cstr("é")]), {
      index: 0,
      key: utf8("é"),
      value: utf8("1"),
      end: 4,
    });
  });

  it("throws for keys that are not a list of strings", () => {
    assertThrows(() => getsubopt("a", "a" as never), TypeError, "keys");
    assertThrows(() => getsubopt("a", [null as never]), TypeError, "key");
  });
});
