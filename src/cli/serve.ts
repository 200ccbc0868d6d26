import fs from "node:fs";
import type { AddressInfo } from "node:net";
import { createSecureContext } from "node:tls";
import { Failure } from "./failure";
import { basePathOf, serveSite, type Listener } from "./server";
import { BUILT_SITE } from "./site";

export interface ServeFlags {
  host: string;
  port: string;
  cert?: string;
  key?: string;
}

function readTls({ cert, key }: ServeFlags): Listener["tls"] {
  if (!cert && !key) return undefined;
  if (!cert || !key) throw new Failure("--cert and --key go together");
  const tls = { cert: fs.readFileSync(cert), key: fs.readFileSync(key) };
  try {
    createSecureContext(tls);
  } catch {
    throw new Failure(`${cert} and ${key} are not a certificate and its key in PEM form`);
  }
  return tls;
}

export async function serveCommand(folder: string | undefined, flags: ServeFlags): Promise<void> {
  const { host, port } = flags;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Failure(`--port is ${port}, but must be from 0 to 65535`);
  const site = folder ?? BUILT_SITE;
  const tls = readTls(flags);
  const server = await serveSite(site, { host, port: Number(port), tls });
  const origin = `${tls ? "https" : "http"}://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  console.log(`Serving HC at ${origin}${basePathOf(site)}/`);
  if (!tls) console.log("Excel needs HTTPS: give --cert and --key, or put a proxy in front.");
}
