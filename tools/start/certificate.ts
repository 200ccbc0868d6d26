import { X509Certificate } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";

export interface Certificate {
  cert: Buffer;
  key: Buffer;
}

const FOLDER = "node_modules/.cache/hc-certificate";
const DAY_MS = 86_400_000;

/** Adds Microsoft's development authority to the system's trust store. The system asks the user first. */
export const trustedCertificate = (): Promise<Certificate> => getHttpsServerOptions();

/** A certificate for localhost that nothing trusts. It is kept, so that a browser's exception for it lasts. */
export async function untrustedCertificate(): Promise<Certificate> {
  const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.resolve(FOLDER, name));
  const isFresh =
    fs.existsSync(cert) &&
    fs.existsSync(key) &&
    Date.parse(new X509Certificate(fs.readFileSync(cert)).validTo) > Date.now() + DAY_MS;
  if (!isFresh) {
    // Microsoft's tool writes nothing while its old files are there.
    fs.rmSync(FOLDER, { recursive: true, force: true });
    await generateCertificates(authority, cert, key);
  }
  return { cert: fs.readFileSync(cert), key: fs.readFileSync(key) };
}
