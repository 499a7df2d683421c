import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { unescape as decode } from "node:querystring";
import { readIfPresent } from "../files.ts";
import { hashBytes } from "../json.ts";
import { errorCode, ProblemError } from "../problem.ts";
import { readManifest, vouchesFor } from "../publish/manifest.ts";
import { goLive, type LiveStatus } from "./live-script.ts";

export interface LiveServer {
  url: string;
  show(status: Partial<Omit<LiveStatus, "version">>): void;
  /** Has the browsers fetch the page again, if it changed. */
  published(): void;
  close(): void;
}

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".pdf": "application/pdf",
  ".json": "application/json",
};
const PLACEHOLDER =
  '<!doctype html><html lang="en"><head><title>octocal</title></head><body><p>There is no report yet.</p></body></html>';

/** Any other name means that a foreign site has pointed its own at this machine. The port may be a tunnel's. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** Undefined for anything but a file that a build published, as it published it. */
function readPublished(outputsDir: string, urlPath: string): Buffer | undefined {
  const path = decode(urlPath).replace(/^\//, "");
  const entry = readManifest(outputsDir).get(path);
  const bytes = entry && readIfPresent(join(outputsDir, path));
  return bytes && vouchesFor(entry, hashBytes(bytes)) ? bytes : undefined;
}

const versionOf = (page: Buffer | undefined): string => (page ? hashBytes(page) : "");

/** Serves the outputs on loopback, with `page` at the root and kept live. */
export async function serveOutputs(outputsDir: string, page: string, port: number): Promise<LiveServer> {
  const versionNow = (): string => versionOf(readPublished(outputsDir, page));
  const status: LiveStatus = { version: versionNow(), running: [], errors: [], stale: "it is from an earlier build" };
  const browsers = new Set<ServerResponse>();
  const tell = (response: ServerResponse): boolean => response.write(`data: ${JSON.stringify(status)}\n\n`);

  const answer = ({ method, url = "", headers }: IncomingMessage, response: ServerResponse): void => {
    const send = (code: number, body: string | Buffer, type = "text/plain; charset=utf-8"): void => {
      response
        .writeHead(code, { "content-type": type, "cache-control": "no-store", "x-content-type-options": "nosniff" })
        .end(body);
    };
    const [path] = url.split("?");
    if (!LOOPBACK_HOST.test(headers.host ?? "")) send(403, "This server answers only as localhost.\n");
    else if (method !== "GET" && method !== "HEAD") send(405, "This server only reads.\n");
    else if (path === "/.octocal/events") {
      tell(response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" }));
      browsers.add(response.on("close", () => browsers.delete(response)));
    } else if (path === "/" || path === `/${page}`) {
      const bytes = readPublished(outputsDir, page);
      const script = `<script id="octocal-live-script">(${goLive})("${versionOf(bytes)}")</script>`;
      send(200, Buffer.concat([bytes ?? Buffer.from(PLACEHOLDER), Buffer.from(script)]), TYPES[".html"]);
    } else {
      const bytes = readPublished(outputsDir, path);
      if (bytes) send(200, bytes, TYPES[extname(path)]);
      else send(404, "There is no such output.\n");
    }
  };

  const server = createServer(answer);
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve)).catch(
    (error: unknown) => {
      const message = `this port cannot be used (${errorCode(error)}).`;
      throw new ProblemError([{ file: `--port ${port}`, message, remedy: "Choose another, or 0 for any free one." }]);
    },
  );
  const show = (change: Partial<LiveStatus>): void => {
    Object.assign(status, change);
    for (const browser of browsers) tell(browser);
  };
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    show,
    published: () => show({ version: versionNow() }),
    close(): void {
      server.close();
      server.closeAllConnections();
    },
  };
}
