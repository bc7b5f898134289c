// Why a text stays in the code, and what its developer can do about it.

export const REASONS = {
  hardCoded: "Users see these, and they are in no resource file.",
  ownWords: "This library's own words do not follow the program's locale. --write ties them to it.",
  unclear: `It is not clear whether users see these. If they do, move them with --unclear, or name their function under "outputs" in the config.`,
  fragment:
    "These are shown inside other sentences. Write each sentence whole, or move them as they are with --unclear.",
  pieces: "These are pieces of a sentence that is joined later. Write it as one template.",
  compared: "The program compares or matches these. Compare a code in place of the words.",
  data: "These are also used as data. Give that use a text of its own.",
  kept: "These go to a call that may compute with them. Mark one that only shows with // cticf-extract.",
  replacement: "These replace a part of another text. Write the result as one template.",
  directives: "The call fills in the % directives of these. Write each as a template.",
  tagged: "These go through a tag, which may change them. Write each as a plain template.",
  elements:
    "These sentences run across elements, or values that may be elements. Write each as one template.",
  controls:
    "These hold a control character, such as \\r or an escape, between their words. Split each there.",
  comment: "A comment inside these would be lost. Put it on the line before.",
  lineEnds: "These mix \\n with the system's line end. Use one of the two.",
  untyped: "These need util.format, and the package has no @types/node. Install that.",
} as const;
