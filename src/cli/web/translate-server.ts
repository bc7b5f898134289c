import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { CticfError, UsageError } from "../../diagnostics/errors.js";
import { translatePage } from "../../translate/editing/page.js";
import { TOKEN_HEADER, type Change } from "../../translate/editing/protocol.js";
import { Refusal } from "../../translate/po/entry-text.js";
import { showFailure } from "../output.js";
import { LoopbackServer, type Respond } from "./loopback-server.js";
import { assetsOf } from "./pages.js";
import type { TranslationFiles } from "./translation-files.js";

const LARGEST_REQUEST = 1024 * 1024;

/** Keys become part of a variant's line, so they hold nothing that could end it. */
function isTexts(value: unknown): boolean {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) &&
    pair.length === 2 &&
    pair.every((part) => typeof part === "string") &&
    !/[\p{C}\]$§]/u.test(pair[0]!);
  return Array.isArray(value) && value.length <= 1000 && value.every(isPair);
}

const isNotes = (value: unknown): boolean =>
  Array.isArray(value) && value.every((note) => typeof note === "string");

function changeIn(body: string): Change | undefined {
  try {
    const { id, texts, base, wording, notes = [], dropped = [] } = JSON.parse(body) as Change;
    const isWhole =
      typeof id === "string" &&
      typeof wording === "string" &&
      [texts, base].every(isTexts) &&
      [notes, dropped].every(isNotes);
    return isWhole ? { id, texts, base, wording, notes, dropped } : undefined;
  } catch {
    return undefined;
  }
}

/** Nothing if it is too large. The rest is read and dropped, so that the sender gets the answer. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= LARGEST_REQUEST) chunks.push(chunk);
  return size <= LARGEST_REQUEST ? Buffer.concat(chunks).toString() : undefined;
}

/** Serves the translator's page, and saves what it sends, for whoever has the printed address. */
export class TranslateServer extends LoopbackServer {
  readonly #token = randomBytes(16).toString("hex");
  readonly #files: TranslationFiles;

  constructor(files: TranslationFiles) {
    super((request, respond) =>
      this.#answer(request, respond).catch((failure: unknown) => {
        const isExpected = [CticfError, UsageError, Refusal].some(
          (kind) => failure instanceof kind,
        );
        if (!isExpected && !request.errored) showFailure(failure);
        respond(isExpected ? 409 : 500).end((failure as Error).message);
      }),
    );
    this.#files = files;
  }

  get pageAddress(): string {
    return `${this.address}?token=${this.#token}`;
  }

  #isToken(given: unknown): boolean {
    const [theirs, ours] = [Buffer.from(String(given)), Buffer.from(this.#token)];
    return theirs.length === ours.length && timingSafeEqual(theirs, ours);
  }

  async #answer(request: IncomingMessage, respond: Respond): Promise<unknown> {
    const { headers, method, url = "" } = request;
    const [path, query] = url.split("?", 2);
    const route = `${method} ${path}`;
    const token =
      route === "GET /" ? new URLSearchParams(query).get("token") : headers[TOKEN_HEADER];
    // Browsers leave the origin out of a page's own reads, and never out of a write.
    const origin = headers.origin ?? (method === "GET" ? `http://${headers.host}` : undefined);
    if (!this.#isToken(token) || origin !== `http://${headers.host}`)
      return respond(403).end("Open the whole address that cticfc translate printed.");

    const json = (data: unknown): unknown =>
      respond(200, "application/json").end(JSON.stringify(data));
    if (route === "GET /revision") return json(this.#files.revision());
    if (route === "GET /project") return json(this.#files.served());
    if (route === "GET /reference")
      return json(this.#files.reference(new URLSearchParams(query).get("locale") ?? ""));
    if (route === "GET /") {
      const page = translatePage(this.#files.served(), assetsOf("translate"));
      return respond(200, "text/html").end(page);
    }
    if (route !== "POST /save")
      return respond(404).end("There is only the translator's page here.");
    const body = await bodyOf(request);
    if (body === undefined) return respond(413).end("This text is too long. Shorten it.");
    const change = changeIn(body);
    return change
      ? json(this.#files.save(change))
      : respond(400).end("This is no change to a string.");
  }
}
