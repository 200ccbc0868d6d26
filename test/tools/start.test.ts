import { spawn } from "node:child_process";
import fs from "node:fs";
import https from "node:https";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { untrustedCertificate } from "../../tools/start/certificate";
import { hasDesktopExcel, SIDELOAD_COMMAND, UNREGISTER_COMMAND } from "../../tools/start/desktop-excel";
import { start } from "../../tools/start/start";

// The trust store and Excel are stood in for. The servers and the certificate are real.
jest.mock("office-addin-dev-certs", () => ({
  ...jest.requireActual("office-addin-dev-certs"),
  getHttpsServerOptions: jest.fn(),
}));
jest.mock("../../tools/start/desktop-excel", () => ({
  ...jest.requireActual("../../tools/start/desktop-excel"),
  hasDesktopExcel: jest.fn(),
}));
jest.mock("node:child_process", () => ({ ...jest.requireActual("node:child_process"), spawn: jest.fn() }));

let servers;
let printed;

async function started(hasExcel, sideloader = "") {
  jest.clearAllMocks();
  hasDesktopExcel.mockReturnValue(hasExcel);
  getHttpsServerOptions.mockImplementation(untrustedCertificate);
  spawn.mockImplementation(() =>
    jest.requireActual("node:child_process").spawn(process.execPath, ["-e", sideloader || "0"]),
  );
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  servers = await start({ https: 0, http: 0 });
  printed = log.mock.calls.join("\n");
}

afterEach(() => servers.forEach((server) => server.close().closeAllConnections()));

test("without Excel it serves HTTPS and HTTP on loopback, and leaves the trust store alone", async () => {
  await started(false);
  expect(
    servers.map((server) => server.address().address).filter((address) => !["127.0.0.1", "::1"].includes(address)),
  ).toEqual([]);
  const ca = fs.readFileSync("node_modules/.cache/hc-certificate/ca.crt");
  const secure = await new Promise((resolve, reject) =>
    https
      .get(
        { host: "127.0.0.1", servername: "localhost", port: servers[0].address().port, path: "/taskpane.html", ca },
        resolve,
      )
      .on("error", reject),
  );
  const plain = await fetch(`http://127.0.0.1:${servers[servers.length / 2].address().port}/`);
  expect([secure.statusCode, plain.status]).toEqual([200, 200]);
  expect(getHttpsServerOptions).not.toHaveBeenCalled();
  expect(spawn).not.toHaveBeenCalled();
  expect(printed).toMatch(/open http:\/\/localhost[^]*Upload My Add-in/);
});

test("with Excel it has Microsoft's tools trust the certificate and sideload", async () => {
  await started(true);
  expect(getHttpsServerOptions).toHaveBeenCalled();
  expect(spawn.mock.calls.map(([command]) => command)).toEqual([UNREGISTER_COMMAND, SIDELOAD_COMMAND]);
  expect(printed).not.toMatch(/Upload My Add-in/);
});

// Microsoft's tool prints its error and exits with 0.
test.each(["process.exit(1)", 'console.error("Error: Platform not supported: linux.")'])(
  "where sideloading ends in %s it gives the steps for the web",
  async (sideloader) => {
    await started(true, sideloader);
    expect(printed).toMatch(/More Settings > Upload My Add-in[^]*local network/);
  },
);

test("a certificate that has run out is made anew", async () => {
  await started(false);
  const old = await untrustedCertificate();
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 40 * 86_400_000);
  const renewed = await untrustedCertificate().finally(() => clock.mockRestore());
  expect(String(renewed.cert)).not.toBe(String(old.cert));
});
