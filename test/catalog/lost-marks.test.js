import { describe, expect, test } from "vitest";
import { diagnosticsOf } from "../support/modules.js";
import { codesOf, pair } from "../support/one-string.js";

describe("a translation", () => {
  test.each([
    ["\n**a** and **b**", "\n**a** et ** b **", "bold"],
    ["\n[~error]a[/]", "\na", "colour, bold"],
    ["\n§§rnfa§$", "\n§§rnfa", "closing §$"],
    ["\n[a](https://example.com)", "\n[a] (https://example.com)", "link"],
    ["\n$${a:<9}|", "\n$${a}|", "column of $${a}"],
    ["\nName: §$", "\nNom :", "space at the end"],
    ["\n  a", "\na", "space at the start"],
    ["\na\n§$", "\na", "line feed at the end"],
    ["\nTo publish the commits that you have made, run:\n  push", "\nFaites push", "line break"],
    ["\nOne.\nTwo.", "\nUn. Deux.", "line break"],
  ])("of %j as %j has lost its %s", (source, translation, marks) => {
    expect(diagnosticsOf(pair(source, translation)).map(({ message }) => message)).toEqual([
      `This translation has lost the source's ${marks}.`,
    ]);
  });

  test.each([
    ["\n**a** _b_", "\n_b_, [~bold]a[/]"],
    ["\n*a*", "\n**a**"],
    ["\nName: §$", "\n名前："],
    [`\n${"word ".repeat(12)}and\nmore`, "\nplus court"],
    ["\n-g GROUP   the name of the group of the new\n           account", "\n-g GROUPE  groupe"],
    ["\nDone.\nmoving your working tree on from\nthere.", "\nFait.\nOn avance."],
  ])("of %j as %j has lost nothing", (source, translation) => {
    expect(codesOf(pair(source, translation))).toEqual([]);
  });
});
