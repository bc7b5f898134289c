type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | false | undefined | ((event: Event) => void)>>;

/** Makes an element. A function listens to the event of its name, and a string child is always text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else if (typeof value === "string") made.setAttribute(name, value);
  }
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => !!child));
}

export const all = (selector: string): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(selector),
];

/** The JSON that the command put into the page. */
export const dataOf = <Data>(kind: string): Data[] =>
  all(`script.${kind}`).map((script) => JSON.parse(script.textContent) as Data);
