// Lets a new process skip what an earlier one worked out. It goes by contents, never by times.
import { join } from "node:path";
import { filesOf, type Group } from "../../catalog/grouping.js";
import type { GeneratedFile } from "../../codegen/runtime-files.js";
import { attempt } from "../../diagnostics/errors.js";
import { nearestWith } from "../app-tools.js";
import { BUILD_ID } from "../build-id.gen.js";
import { readIfPresent, readInput } from "../files.js";
import type { FoundFile } from "../find.js";
import {
  fails,
  type CompiledModule,
  type Generator,
  type OutputFile,
  type RuntimeNeeds,
} from "../generator.js";
import { diagnosticsForBuild, Loader } from "../load.js";
import type { Settings } from "../settings.js";
import { bytesOf } from "../writer.js";
import {
  findingsOf,
  inputsOf,
  mergedFindings,
  type FileRecord,
  type Findings,
  type Inputs,
  type ModuleRecord,
} from "./records.js";
import { digestOf, Store } from "./store.js";

interface Contents {
  /** By module: its last run, and if that failed, its last good one. */
  readonly modules: [name: string, records: ModuleRecord[]][];
  runtime?: { readonly needs: string; readonly files: readonly FileRecord[] };
}

interface Outcome {
  readonly compiled: CompiledModule;
  readonly record: ModuleRecord;
}

/** These decide what becomes of the results, and change none of them. */
const UNKEYED = new Set([
  "checking",
  "check",
  "strict",
  "lenient",
  "json",
  "watch",
  "cache",
  "color",
]);

/** Outside any package, only a project of this many bytes is worth a new node_modules folder. */
const LARGE_PROJECT = 100_000;

const recordOf = (file: GeneratedFile): FileRecord => ({
  path: file.path,
  digest: digestOf(bytesOf(file)),
});

export class BuildCache {
  readonly #settings: Settings;
  readonly #generator: Generator;
  readonly #package: string | undefined;
  readonly #store: Store<Contents>;
  readonly #before: Contents | undefined;
  readonly #now: Contents = { modules: [] };
  /** The compiler gets the very bytes that were digested, so a save in between cannot make a record lie. */
  readonly #contents = new Map<string, Buffer>();

  constructor(settings: Settings, generator: Generator) {
    const keyed = Object.entries(settings).filter(([name]) => !UNKEYED.has(name));
    const { node, icu, cldr, unicode } = process.versions;
    const key = JSON.stringify([
      BUILD_ID,
      node,
      icu,
      cldr,
      unicode,
      process.cwd(),
      keyed,
      generator.format,
    ]);
    this.#settings = settings;
    this.#generator = generator;
    this.#package = nearestWith(process.cwd(), ["package.json", "node_modules"]);
    this.#store = new Store(join(this.#package ?? ".", "node_modules/.cache/cticfc"), key);
    this.#before = this.#store.read();
  }

