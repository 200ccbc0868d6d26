import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Server } from "node:http";
import path from "node:path";
import { serveSite, type Listener } from "../../src/cli/server";
import { trustedCertificate, untrustedCertificate } from "./certificate";
import { hasDesktopExcel, SIDELOAD_COMMAND } from "./desktop-excel";

const SITE = "dist/site";

export interface Ports {
  https: number;
  http: number;
}

const webSteps = ({ https }: Ports): string => `
To load the add-in into Excel on the web:
  1. Open https://localhost:${https}/ once, and accept its certificate.
  2. In a workbook choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.
  3. Upload ${path.resolve("manifest.xml")}`;

/** "localhost" may mean either loopback address, and the machine may have no IPv6. */
async function listenOnLoopback(listener: Omit<Listener, "host">): Promise<Server[]> {
  const ipv4 = await serveSite(SITE, { ...listener, host: "127.0.0.1" });
  const ipv6 = await serveSite(SITE, { ...listener, host: "::1" }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRNOTAVAIL" && error.code !== "EAFNOSUPPORT") throw error;
  });
  return ipv6 ? [ipv4, ipv6] : [ipv4];
}

async function sideload(): Promise<boolean> {
  const [status] = await once(spawn(SIDELOAD_COMMAND, { shell: true, stdio: "inherit" }), "close");
  return status === 0;
}

/** Serves the built add-in, and loads it into desktop Excel where there is one. */
export async function start(ports: Ports): Promise<Server[]> {
  const trusted =
    hasDesktopExcel() &&
    (await trustedCertificate().catch((error: Error) =>
      console.error(`The certificate was not trusted: ${error.message}`),
    ));
  const tls = trusted || (await untrustedCertificate());
  const servers = [
    ...(await listenOnLoopback({ port: ports.https, tls })),
    ...(await listenOnLoopback({ port: ports.http })),
  ];
  console.log(`HC is served at https://localhost:${ports.https}/. Stop it with Ctrl+C.`);
  console.log(`To use it without Excel, open http://localhost:${ports.http}/`);
  if (!trusted || !(await sideload())) console.log(webSteps(ports));
  return servers;
}
