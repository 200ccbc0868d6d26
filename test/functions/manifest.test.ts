import fs from "node:fs";
import { DOMParser } from "@xmldom/xmldom";
import { version } from "../../package.json";

const manifest = new DOMParser().parseFromString(fs.readFileSync("manifest.xml", "utf8"), "text/xml");
const all = [...manifest.getElementsByTagName("*")];
const named = (name) => all.filter((element) => element.localName === name);
const childrenOf = (element) =>
  [...element.childNodes].filter((node) => node.nodeType === 1).map((node) => node.localName);
const resources = new Map(
  [...named("Resources")[0].getElementsByTagName("*")]
    .filter((item) => item.hasAttribute("id"))
    .map((item) => [item.getAttribute("id"), item.getAttribute("DefaultValue")]),
);
const fileOf = (url) => url.replace("https://localhost:3000", "dist/site");
const residIn = (name) =>
  resources.get((named(name)[0].getElementsByTagName("SourceLocation")[0] ?? named(name)[0]).getAttribute("resid"));

test("the elements stand in the order that Office requires", () => {
  expect(childrenOf(manifest.documentElement).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(childrenOf(named("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childrenOf(named("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  expect(childrenOf(named("DesktopFormFactor")[0])).toEqual(["GetStarted", "FunctionFile", "ExtensionPoint"]);
  expect(childrenOf(named("Control")[0])).toEqual(["Label", "Supertip", "Icon", "Action"]);
  expect(childrenOf(named("Resources")[0])).toEqual(["Images", "Urls", "ShortStrings", "LongStrings"]);
});

test("every resid is defined, and every resource is used", () => {
  const used = new Set(
    all.filter((element) => element.hasAttribute("resid")).map((element) => element.getAttribute("resid")),
  );
  expect([...used].sort()).toEqual([...resources.keys()].sort());
});

test("every URL is a built file, and every icon has its size", () => {
  const urls = all
    .map((element) => element.getAttribute("DefaultValue") ?? "")
    .filter((value) => value.startsWith("http"));
  expect(urls.length).toBeGreaterThan(8);
  expect(urls.filter((url) => !fs.existsSync(fileOf(url)))).toEqual([]);
  for (const image of named("Image").filter((item) => item.hasAttribute("size"))) {
    expect(fs.readFileSync(fileOf(resources.get(image.getAttribute("resid")))).readUInt32BE(16)).toBe(
      Number(image.getAttribute("size")),
    );
  }
});

test("one shared runtime has the functions in the namespace HC, and the pane", () => {
  expect(named("Runtime").map((runtime) => runtime.getAttribute("lifetime"))).toEqual(["long"]);
  expect(named("Set").map((set) => set.getAttribute("Name"))).toEqual(["SharedRuntime"]);
  expect(new Set(["Runtime", "Page", "FunctionFile", "Action"].map(residIn)).size).toBe(1);
  expect(residIn("Namespace")).toBe("HC");
  expect(fs.readFileSync(fileOf(residIn("Page")), "utf8")).toMatch(
    /office\.js"><\/script>\s*<script src="functions\.js">/,
  );
});

test("its version is the package's, since Excel keeps old metadata until it rises", () => {
  expect(named("Version")[0].textContent).toBe(`${version}.0`);
});
