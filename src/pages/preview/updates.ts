/** Where a server gave the page, takes each new version from it, and calls `redraw`. */
export function followSaves(redraw: () => void): void {
  const { dataset } = document.body;
  if (!dataset["version"]) return;
  const offline = document.getElementById("offline")!;
  const events = new EventSource("/events");
  events.onerror = () => (offline.hidden = false);
  events.onmessage = async ({ data }) => {
    offline.hidden = true;
    if (data === dataset["version"]) return;
    const page = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
    const top = scrollY;
    for (const part of ["h1", "nav", "#choices", "main"])
      document.querySelector(part)!.replaceWith(page.querySelector(part)!);
    dataset["version"] = page.body.dataset["version"];
    redraw();
    scrollTo(0, top);
  };
}
