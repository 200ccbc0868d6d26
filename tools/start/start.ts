import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Server } from "node:http";
import path from "node:path";
import { serveSite, type Listener } from "../../src/cli/server";
import { trustedCertificate, untrustedCertificate } from "./certificate";
import { hasDesktopExcel, SIDELOAD_COMMAND, UNREGISTER_COMMAND } from "./desktop-excel";

const SITE = "dist/site";

export interface Ports {
  https: number;
  http: number;
}

const webSteps = ({ https }: Ports): string => `
To load the add-in into Excel on the web:
  1. Open https://localhost:${https}/ once, and accept its certificate.
  2. In a workbook choose Home > Add-ins > More Settings > Upload My Add-in.
  3. Upload ${path.resolve("manifest.xml")}
  4. If the browser asks for access to your local network, choose Allow.`;

/** "localhost" may mean either loopback address, and the machine may have no IPv6. */
async function listenOnLoopback(listener: Omit<Listener, "host">): Promise<Server[]> {
  const ipv4 = await serveSite(SITE, { ...listener, host: "127.0.0.1" });
  const ipv6 = await serveSite(SITE, { ...listener, host: "::1" }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRNOTAVAIL" && error.code !== "EAFNOSUPPORT") throw error;
  });
  return ipv6 ? [ipv4, ipv6] : [ipv4];
}

/** Microsoft's tool prints its errors, and then exits as if all were well. */
async function succeeds(command: string): Promise<boolean> {
  const child = spawn(command, { shell: true, stdio: ["inherit", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const [status] = await once(child, "close");
  if (output.trim()) console.log(output.trim());
  return status === 0 && !/Error:|Unable to/.test(output);
}

async function sideload(): Promise<boolean> {
  console.log("Loading the add-in into Excel. The first time, this downloads Microsoft's tools.");
  await succeeds(UNREGISTER_COMMAND);
  return succeeds(SIDELOAD_COMMAND);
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
