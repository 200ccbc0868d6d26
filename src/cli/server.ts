import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import https from "node:https";
import path from "node:path";
import compression from "@polka/compression";
import sirv from "sirv";
import { Failure } from "./failure";

export interface Listener {
  host: string;
  port: number;
  /** Serves HTTPS with these. */
  tls?: { cert: Buffer; key: Buffer };
}

/** The path that the site's manifest expects it under: "" or such as "/tools/hc". */
export function basePathOf(folder: string): string {
  const manifest = path.join(folder, "manifest.xml");
  const page =
    fs.existsSync(manifest) && /<SourceLocation DefaultValue="([^"]+)"/.exec(fs.readFileSync(manifest, "utf8"));
  if (!page) throw new Failure(`${folder} holds no HC site: make one with hc site`);
  return new URL(".", page[1]).pathname.slice(0, -1);
}

function handlerFor(folder: string): http.RequestListener {
  const base = basePathOf(folder);
  // "dev" looks at the disk on each request, and has the client revalidate: an update needs no restart.
  const files = sirv(path.resolve(folder), { dev: true, etag: true });
  // Office may show a generic icon for an image that comes with a Cache-Control header.
  const images = sirv(path.resolve(folder), { etag: true });
  const compress = compression();
  return (request, response) => {
    const { method, url = "/" } = request;
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (method === "OPTIONS") {
      const allowed = {
        "Access-Control-Allow-Methods": "GET, HEAD",
        "Access-Control-Allow-Headers": "*",
        "Access-Control-Allow-Private-Network": "true",
      };
      response.writeHead(204, allowed).end();
    } else if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD, OPTIONS" }).end();
    } else if (base && url === base) {
      response.writeHead(308, { Location: `${base}/` }).end();
    } else {
      // A proxy in front may have taken the base path off already.
      if (url.startsWith(`${base}/`)) request.url = url.slice(base.length);
      response.setHeader("Vary", "Accept-Encoding");
      // A range counts the bytes of the file as it is, so a part of it is sent that way.
      if (!request.headers.range) compress(request, response);
      (/\.png($|\?)/.test(url) ? images : files)(request, response);
    }
  };
}

/** Serves a site with the headers that Excel needs. */
export async function serveSite(folder: string, { host, port, tls }: Listener): Promise<http.Server> {
  const handler = handlerFor(folder);
  const server = tls ? https.createServer(tls, handler) : http.createServer(handler);
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE")
      throw new Failure(`port ${port} is in use by another program`);
    throw error;
  }
  return server;
}
