import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { LoopbackServer, type Respond } from "./loopback-server.js";

/** Serves one page, and tells open browsers when it changes. */
export class PreviewServer extends LoopbackServer {
  readonly #listeners = new Set<ServerResponse>();
  #page: Buffer = Buffer.alloc(0);
  #version = "";

  constructor() {
    super((request, respond) => this.#answer(request, respond));
  }

  publish(pageOf: (version: string) => Buffer): void {
    this.#version = randomUUID();
    this.#page = pageOf(this.#version);
    for (const listener of this.#listeners) listener.write(`data: ${this.#version}\n\n`);
  }

  #answer({ method, url = "" }: IncomingMessage, respond: Respond): void {
    const path = url.split("?", 1)[0];
    if (method !== "GET" && method !== "HEAD") respond(405).end("The preview can only be read.\n");
    else if (path === "/") respond(200, "text/html").end(this.#page);
    else if (path === "/events") {
      const response = respond(200, "text/event-stream");
      response.write(`data: ${this.#version}\n\n`);
      this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
    } else respond(404).end("There is only the preview page here.\n");
  }
}
