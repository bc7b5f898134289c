export type Severity = "error" | "warning";

export interface Wording<Message extends string = string, Help extends string = string> {
  readonly severity: Severity;
  readonly message: Message;
  readonly help: Help;
}

const wording =
  (severity: Severity) =>
  <Message extends string, Help extends string>(
    message: Message,
    help: Help,
  ): Wording<Message, Help> => ({
    severity,
    message,
    help,
  });
const error = wording("error");
const warning = wording("warning");

/** Every diagnostic, by code. `<word>` marks a detail. docs/diagnostics.md is written from this. */
export const CATALOGUE = {
  "file-unreadable": error(
    "This file cannot be read: <reason>.",
    "Check that it exists and that you may read it.",
  ),
  "file-binary": error(
    "This is not a text file.",
    "Save it as plain text in UTF-8, or move it out of the folder.",
  ),
  "file-duplicate": error(
    "This file and <other> are both the <locale> text of one module.",
    "Keep one of them.",
  ),
  "file-without-source": error(
    "This translation has no source file.",
    "Add <source>, or name the language that you write in with --source-locale.",
  ),
  "file-name-reserved": error("The name <name> belongs to the runtime.", "Rename the file."),
  "file-modifier-unknown": warning(
    "@<modifier> is no modifier that cticfc knows, so this is a module of its own and no <locale> translation.",
    "Leave it out of the name, or use @latin, @cyrillic or @valencia.",
  ),
  "merge-conflict": error(
    "This marker is left from a merge conflict.",
    "Keep the text that you want, and delete git's marker lines. To show such a line, add the raw option.",
  ),
  "limit-exceeded": error(
    "There is more here than cticfc takes: the limit is <limit> <what>.",
    "Split it into smaller parts.",
  ),

  "encoding-guessed": warning(
    "This file is not UTF-8, so it was read as <encoding>.",
    "Save it as UTF-8, or name its encoding with --encoding.",
  ),
  "encoding-unknown": error(
    "This file is neither UTF-8 nor <encoding>.",
    "Save it as UTF-8, or name its encoding with --encoding.",
  ),
  "encoding-stray-byte": error(
    "This file is <encoding>, but here is a byte that is not.",
    "Type the character again, and save the file as UTF-8.",
  ),
  "encoding-garbled": error(
    "This file was decoded wrongly and saved again: <found> is what was left of another character.",
    "Go back to a good copy, and open it as UTF-8.",
  ),
  "encoding-too-narrow": error(
    "The new text has characters that <encoding> lacks, so the file was left alone.",
    "Save the file as UTF-8, and try again.",
  ),
  "control-character": warning(
    "This invisible control character is left out.",
    "Delete it. For colour, write markup such as [~red]text[/].",
  ),

  "header-swallows-names": error(
    "This # line turns the strings above it into a comment.",
    "Delete the line, or write \\# to show a #.",
  ),
  "header-swallows-text": warning(
    "This # line turns the text above it into a comment.",
    "If that text should show, delete the line, or write \\# to show a #.",
  ),

  "name-stray": error(
    "This line starts with @ but is not a name line.",
    "To show an @, write \\@. A name stands alone on its line, as in @file-not-found.",
  ),
  "name-misplaced": error(
    "A name cannot start in the middle of an unnamed string.",
    "End the string before it with $§, or put a line with only # under a comment. To show an @, write \\@.",
  ),
  "name-duplicate": error(
    "The name @<name> is already used on line <line>.",
    "Rename one of the two, or delete it.",
  ),
  "name-clash": error(
    "@<name> and @<other> on line <line> would both be called <export> in the program.",
    "Rename one of the two.",
  ),
  "name-reserved": error("A string cannot be called @<name>: <reason>.", "Choose another name."),
  "option-invalid": error("<option> is not an option.", "<cure>"),
  "option-useless": error(
    "<option> has no effect without <other>.",
    "Add <other> to the name line, or delete <option>.",
  ),
  "option-clash": error(
    "<option> and <other> cannot both lay out one string.",
    "Keep one of the two.",
  ),
  "name-ignored": warning(
    "This looks like a name line, but it shows as text, since this file's strings end in $§ and none has a name.",
    "To name the strings, delete the $§ between them. To show the line, write \\@.",
  ),
  "option-misspelt": warning(
    'This line shows as text, since "<name>" is not an option.',
    "<guess>To show the line, write \\@.",
  ),
  "space-trimmed": warning(
    "The space at the end of this string is left out.",
    'To keep it, add after(" ") to the name line. If not, delete it.',
  ),
  "look-unclosed": warning(
    "This shows as typed, since no [/] closes it.",
    "For a style that the program names, add a [/] for each [~…]. To show the brackets, write \\[~.",
  ),

  "reference-invalid": error(
    "This is no way to show another string.",
    "Write $${@name}, or $${@name n=count} to give it a value by another name. After a colon, only a column or cut may follow.",
  ),
  "reference-unknown": error(
    "There is no string @<name> in this module.",
    "<guess>Copy the name from the source. Names are not translated.",
  ),
  "reference-misplaced": error(
    "A link's target or a colour cannot hold another string or a list.",
    "Pass it as a plain value, or move the whole link into the other string.",
  ),
  "reference-circle": error(
    "@<name> leads back to this string, so it would never end.",
    "Move what they share into a private string of its own.",
  ),
  "reference-positional": error(
    "@<name> has numbered insertions, so no other string can show it.",
    "Give each of them a name, as in $${file}.",
  ),
  "reference-rename": error(
    "@<name> has no value <key> to rename.",
    "<guess>Write its own name first, as in n=count.",
  ),
  "list-twice": error(
    "This line already repeats for another list.",
    "Give each list a line of its own.",
  ),
  "insertion-optional": error(
    "The program does not always have <insertion>, so it cannot stand here.",
    "Keep the $${@…} that the source has in its place. That shows it only when it is there.",
  ),
  "insertion-untrusted": error(
    "Only the source may let <insertion> keep its colours.",
    "Delete :styled.",
  ),

  "directive-invalid": error(
    "<directive> is not a colour directive.",
    "After §§ come a colour (r g y b m c w 0), a brightness (d n b) and a ground (f b), as in §§rbf. To show §§, write \\§\\§.",
  ),
  "color-unknown": error(
    '"<name>" is not a colour.',
    "<guess>Write a name, #rrggbb, rgb(r,g,b) or a number from 0 to 255.",
  ),
  "color-unclosed": error("This colour has no closing ).", "Write it as ${text}(red)."),
  "style-unknown": error(
    '"<name>" is not a style.',
    "<guess>To show the brackets as they are, write \\[~.",
  ),
  "style-malformed": warning(
    "This is not a style tag, so it and its [/] show as typed.",
    "Join styles with +, as in [~bold+red]. To show the brackets as they are, write \\[~.",
  ),
  "emphasis-unsure": warning(
    "This <mark> and the one before it will not show, and the words between them become italic or underlined.",
    "To show both, put a backslash before each. If you want the style, write [~italic]…[/] or [~underline]…[/].",
  ),
  "link-unsure": warning(
    "This is read as a link's target, but it does not look like an address.",
    "For a link, start it with https:// or ./ and to show the brackets as they are, write \\[.",
  ),
  "markup-in-art": warning(
    "This looks like a drawing, but part of it is read as markup.",
    "Give the string a name with the raw option, as in @logo raw.",
  ),

  "insertion-unclosed": error(
    "This value has no closing }.",
    "Write it as in the source, such as $${name}.",
  ),
  "insertion-invalid": error(
    '"<name>" is not the name of a value.',
    "Use the word that the source has, as in $${user}, or a position such as $${2}.",
  ),
  "insertion-javascript": warning(
    "${<name>} shows as typed; no value goes here.",
    "For a value, write $${<name>}. To keep the text, write \\${<name>}.",
  ),
  "insertion-mixed": error(
    "This string has values with a name, and values without one.",
    "Give each value a name, as in $${user}, or give none a name.",
  ),
  "insertion-skipped": warning(
    "The value at position <position> is never shown.",
    "Number the insertions from 1, without gaps.",
  ),
  "insertion-unknown": error("The program gives this string no <insertion>.", "<guess><available>"),
  "insertion-dropped": warning(
    "This translation leaves out <insertion>.",
    "Put it where the value belongs in the sentence.",
  ),
  "insertion-raw-key": warning(
    "<insertion> shows a word of the program's own, which is not translated.",
    "Write <reference> in its place, as the source does. That shows the translated words.",
  ),
  "format-unknown": error(
    '"<format>" is not a format here.',
    "<guess>Use one of <formats>, and one of <20, >20, ^20, wrap 20 and cut.",
  ),
  "else-invalid": error(
    "This else does not say what to show for a missing value.",
    'Write it once, as else "–" or else @name.',
  ),
  "headings-few": warning(
    "This table has <actual> headings, and its rows have <expected> cells.",
    "Write §{} for each column that has no heading. Spaces alone make no cell.",
  ),
  "format-incomplete": error(
    "This does not fit the format <format>.",
    "Write it as in $${value:<example>}.",
  ),
  "cut-with-column": error(
    "A value cannot have both a column and a cut to the room.",
    "Keep one. A column such as <20 already cuts what is too long.",
  ),
  "bar-invalid": error(
    "A bar is drawn with two or three characters, each one column wide.",
    'Write "#-" for done and not done, or "=> " with a head between them.',
  ),
  "tree-children": error(
    "@<name> has a value called children, which in a tree holds an item's children.",
    "Rename that value.",
  ),
  "insertion-conditional": warning(
    "The program may leave out <insertion> where there is no <condition>.",
    "Keep the $${@…} that the source has in its place. That shows it only when it is there.",
  ),
  "format-mismatch": error(
    "<insertion> is <actual>, so it cannot be used as <wanted>.",
    "Write it as the source does, with the same word after the colon or with none.",
  ),

  "variant-without-selector": error(
    "This string has variants, but nothing chooses among them.",
    "Add plural(x), ordinal(x) or select(x) to its name line. To show an @, write \\@.",
  ),
  "variant-text-before": error(
    "This text belongs to no variant.",
    "Move it into each variant, or start the line with @# to make it a note.",
  ),
  "variant-key-count": error(
    "This variant needs <count>, in this order: <selectors>.",
    "Write one key for each, with spaces between, as in @[<example>].",
  ),
  "variant-key-invalid": error(
    '"<key>" is not a plural category.',
    "<guess>Use a number, or one of zero, one, two, few, many and other.",
  ),
  "variant-duplicate": error("There is already a variant @[<keys>].", "Keep one of the two."),
  "variant-other-missing": error(
    "This string has no @[<keys>] variant.",
    "Add it. It is shown when no other variant fits.",
  ),
  "variant-key-unknown": warning(
    'The source has no variant for "<key>".',
    "<guess>The word in @[…] comes from the program, so it is not translated.",
  ),
  "variant-empty": warning(
    "@[<keys>] is empty, so a more general variant shows in its place.",
    "Write its text after the bracket, or delete the line if that is what you want.",
  ),
  "select-key-missing": warning(
    "This translation has no text for <keys>.",
    "Write a text for each. In a file, it goes after the same @[…] as in the source.",
  ),
  "plural-category-missing": warning(
    "This string lacks forms that <locale> needs: <categories>.",
    "Write a text for each. In a file, it goes after a mark such as @[<example>]. Until then, users see the form called other.",
  ),
  "plural-count-dropped": warning(
    "This form does not show the number, but it is used for <numbers> and so on.",
    "Put <insertion> in it. For a text that fits only <first>, add a form @[<first>].",
  ),
  "plural-category-unused": warning(
    'No number is "<key>" in <locale>, so this variant never shows.',
    "Delete it, or name an exact number, as in @[0].",
  ),

  "fill-invalid": error(
    "A fill holds exactly one visible character.",
    "Write it as §{─} or §{ }. To show §{, write \\§{.",
  ),
  "fill-without-width": error(
    "A fill needs to know how wide the line is.",
    "Give the string a name line with a width, as in @rule width(40) or width(terminal).",
  ),
  "line-too-wide": warning(
    "This line takes <actual> columns, and there is room for <width>.",
    "Shorten it, or break it in two.",
  ),
  "box-misaligned": warning(
    "This line of the box takes <actual> columns, and the others <width>.",
    "Add or remove spaces. If the developer uses the box option, nobody has to count.",
  ),

  "translation-missing": warning(
    "<strings> not translated, so the fallback shows: <names>.",
    "Run cticfc sync to add what is new, then write the text under each name.",
  ),
  "translation-unknown": warning(
    "The source has no string @<name>, so this one is not used.",
    "<guess>Rename it, or delete it when you no longer need the text.",
  ),
  "translation-count": error(
    "This file has <actual> unnamed strings, and its source has <expected>.",
    "Unnamed strings match by position. Check that each $§ of the source is here too.",
  ),
  "translation-lost-marks": warning("This translation has lost the source's <marks>.", "<cure>"),
  "row-cell-count": warning(
    "This row has <actual> columns, and the source's has <expected>.",
    "Two spaces start a new column. Write two between columns, and one between words.",
  ),
  "row-indentation": warning(
    "This row has lost the source's indentation.",
    "Start it with <spaces> spaces, as the source does.",
  ),
  "flag-changed": warning(
    "This translation lacks <flags>, which users have to type.",
    "Copy it from the source, with plain hyphens. Such a word is not translated.",
  ),
  "note-shown": warning(
    "This line looks like a note, but users would see it.",
    "Start a note with @#. To show the line, write \\#.",
  ),
  "translation-cut": warning(
    "This takes <actual> columns, and @<caller> cuts it to <width>.",
    "Shorten it, or give it more room in the translation of @<caller>.",
  ),
  "translation-stale": warning("The source changed after this was translated.", "<steps>"),

  "po-invalid": error(
    "This is not a PO file that cticfc can read: <reason>.",
    "Check it with msgfmt -c, or get a whole copy from the tool that wrote it.",
  ),
  "po-entry-unknown": warning(
    'No string matches "<context>", so it was left out.',
    "Export again to get the current strings.",
  ),
  "po-matches-nothing": error(
    "None of this file's <count> entries matches a string here.",
    "Check that it belongs to this project, and to the folder that --dir names.",
  ),
  "po-entry-duplicate": error(
    '"<context>" is also translated on line <line>, so neither was imported.',
    "Delete one of the two entries.",
  ),
  "po-entry-unmerged": error(
    '"<context>" holds several translations between #-#-#-#-# lines, so it was not imported.',
    "Keep one of them, and delete the rest with those lines.",
  ),
  "po-form-dropped": warning(
    'The form "<text>" has no place among this string\'s variants, so it was left out.',
    "Check the Plural-Forms header, or write the variant in the .cticf file.",
  ),
  "po-conflict": warning(
    '"<context>" was changed both here and in <path>. That file keeps its text, and this one <kept>.',
    "Choose between them in cticfc translate, or take this one with import --force.",
  ),
  "po-entry-faulty": error('"<context>" was not imported. <reason>', "<cure>"),

  "po-not-imported": error(
    "This file holds work that has not been imported, and export would replace it.",
    "Run cticfc import on it first, or replace it with --force.",
  ),

  "import-extension-missing": warning(
    "Node cannot load these modules: they are ES modules, and their imports have no extension.",
    'Delete "importExtension" from the config, or leave out --import-extension.',
  ),
  "output-foreign": error(
    "This file is in the way, and cticfc did not generate it.",
    "Move or rename it, or choose another place for the output.",
  ),
  "output-clash": error(
    "This file and <other> would be written to the same module.",
    "Rename one of them, or give each its own --out.",
  ),
  "output-unwritable": error(
    "This cannot be written: <reason>.",
    "Make room or allow writing there, or choose another place for the output.",
  ),
  "output-stale": error("This file is <state>.", "Run cticfc without --check."),
  "diagnostics-omitted": warning(
    "<count> more problems in this file are not shown.",
    "Mend the ones above, and run again.",
  ),
} as const;

export type Code = keyof typeof CATALOGUE;

type OneWord<Word extends string> = Word extends `${string}${" " | ","}${string}` ? never : Word;
type DetailNames<Text> = Text extends `${string}<${infer Name}>${infer Rest}`
  ? OneWord<Name> | DetailNames<Rest>
  : never;

/** The details that a code's wording asks for. */
export type Details<C extends Code> = Readonly<
  Record<DetailNames<(typeof CATALOGUE)[C]["message" | "help"]>, string | number>
>;
