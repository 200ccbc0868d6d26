import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface Served {
  /** Ends in a slash. */
  url: string;
  close(): void;
}

/** Serves a folder on a free loopback port. */
export async function serveSite(site = "dist/site"): Promise<Served> {
  const server = createServer(sirv(site, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return { url, close: () => server.close().closeAllConnections() };
}
