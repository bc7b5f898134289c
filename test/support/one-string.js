// For cases that are about one string, `@s`, whose text starts after its name.
import { diagnosticsOf, load } from "./modules.js";

export const codesOf = (sources) => diagnosticsOf(sources).map(({ code }) => code);
export const pair = (source, translation, locale = "fr") => ({
  "ui.cticf": `@s${source}`,
  [`ui.${locale}.cticf`]: `@s${translation}`,
});

export function shown(sources, values, options) {
  const { ui, runtime } = load(typeof sources === "string" ? `@s${sources}` : sources);
  return runtime.withOptions({ colorLevel: 0, ...options }, () => ui.s(values));
}
