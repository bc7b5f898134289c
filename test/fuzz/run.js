// npm run fuzz -- [seconds] [seed]
import fc from "fast-check";
import { anyText, markupWith } from "../support/arbitraries.js";
import { checkAnySources } from "../support/invariants.js";

const [seconds = 60, seed = Date.now()] = process.argv.slice(2).map(Number);

// Sound markup with damage in it gets further into the compiler than noise does.
const damaged = fc
  .tuple(markupWith(["[", "](u)"]), fc.nat(), anyText, fc.nat(12))
  .map(([text, at, noise, length]) => {
    const cut = at % (text.length + 1);
    return `@a width(30)\n${text.slice(0, cut)}${noise.slice(0, length)}${text.slice(cut)}`;
  });
const text = fc.oneof(anyText, damaged);

let called = 0;
const { failed, numRuns, counterexample, errorInstance } = fc.check(
  fc.property(text, fc.option(text, { freq: 2 }), fc.nat(9), (source, translation, mode) => {
    const sources = { "ui.cticf": source, ...(translation && { "ui.pl.cticf": translation }) };
    called += checkAnySources(sources, { classic: mode === 9, pseudo: mode === 8 });
  }),
  { seed, numRuns: Infinity, interruptAfterTimeLimit: seconds * 1000 },
);

console.log(`Seed ${seed}: ${numRuns} inputs, ${called} strings called.`);
if (failed) {
  console.error(JSON.stringify(counterexample), errorInstance);
  process.exitCode = 1;
}
