// What the reader has chosen to see. It lives in the address, so it outlasts a reload.
const view = new URLSearchParams(location.hash.slice(1));

export const chosen = (key: string): string | undefined => view.get(key) ?? undefined;

export function choose(key: string, value: string): void {
  view.set(key, value);
  history.replaceState(null, "", `#${view}`);
}

export function shade(): "light" | "dark" {
  const preferred = matchMedia("(prefers-color-scheme: light)").matches ? "light" : "dark";
  return (chosen("theme") ?? preferred) === "light" ? "light" : "dark";
}

/** Colours the page, and labels the button that gives the other background. */
export function showShade(button: HTMLElement): void {
  document.documentElement.dataset["theme"] = shade();
  button.textContent = shade() === "light" ? "Dark background" : "Light background";
}

export const toggleShade = (): void => choose("theme", shade() === "light" ? "dark" : "light");

/** A text as searches compare it: without case and accents. */
export function folded(text: string): string {
  return (
    /[^\0-\x7f]/.test(text) ? text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "") : text
  ).toLowerCase();
}

export const searchWords = (query: string): string[] => folded(query).split(/\s+/).filter(Boolean);
