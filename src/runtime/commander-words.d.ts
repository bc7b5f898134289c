// The module that an app compiles from its commander-words.cticf.
type Values = Readonly<Record<string, string | number | undefined>>;
declare const words: Readonly<Record<string, (values?: Values) => string>>;
export default words;