  async modules(): Promise<CompiledModule[]> {
    const known = new Map(this.#before?.modules);
    const modules: CompiledModule[] = [];
    for (const group of new Loader(this.#settings).someGroups())
      modules.push(await this.#module(group, known.get(group.name) ?? []));
    return modules;
  }

  async runtime({ stamps, folders }: RuntimeNeeds): Promise<readonly OutputFile[]> {
    const needs = digestOf(JSON.stringify([stamps, folders]));
    const known = this.#before?.runtime;
    if (known?.needs === needs && known.files.every((file) => this.#isOnDisk(file)))
      return (this.#now.runtime = known).files;
    const files = await this.#generator.runtime({ stamps, folders });
    this.#now.runtime = { needs, files: files.map(recordOf) };
    return files;
  }

  save(): void {
    const size = [...this.#contents.values()].reduce((sum, { length }) => sum + length, 0);
    if (this.#package !== undefined || size >= LARGE_PROJECT) this.#store.write(this.#now);
  }

  async #module(
    group: Group<FoundFile>,
    records: readonly ModuleRecord[],
  ): Promise<CompiledModule> {
    const inputs = this.#inputsOf(group);
    if (!inputs)
      return this.#generator.module(new Loader(this.#settings).load(undefined, [group])[0]!);
    const same = records.find((record) => JSON.stringify(record.inputs) === JSON.stringify(inputs));
    const lastGood = records.find(({ output }) => output);
    const { compiled, record } =
      (same && this.#unchanged(group, same)) ??
      (lastGood && this.#withNewTranslations(group, inputs, lastGood)) ??
      (await this.#whole(group, inputs));
    this.#now.modules.push([
      group.name,
      record.output || !lastGood ? [record] : [record, lastGood],
    ]);
    return compiled;
  }

  /** Nothing if a file cannot be read. */
  #inputsOf(group: Group<FoundFile>): Inputs | undefined {
    const digests = new Map<FoundFile, string>();
    for (const file of filesOf(group)) {
      const bytes = attempt(() => readInput(file.absolute));
      if (!Buffer.isBuffer(bytes)) return undefined;
      this.#contents.set(file.absolute, bytes);
      digests.set(file, digestOf(bytes));
    }
    return group.source && inputsOf(group, digests);
  }

  #loader(): Loader {
    return new Loader(this.#settings, { contents: this.#contents });
  }

  #withoutOutput(group: Group<FoundFile>, { ofReading, ofChecking }: Findings): CompiledModule {
    const diagnostics = [...group.diagnostics, ...group.warnings, ...ofReading, ...ofChecking];
    return {
      group,
      diagnostics: diagnosticsForBuild({ group, diagnostics }, this.#settings),
      output: undefined,
    };
  }

  #unchanged(group: Group<FoundFile>, record: ModuleRecord): Outcome | undefined {
    const compiled = this.#withoutOutput(group, record);
    if (fails(compiled.diagnostics, this.#settings)) return { compiled, record };
    const { output } = record;
    return output?.files.every((file) => this.#isOnDisk(file))
      ? { compiled: { ...compiled, output }, record }
      : undefined;
  }

  /** Compiles only the split translations that changed. Nothing if that reaches the module's other files. */
  #withNewTranslations(
    group: Group<FoundFile>,
    inputs: Inputs,
    old: ModuleRecord,
  ): Outcome | undefined {
    const { links, stamp, files } = old.output!;
    if (!links || old.inputs.source !== inputs.source) return undefined;
    // The translations' files come last, in the order of their locales.
    const locales = stamp.locales!.slice(1);
    const fileOf = new Map(
      locales.map((locale, index) => [locale, files.at(index - locales.length)!]),
    );
    const hadAll = [...group.translations.keys()].every((locale) => fileOf.has(locale));
    if (!hadAll || !files.slice(0, -locales.length).every((file) => this.#isOnDisk(file)))
      return undefined;
    const changed = locales.filter(
      (locale) =>
        old.inputs.translations[locale] !== inputs.translations[locale] ||
        !this.#isOnDisk(fileOf.get(locale)!),
    );

    const unit = this.#loader().load(changed, [group])[0]!;
    if (unit.unreadable.length > 0) return undefined;
    const findings = mergedFindings(group, old, findingsOf(unit), changed);
    const compiled = this.#withoutOutput(group, findings);
    if (fails(compiled.diagnostics, this.#settings))
      return { compiled, record: { inputs, ...findings } };
    const printed = this.#generator.translations(unit, links);
    if (changed.some((locale) => printed.get(locale)!.needs !== links.needs[locale]))
      return undefined;
    const fresh = new Map(
      changed.map((locale) => [fileOf.get(locale)!, printed.get(locale)!.file]),
    );
    const records = files.map((file) => (fresh.has(file) ? recordOf(fresh.get(file)!) : file));
    return {
      compiled: {
        ...compiled,
        output: { ...old.output!, files: files.map((file) => fresh.get(file) ?? file) },
      },
      record: { inputs, ...findings, output: { ...old.output!, files: records } },
    };
  }

  async #whole(group: Group<FoundFile>, inputs: Inputs): Promise<Outcome> {
    const unit = this.#loader().load(undefined, [group])[0]!;
    const compiled = await this.#generator.module(unit);
    const output = compiled.output && {
      ...compiled.output,
      files: (compiled.output.files as GeneratedFile[]).map(recordOf),
    };
    return { compiled, record: { inputs, ...findingsOf(unit), output } };
  }

  /** A checkout may have turned line ends into CRLF, which is no change. */
  #isOnDisk({ path, digest }: FileRecord): boolean {
    const bytes = readIfPresent(join(this.#settings.out, path));
    if (!bytes) return false;
    return (
      digestOf(bytes) === digest ||
      (bytes.includes("\r\n") && digestOf(bytes.toString().replaceAll("\r\n", "\n")) === digest)
    );
  }
}
