import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** What a current editor says that it understands. */
export const CAPABLE = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true },
  },
};

/** Speaks the language server's protocol to it as a process. Anything else on its output is a failure. */
export class LanguageClient extends EventEmitter {
  #waiting = new Map();
  #published = new Map();
  #buffer = Buffer.alloc(0);
  #next = 0;

  static async start(command, folder, capabilities = {}) {
    const client = new LanguageClient(command, folder);
    const rootUri = pathToFileURL(folder).href;
    client.capabilities = (
      await client.request("initialize", { processId: null, rootUri, capabilities })
    ).capabilities;
    client.notify("initialized", {});
    return client;
  }

  constructor(command, folder) {
    super();
    this.folder = folder;
    this.child = spawn(process.execPath, [command, "lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.child.stdout.on("data", (chunk) => this.#read(chunk));
  }

  #read(chunk) {
    this.#buffer = Buffer.concat([this.#buffer, chunk]);
    while (this.#buffer.includes("\r\n\r\n")) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(
        this.#buffer.toString("latin1", 0, 50),
      );
      const end = header.length + Number(length);
      if (this.#buffer.length < end) return;
      const { id, method, params, result, error } = JSON.parse(
        this.#buffer.toString("utf8", header.length, end),
      );
      this.#buffer = this.#buffer.subarray(end);
      if (method === "textDocument/publishDiagnostics")
        this.#published.set(params.uri, params.diagnostics);
      if (method === "window/logMessage") this.emit("log", params.message);
      if (!method) this.#waiting.get(id)(error ? { error } : result);
      this.emit("message");
    }
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  uri(file) {
    return file.startsWith("untitled:") ? file : pathToFileURL(resolve(this.folder, file)).href;
  }

  notify(method, params) {
    this.#send({ method, params });
  }

  request(method, params) {
    const id = (this.lastId = ++this.#next);
    this.#send({ id, method, params });
    return new Promise((answer) => this.#waiting.set(id, answer));
  }

  /** A request about a file, such as `hover`. */
  ask(method, file, params) {
    return this.request(`textDocument/${method}`, {
      textDocument: { uri: this.uri(file) },
      ...params,
    });
  }

  open(file, text) {
    this.notify("textDocument/didOpen", {
      textDocument: { uri: this.uri(file), languageId: "cticf", version: 0, text },
    });
  }

  change(file, text) {
    this.notify("textDocument/didChange", {
      textDocument: { uri: this.uri(file), version: ++this.#next },
      contentChanges: [{ text }],
    });
  }

  /** A file's diagnostics, once `isAwaited` holds for them. */
  async diagnostics(file, isAwaited = (all) => all.length > 0) {
    const current = () => this.#published.get(this.uri(file));
    while (!current() || !isAwaited(current()))
      await once(this, "message", { signal: AbortSignal.timeout(30_000) });
    return current();
  }

  kill() {
    this.child.stdin.destroy();
    this.child.kill("SIGKILL");
  }
}
