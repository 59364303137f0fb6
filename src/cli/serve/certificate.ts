import { X509Certificate } from "node:crypto";
import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { createSecureContext } from "node:tls";
import { createCA, createCert } from "mkcert";
import { fileError } from "../../files/file-error";
import { readBytes } from "../../files/read-bytes";

export interface Certificate {
  cert: Buffer | string;
  key: Buffer | string;
  /** Made for this run, so that no browser trusts it yet. */
  temporary?: boolean;
}

export async function readCertificate(certPath: string, keyPath: string): Promise<Certificate> {
  const certificate = { cert: await readBytes(certPath), key: await readBytes(keyPath) };
  try {
    createSecureContext(certificate);
  } catch {
    throw fileError(
      certPath,
      "bad-certificate",
      `This and ${keyPath} are not a PEM certificate and its key.`,
    );
  }
  return certificate;
}

/** The one that `office-addin-dev-certs install` made, while it lasts; else a new one. Nothing is installed. */
export async function localCertificate(): Promise<Certificate> {
  return (await installedCertificate()) ?? temporaryCertificate();
}

async function installedCertificate(): Promise<Certificate | undefined> {
  const read = (name: string): Promise<Buffer> => readFile(join(homedir(), ".office-addin-dev-certs", name));
  try {
    const [cert, key] = [await read("localhost.crt"), await read("localhost.key")];
    return Date.parse(new X509Certificate(cert).validTo) > Date.now() ? { cert, key } : undefined;
  } catch {
    return undefined;
  }
}

async function temporaryCertificate(): Promise<Certificate> {
  const validity = 30;
  const issuer = { organization: "NCPA for Excel", countryCode: "ZZ", state: "Local", locality: "Local" };
  const ca = await createCA({ ...issuer, validity });
  return { ...(await createCert({ ca, domains: ["localhost", "127.0.0.1"], validity })), temporary: true };
}
