import { describe, expect, test } from "vitest";
import { codesOf, shown } from "../support/one-string.js";

describe("ordinary text", () => {
  test.each([
    "<name>_<version>_<arch>.deb",
    "{a}_{b}_{c} and %d_%d_%d",
    "MIN_%_A and MAX_%_B",
    "`aria-*` or `data-*`",
    "'_foo' and 'bar_'",
    "`**kwargs` and `x**`",
    "(*ptr) is a (char*)",
    "(a+b)*c and d*(e)",
    "[<a>*]\n[<a>*<n>]",
    "[y|N](yes/NO) [y/N](default) [-q|--quiet](-a|-b) [file](s)",
    "${HOME_DIR} ${Version} ${1}",
  ])("%j stays as typed", (text) => {
    expect(codesOf(`@s\n${text}`)).toEqual([]);
    expect(shown(`\n${text}`)).toBe(text);
  });

  test.each(["\\[y/N\\]", "\\[-a|-b\\]\n\\[-c|-d\\]", "src/\\*\\*/\\*", "\\_\\_a\\_\\_/"])(
    "the escapes of %j raise no alarm",
    (text) => expect(codesOf(`@s\n${text}`)).toEqual([]),
  );

  test.each([
    ["[docs](guide)", "link-unsure"],
    ["*foo and data-* too", "emphasis-unsure"],
  ])("%j is in doubt", (text, code) => expect(codesOf(`@s\n${text}`)).toEqual([code]));
});
