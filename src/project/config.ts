// Every setting of the config file, as a type, for its reader, and for its JSON Schema.
import type { CompileOptions } from "../codegen/compile.js";

/** What the config file and the command line can both say. */
export interface Config extends CompileOptions {
  readonly paths?: readonly string[] | undefined;
  readonly out?: string | undefined;
  readonly watch?: boolean | undefined;
  readonly check?: boolean | undefined;
  readonly strict?: boolean | undefined;
  readonly prettier?: boolean | undefined;
  readonly cache?: boolean | undefined;
  readonly json?: boolean | undefined;
  readonly encoding?: string | undefined;
  /** The folders of a workspace's packages, each with a config of its own. */
  readonly packages?: readonly string[] | undefined;
  /** Further functions that show text, for `extract`. */
  readonly outputs?: readonly string[] | undefined;
}

/** The part of JSON Schema that the settings need. */
interface Schema {
  readonly type?: "boolean" | "string" | "array" | "object";
  readonly enum?: readonly string[];
  readonly minLength?: 1;
  readonly minItems?: 1;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | false;
}

/** A schema, and how an error says what it takes. */
type Shape = readonly [schema: Schema, wanted: string];

const text: Schema = { type: "string", minLength: 1 };
const names: Schema = { type: "object", additionalProperties: text };
const palette: Schema = {
  type: "object",
  properties: { styles: names, colors: names },
  additionalProperties: false,
};

const FLAG: Shape = [{ type: "boolean" }, "true or false"];
const TEXT: Shape = [text, "a text in quotes"];
const LIST: Shape = [
  { type: "array", items: text, minItems: 1 },
  'a list of texts, as in ["a", "b"]',
];
const NAMES: Shape = [names, 'an object of texts, as in { "brand": "#ff8800" }'];
const THEMES: Shape = [
  { type: "object", additionalProperties: palette },
  'an object of themes, as in { "light": { "styles": { "accent": "blue" } } }',
];

export const SETTINGS: Readonly<
  Record<keyof Config | "$schema", readonly [Shape, meaning: string]>
> = {
  $schema: [TEXT, "Where an editor finds this schema"],
  paths: [LIST, "The folders or files to compile. The default is resources."],
  out: [TEXT, "Where to write. The default is src if it exists, else the working folder."],
  watch: [FLAG, "Compile again on each save"],
  check: [FLAG, "Write nothing, and fail on errors or outdated output"],
  strict: [FLAG, "Warnings count as errors"],
  lenient: [FLAG, "A faulty translated string is a warning, and falls back"],
  js: [FLAG, "Write .gen.js with .gen.d.ts"],
  module: [
    [{ enum: ["esm", "cjs"] }, '"esm" or "cjs"'],
    "The module system. The default follows package.json.",
  ],
  split: [FLAG, "Write each translation to a file that is loaded on demand"],
  shared: [FLAG, "Share the locale, colour level and theme with other packages' runtimes"],
  exports: [
    [{ enum: ["named", "object"] }, '"named" or "object"'],
    "With object, a module has one default export, which loads sooner",
  ],
  wholeErrors: [FLAG, "An error in an insertion shows as in a template literal, with its name"],
  cache: [FLAG, "Keep results in node_modules/.cache/cticfc. The default is true."],
  classic: [FLAG, "Read directives, $$, $§ and the header only"],
  prettier: [FLAG, "Format the output with the project's Prettier"],
  json: [FLAG, "Print the result as JSON"],
  pseudo: [FLAG, "Add the pseudo-locale en-XA"],
  encoding: [TEXT, "The encoding of files that are not Unicode"],
  sourceLocale: [TEXT, "The language of the source files. The default is en."],
  locales: [LIST, "Ship only these translations"],
  importExtension: [
    [{ enum: ["js", "ts", "none"] }, '"js", "ts" or "none"'],
    "How modules import the runtime",
  ],
  plainTerminals: [
    FLAG,
    "Let the reader choose ASCII, or no drawing at all, for frames, bars and symbols",
  ],
  symbols: [
    [
      { type: "object", additionalProperties: { type: "string" } },
      'an object of texts, as in { "→": "->" }',
    ],
    "More ASCII stand-ins for symbols, with plainTerminals",
  ],
  packages: [LIST, "The folders of a workspace's packages, each with a config of its own"],
  outputs: [LIST, 'Further functions that show text, for extract, as in ["report", "ui.*"]'],
  styles: [NAMES, 'Style names for [~…], as in { "error": "bold+red" }'],
  colors: [NAMES, 'Colour names, as in { "brand": "#ff8800" }'],
  themes: [THEMES, "By name, the styles and colours that each theme redefines"],
};

export function fits(value: unknown, schema: Schema): boolean {
  if (schema.enum) return schema.enum.includes(value as string);
  if (Array.isArray(value))
    return (
      schema.type === "array" &&
      value.length > 0 &&
      value.every((item) => fits(item, schema.items!))
    );
  if (typeof value !== schema.type || value === null || (value === "" && schema.minLength))
    return false;
  return Object.entries(schema.type === "object" ? (value as object) : {}).every(([key, inner]) => {
    const own = Object.hasOwn(schema.properties ?? {}, key)
      ? schema.properties![key]
      : schema.additionalProperties;
    return !!own && fits(inner, own);
  });
}

export function configSchema(): object {
  const properties = Object.entries(SETTINGS).map(([key, [[schema], description]]) => [
    key,
    { description, ...schema },
  ]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "cticf.config.json",
    allowComments: true,
    allowTrailingCommas: true,
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
}
