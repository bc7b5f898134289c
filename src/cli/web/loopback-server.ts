import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { UsageError } from "../../diagnostics/errors.js";
import { reasonOf } from "../../project/files.js";

const LOOPBACK = "127.0.0.1";
const HEADERS = {
  "Cache-Control": "no-store",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};

/** Starts an answer, which the caller writes and ends. */
export type Respond = (status: number, type?: string) => ServerResponse;

export function portOf(word: string): number {
  if (/^\d{1,5}$/.test(word) && Number(word) < 65536) return Number(word);
  throw new UsageError(`"${word}" is not a port. Write a number up to 65535.`);
}

/** A server that only this computer reaches, and only under its own names. */
export class LoopbackServer {
  readonly #server: Server;

  constructor(answer: (request: IncomingMessage, respond: Respond) => unknown) {
    this.#server = createServer((request, response) => {
      const respond: Respond = (status, type = "text/plain") =>
        response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` });
      // Another site can point its own name at loopback, but cannot fake this header.
      if (/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? ""))
        answer(request, respond);
      else respond(403).end(`Open ${this.address} instead.\n`);
    });
  }

  get address(): string {
    return `http://${LOOPBACK}:${(this.#server.address() as AddressInfo).port}/`;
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

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
