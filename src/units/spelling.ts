/** Whole words, each with the spelling that stands for it. */
const WORDS: [RegExp, string][] = Object.entries({
  "/": "per",
  m: "met(?:er|re)s?|mtrs?",
  mm: "millimet(?:er|re)s?",
  cm: "centimet(?:er|re)s?",
  km: "kilomet(?:er|re)s?",
  um: "microns?|micromet(?:er|re)s?",
  in: "inch(?:es)?|ins",
  ft: "feet|foot",
  yd: "yards?",
  mi: "miles?",
  l: "lit(?:er|re)s?|ltrs?|lts?",
  ml: "millilit(?:er|re)s?",
  m3: "cbm|cum|kl",
  cm3: "cc",
  gal: "gallons?|gals",
  bbl: "barrels?|bbls",
  uk: "imp|imperial",
  s: "seconds?|secs?",
  min: "minutes?|mins",
  h: "hours?|hrs?",
  d: "days?|diff",
  kg: "kilograms?|kgs|kgf",
  t: "tonnes?|te|mt|metric tons?",
  slug: "slugs",
  klb: "klbs",
  lb: "pounds?|lbs|lbm",
  pa: "pascals?",
  kpa: "kilopascals?",
  mpa: "megapascals?",
  bar: "bars",
  mbar: "millibars?",
  g: "gauge|gage|grams?",
  a: "abs|absolute",
  h2o: "water|wc",
  deg: "degrees?|degs",
  rad: "radians?",
  c: "celsius|centigrade",
  f: "fahrenheit",
  k: "kelvins?",
  cst: "centistokes?",
  st: "stokes?",
  cp: "centipoises?|cps",
  p: "poises?",
  w: "watts?",
  kw: "kilowatts?",
  "%": "percent",
  "": "us|of|head",
}).map(([spelling, pattern]) => [new RegExp(`(^|[^a-z])(?:${pattern})(?![a-z])`, "g"), `$1${spelling}`]);

/** Whole units, as they stand once the words are replaced and the punctuation is gone. */
const ALIASES = new Map(
  Object.entries({
    "m3/h": "m3h cmh m3ph",
    "l/s": "lps",
    "nm3/h": "nm3h ncmh m3n/h m3/hn mn3/h normalm3/h m3/hnormal",
    "sm3/h": "sm3h scmh m3s/h stdm3/h standardm3/h m3/hstd",
    "sm3/d": "scmd",
    "msm3/d": "mmscmd mmsm3/d",
    "nl/min": "nlpm slpm slm ln/min",
    "ncm3/min": "sccm nml/min",
    scfm: "scf/min sft3/min",
    scfh: "scf/h sft3/h",
    scfd: "scf/d sft3/d",
    mscfd: "mscf/d",
    mscfh: "mscf/h",
    mmscfd: "mmscf/d",
    "kmol/h": "kgmol/h kgmole/h",
    "l/min": "lpm",
    "l/h": "lph",
    gpm: "usgpm",
    "gal/min": "usgal/min",
    "gal/h": "gph usgph",
    "gal/d": "gpd",
    "ukgal/min": "igpm ukgpm gpmuk galuk/min gal/minuk",
    "kbbl/d": "kbpd kbd kb/d",
    "klb/h": "kpph",
    "lb/h": "pph",
    "ft3/s": "cfs",
    "ft3/min": "cfm",
    "bbl/d": "bpd",
    "bbl/h": "bph",
    "t/h": "tph",
    "ft/s": "fps",
    pa: "n/m2",
    psi: "lbf/in2 lb/in2",
    psf: "lbf/ft2 lb/ft2",
    mh2o: "mwc mws mce",
    mmh2o: "mmwc",
    inh2o: "inwc iwc",
    pas: "ns/m2 kg/ms kg/m/s",
    "lb/fts": "lb/ft/s",
    "lb/ft3": "pcf",
    "lb/gal": "ppg",
    degc: "c oc",
    degf: "f",
    degr: "r",
    k: "degk",
    deg: "o",
    kv: "kvs",
    d: "xd dia diameters",
    "g/kg": "ppt psu ‰",
    "%": "wt% %wt %w/w",
  }).flatMap(([spelling, others]) => others.split(" ").map((other) => [other, spelling] as const)),
);

/** The one spelling that all the ways to write a unit share: "m³/h", "M^3 per hour" and "m3·h-1" give "m3/h". */
export function canonicalSpelling(text: string): string {
  let spelling = text
    .replace(/["”“″]|''|[′’]{2}/g, " in ")
    .replace(/['’′]/g, " ft ")
    .replace(/[°º˚]/g, " deg ")
    .replace(/(?:√|sqrt) ?\(? ?(\w+) ?\)?/i, "$1^0.5")
    .replace(/\^? ?\(?(?:½|1\/2|0,5)\)?$|\^\(?\.5\)?/, "^0.5")
    .replace(/\/ ?\((min|s|h)[ ·⋅*.]+(?=\w+\^0\.5)/i, "/$1/")
    .replace(/^lpm(?= ?\/)/i, "l/min")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/°/g, " deg ")
    .replace(/μ/g, "u")
    .replace(/[−–]/g, "-")
    .replace(/[⁄∕]/g, "/")
    .replace(/[•∙×]/g, "·")
    .replace(/water gau?ge/g, "wg");
  for (const [pattern, word] of WORDS) spelling = spelling.replace(pattern, word);
  spelling = spelling
    .replace(/\b(?:cubic|cu)[ .]*([a-z]+)/g, "$13")
    .replace(/\b(?:square|sq)[ .]*([a-z]+)/g, "$12")
    .replace(/[ .·⋅*]([a-z]+)\^?-(?:1|([23]))/g, "/$1$2")
    .replace(/[\s.·⋅*^()[\]_-]/g, "");
  return ALIASES.get(spelling) ?? spelling;
}
