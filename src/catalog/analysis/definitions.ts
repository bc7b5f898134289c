import { LIMITS } from "../../diagnostics/limits.js";
import type { Report } from "../../diagnostics/reporter.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Entry, Reference } from "../../grammar/ast.js";
import type { EntryCache, Parsed } from "../../grammar/outline/entry-cache.js";
import { referencesIn } from "../../grammar/text/insertion.js";
import type { Callees, Definition } from "../model.js";
import { exportNameOf } from "../queries/names.js";
import { NO_CALLEES, type FileContext } from "./phrasing.js";
import { definitionOf } from "./source-string.js";

/** The result of checking one string, with all that it depended on besides its own text. */
interface Checked {
  readonly basis: object | undefined;
  readonly callees: Callees;
  readonly warnings: readonly Report[];
  readonly result: unknown;
}

const checked = new WeakMap<Parsed, Checked>();

/** The strings that a file's references can name: its own, and those of an outer file. */
export class Definitions {
  readonly #named: ReadonlyMap<string, Entry>;
  readonly #context: FileContext;
  readonly #entryCache: EntryCache | undefined;
  readonly #outer: Definitions | undefined;
  readonly #known = new Map<Entry, Definition>();
  readonly #pending = new Set<Entry>();

  constructor(
    named: ReadonlyMap<string, Entry>,
    context: FileContext,
    entryCache?: EntryCache,
    outer?: Definitions,
  ) {
    this.#named = named;
    this.#context = context;
    this.#entryCache = entryCache;
    this.#outer = outer;
  }

  /** Checks a string that is no translation, after those that it names. */
  of(entry: Entry): Definition {
    let definition = this.#known.get(entry);
    if (!definition) {
      const owner = this.#outer && this.#context.locale;
      this.#pending.add(entry);
      definition = this.check(entry, undefined, (callees, isSound) =>
        definitionOf(entry, owner, callees, isSound, this.#context),
      );
      this.#pending.delete(entry);
      this.#known.set(entry, definition);
    }
    return definition;
  }

  /** Runs a check, or reuses its last result if the string, its `basis` (the source of a translation) and the strings that it names are unchanged. */
  check<Result>(
    entry: Entry,
    basis: object | undefined,
    run: (callees: Callees, isSound: boolean) => Result,
  ): Result {
    const { reporter } = this.#context;
    const identity = this.#entryCache?.identityOf(entry);
    const earlier = identity && checked.get(identity);
    if (earlier && earlier.basis === basis && this.#stillNames(earlier.callees)) {
      reporter.replay(earlier.warnings, entry.start);
      return earlier.result as Result;
    }
    const { callees, isSound } = this.#calleesOf(entry);
    const { count, errorCount } = reporter;
    const result = run(callees, isSound);
    if (identity && isSound && reporter.errorCount === errorCount)
      checked.set(identity, {
        basis,
        callees,
        warnings: reporter.since(count, entry.start),
        result,
      });
    return result;
  }

  #stillNames(callees: Callees): boolean {
    return (
      callees.size === 0 || [...callees].every(([name, callee]) => this.#find(name) === callee)
    );
  }

  #find(name: string): Definition | "unknown" | "circle" | "deep" {
    const entry = this.#named.get(exportNameOf(name));
    if (!entry) return this.#outer ? this.#outer.#find(name) : "unknown";
    if (this.#pending.has(entry)) return "circle";
    return this.#pending.size > LIMITS.referenceDepth && !this.#known.has(entry)
      ? "deep"
      : this.of(entry);
  }

  #names(): string[] {
    const own = [...this.#named.values()].map(({ name }) => name!.text);
    return this.#outer ? [...own, ...this.#outer.#names()] : own;
  }

  #calleesOf({ variants }: Entry): { callees: Callees; isSound: boolean } {
    let callees: Map<string, Definition> | undefined;
    let isSound = true;
    for (const { nodes } of variants) {
      for (const node of referencesIn(nodes)) {
        const callee = this.#resolve(node);
        if (callee) (callees ??= new Map()).set(node.name.text, callee);
        else isSound = false;
      }
    }
    return { callees: callees ?? NO_CALLEES, isSound };
  }

  #resolve(reference: Reference): Definition | undefined {
    const { reporter } = this.#context;
    const name = reference.name.text;
    const { original } = reporter;
    reporter.original = undefined;
    const callee = this.#find(name);
    reporter.original = original;
    if (callee === "unknown") {
      const guess = (): string => didYouMean(name, this.#names(), (known) => `@${known}`);
      reporter.report("reference-unknown", reference.name, () => ({ name, guess: guess() }));
    } else if (callee === "circle") reporter.report("reference-circle", reference, { name });
    else if (callee === "deep")
      reporter.exceeded(reference, LIMITS.referenceDepth, "strings inside one another");
    // A faulty string has an error of its own.
    else if (callee.faulty) return undefined;
    else if (typeof callee.parameters[0]?.key === "number")
      reporter.report("reference-positional", reference, { name });
    else if (reference.isTree && callee.parameters.some(({ key }) => key === "children"))
      reporter.report("tree-children", reference, { name });
    else {
      const keys = callee.parameters.map(({ key }) => String(key));
      const stray = reference.renames.find(({ from }) => !keys.includes(from.text))?.from;
      if (!stray) return callee;
      reporter.report("reference-rename", stray, {
        name,
        key: stray.text,
        guess: didYouMean(stray.text, keys),
      });
    }
    return undefined;
  }
}
