import { randomUUID } from "node:crypto";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { UsageError } from "../diagnostics/errors.js";
import { reasonOf } from "../project/files.js";

const LOOPBACK = "127.0.0.1";
const HEADERS = {
  "Cache-Control": "no-store",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};

/** Serves one page on loopback, and tells open browsers when it changes. */
export class PreviewServer {
  readonly #server: Server = createServer((request, response) => this.#answer(request, response));
  readonly #listeners = new Set<ServerResponse>();
  #page: Buffer = Buffer.alloc(0);
  #version = "";

  get address(): string {
    return `http://${LOOPBACK}:${this.#port}/`;
  }

  get #port(): number {
    return (this.#server.address() as AddressInfo).port;
  }

  listen(port: number): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#server.once("error", (error: NodeJS.ErrnoException) => {
        const reason = error.code === "EADDRINUSE" ? "it is in use" : reasonOf(error);
        reject(
          new UsageError(
            `Port ${port} cannot be opened: ${reason}. Choose another, or leave out --port.`,
          ),
        );
      });
      this.#server.listen(port, LOOPBACK, resolve);
    });
  }

  publish(pageOf: (version: string) => Buffer): void {
    this.#version = randomUUID();
    this.#page = pageOf(this.#version);
    for (const listener of this.#listeners) listener.write(`data: ${this.#version}\n\n`);
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #answer({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): void {
    const start = (status: number, type: string): ServerResponse =>
      response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` });
    // Another site can point its own name at loopback, but cannot fake this header.
    const isOurs = /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "");
    const path = url.split("?", 1)[0];
    if (!isOurs) start(403, "text/plain").end(`Open ${this.address} instead.\n`);
    else if (method !== "GET" && method !== "HEAD")
      start(405, "text/plain").end("The preview can only be read.\n");
    else if (path === "/") start(200, "text/html").end(this.#page);
    else if (path === "/events") {
      start(200, "text/event-stream").write(`data: ${this.#version}\n\n`);
      this.#listeners.add(response.on("close", () => this.#listeners.delete(response)));
    } else start(404, "text/plain").end("There is only the preview page here.\n");
  }
}
