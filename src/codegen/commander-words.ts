// The resource file of commander's own words. An app that has it gets the glue in runtime/commander.ts.

export const COMMANDER_MODULE = "commander-words";

export const COMMANDER_WORDS: string =
  `What commander says by itself. translateCommander shows these strings, so keep their names and values.
#
@usage-heading
Usage:

@arguments-heading
Arguments:

@options-heading
Options:

@global-options-heading
Global Options:

@commands-heading
Commands:

@options-in-usage
@# Stands for any options in the line after "Usage:".
[options]

@command-in-usage
@# Stands for any command in the line after "Usage:".
[command]

@help-description
display help for command

@version-description
output the version number

@details
@# Follows the description of an option, and holds some of the next four strings.
({details})

@choices
choices: {value}

@default-value
default: {value}

@preset
@# The value that an option has when it is given without one.
preset: {value}

@variable
@# The environment variable that sets an option.
env: {value}

@unknown-option
error: unknown option '{option}'

@unknown-command
error: unknown command '{command}'

@suggestion
(Did you mean {word}?)

@suggestions
(Did you mean one of {words}?)

@missing-argument
error: missing required argument '{name}'

@missing-value
error: option '{option}' argument missing

@missing-option
error: required option '{option}' not specified

@invalid-value
error: option '{option}' argument '{value}' is invalid. {why}

@invalid-variable
error: option '{option}' value '{value}' from env '{variable}' is invalid. {why}

@invalid-argument
error: command-argument value '{value}' is invalid for argument '{name}'. {why}

@allowed-choices
Allowed choices are {choices}.

@conflict
@# Each value is one of the next two strings.
error: {first} cannot be used with {second}

@an-option
option '{option}'

@a-variable
environment variable '{variable}'

@too-many-arguments plural(count)
@[one] error: too many arguments. Expected {count} argument but got {got}.
@[other] error: too many arguments. Expected {count} arguments but got {got}.

@too-many-arguments-for plural(count)
@[one] error: too many arguments for '{command}'. Expected {count} argument but got {got}.
@[other] error: too many arguments for '{command}'. Expected {count} arguments but got {got}.
`.replaceAll("{", "$$$${");
