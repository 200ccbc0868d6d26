import fc from "fast-check";
import { KINDS } from "../../src/hydraulics/model/kinds";
import { DIMENSIONS } from "../../src/units/dimensions";
import { dimensionOf, findUnit } from "../../src/units/kinds";
import { parseQuantity } from "../../src/units/parse-quantity";
import { fromSI, toSI } from "../../src/units/unit";
import { near } from "../support/near";
import { between, holds } from "../support/property";

function si(text, kind) {
  const { value, unit } = parseQuantity(text, kind);
  return unit ? toSI(value, unit, 800) : value;
}

// The factors are those of NIST SP 811, appendix B, to its seven digits. The liquid has 800 kg/m³.
test.each([
  [
    "diameter",
    0.035,
    [
      "35 mm",
      "35mm",
      " 35\u00a0MM ",
      "3,5 cm",
      "0,035",
      ".035 m",
      "35 millimetres",
      "３５ ｍｍ",
      "3.5e1 mm",
      "35. mm",
      "+35 mm.",
      "35000 µm",
      "35 000 microns",
      "3.5×10⁻² m",
      "3,5 x 10^-2",
    ],
  ],
  ["diameter", 0.0381, ["1 1/2 in", '1-1/2"', "1½″", "1 ½ inches", "1.5''", "1/8 ft"]],
  [
    "diameter",
    0.05248,
    [
      "DN50 sch 40",
      "dn 50 Sch. 40",
      "2 in sch 40",
      '2" SCH40',
      "NPS 2 STD",
      "2 inch schedule 40S",
      "DN50, sch 40",
      "2 sch 40",
      "50 mm sch 40",
      "DN50 S40",
    ],
  ],
  ["diameter", 0.04922, ["NPS 2 XS", "2in XS", "DN50 sch XS", "DN50 80S"]],
  ["length", 1234.5, ["1,234.5 m", "1.234,5 m", "1 234,5 m", "1\u202f234.5 m", "1'234.5 m", "1234,5", "1,2345 km"]],
  ["length", 1234567, ["1,234,567", "1.234.567 m"]],
  ["length", -3.048, ["-10 ft", "−10 feet", "–10'", "- 10 FT"]],
  ["roughness", 4.5e-5, ["steel", " Carbon  Steel", "0.045 mm"]],
  ["roughness", 1.5e-4, ["galvanised", "Galvanized iron"]],
  ["roughness", 2.6e-4, ["cast iron", "cast-iron"]],
  ["roughness", 1.5e-6, ["PVC", "copper", "drawn tubing", "plastic"]],
  [
    "flow",
    0.005,
    [
      "18 m3/h",
      "18 m³/h",
      "18 M^3/hr",
      "18 m3 / hour",
      "18 m³·h⁻¹",
      "18 m3 h-1",
      "18 cubic metres per hour",
      "18 cmh",
      "5 l/s",
      "5 LPS",
      "300 L/min",
      "300 lpm",
      "4 kg/s",
      "14.4 t/h",
      "432 m3/day",
    ],
  ],
  ["flow", 6.30902e-5, ["1 gpm", "1 GPM", "1 US gal/min", "1 USgpm", "60 gallons per hour"]],
  ["flow", 7.576817e-5, ["1 igpm", "1 imp gal/min", "1 UK gpm"]],
  ["flow", 0.1589873 / 86400, ["1 bbl/d", "1 bpd"]],
  ["flow", 2.831685e-2, ["1 cfs", "60 cfm", "1 cu ft/s"]],
  ["flow", 1.259979e-4 / 800, ["1 lb/h", "1 lbs/hr"]],
  [
    "pressure",
    351325,
    [
      "2.5 barg",
      "2.5 bar(g)",
      "2,5 bar g",
      "2.5 bar gauge",
      "250 kPag",
      "3.51325 bara",
      "3.51325 bar abs",
      "0.351325 mpa",
    ],
  ],
  ["pressure", 101325, ["0 psig", "1 atm", "760 torr", "1013.25 hPa"]],
  ["pressureDifference", 6894.757, ["1 psi", "1 PSID", "1 lbf/in²", "144 psf"]],
  [
    "pressureDifference",
    9806.65,
    ["1 mH2O", "1 m H₂O", "1000 mmWC", "1 m of water", "0.1 kgf/cm2", "1.25 m", "1.25 m head"],
  ],
  ["pressureDifference", 249.0889, ["1 inH2O", '1" H2O', "1 in. w.c."]],
  ["pressureDifference", 3386.389, ["1 inHg", "25.4 mm Hg"]],
  ["density", 814.185, ["0.815 SG", "SG 0.815", "0,815 s.g.", "0.814185 g/cc", "814.185 kg m-3"]],
  ["density", 16.01846, ["1 lb/ft³", "1 pcf"]],
  [
    "viscosity",
    1e-6,
    [
      "1 cSt",
      "1 CST",
      "1 mm²/s",
      "0.01 St",
      "0.8 cP",
      "0.8 mPa·s",
      "0.8 mPa.s",
      "0.8 mPas",
      "0.0008 Pa s",
      "8e-4 kg/(m s)",
      "8E-4 N·s/m²",
    ],
  ],
  ["dynamicViscosity", 1.488164, ["1 lb/(ft·s)"]],
  [
    "temperature",
    20,
    ["20 °C", "20C", "20 ºC", "20 ℃", "20 deg C", "68 °F", "68 degrees Fahrenheit", "293.15 K", "527.67 °R"],
  ],
  ["angle", 90, ["90°", "90 deg", "90 degrees", "1.5707963 rad"]],
  ["valveCoefficient", 100, ["100 Kv", "115.6099 Cv", "Cv = 115.6099", "100 m3/h"]],
  ["length", 3.2004, ["10' 6\"", "10'-6\"", "10 ft 6 in", "10′6″"]],
  ["diameter", 0.0508, ["2-in", "Ø50.8 mm", "⌀ 2.0 in", "2-inch"]],
  ["flow", 0.1589873 / 86.4, ["1 kbbl/d", "1 kbpd"]],
  ["flow", 0.1259979 / 800, ["1 klb/h", "0.4535924 MT/h"]],
  ["flow", 7.576817e-5, ["1 gpm (UK)", "1 gpm (imp)"]],
  ["pressure", 101325, ["atm", "76 cm Hg"]],
  ["pressureDifference", 249.0889, ["1 in wg", "25.4 mmWG", "1 in. w.g.", "1 inch water gauge"]],
  ["density", 515.3788, ["1 slugs/ft3"]],
  // By the definition, 10 °API is water at 60 °F.
  ["density", 999.016, ["10 API", "10 °API", "API 10", "10 deg API"]],
  ["viscosity", 1e-6, ["0.8 mPa • s"]],
  ["power", 745.6999, ["1 hp"]],
  ["salinity", 35, ["35 g/kg", "35 ‰", "3.5 %", "35000 ppm"]],
  ["fraction", 0.3, ["30 %", "30 wt%", "0,3"]],
])("as a %s, %d is written %j", (kind, expected, texts) => {
  expect(texts.map((text) => [text, si(text, kind)])).toEqual(texts.map((text) => [text, near(expected, 4e-7)]));
});

test("100 Saybolt seconds are ASTM D2161's 20.5 cSt", () => {
  expect(["100 SSU", "100 SUS"].map((text) => si(text, "viscosity"))).toEqual(Array(2).fill(near(20.515e-6, 3e-5)));
});

test("conversions leave no binary noise", () => {
  expect([
    si("70.3 mm", "diameter"),
    si("2 in", "diameter"),
    si("32 °F", "temperature"),
    si("273.15 K", "temperature"),
  ]).toEqual([0.0703, 0.0508, 0, 0]);
});

test.each([
  ["1,234 mm", "diameter", /ambiguous: write 1.234 or 1234/],
  ["998,206", "density", /ambiguous/],
  ["11/2 in", "diameter", /unclear/],
  ["1,23,456", "length", /not a number/],
  ["2.5.1 mm", "length", /not a number/],
  ["35 40 mm", "diameter", /not a unit/],
  ["30-40 mm", "diameter", /not a unit/],
  ["5 ft 13 in", "length", /not a unit/],
  ["200 mmWG", "pressure", /may or may not count from the atmosphere/],
  ["20 SSU", "viscosity", /from 32 seconds/],
  ["10³ m", "length", /not a unit/],
  ["35 bar", "diameter", /not a unit of length/],
  ["2 barg", "pressureDifference", /gauge/],
  ["2 psid", "pressure", /not a unit/],
  ["3 m", "pressure", /not a unit/],
  ["5 ML/d", "flow", /not a unit/],
  ["5 ton/h", "flow", /not a unit/],
  ["30 vol%", "fraction", /not a unit/],
  ["0.5 mm", "number", /plain number/],
  ["1e999", "length", /too large/],
  ["tbd", "diameter", /must be a number/],
  ["DN50", "diameter", /needs its schedule/],
  ["50 sch 40", "diameter", /"DN50" or "NPS 50"/],
  ["DN55 sch 40", "diameter", /no size DN 55/],
  ["DN50 sch 60", "diameter", /no schedule 60: it has/],
  ["wood", "roughness", /such as wood stave/],
])("%s is refused as a %s", (text, kind, message) => {
  expect(() => parseQuantity(text, kind)).toThrow(message);
});

describe.each(Object.keys(KINDS))("every unit of a %s", (kind) => {
  const units = DIMENSIONS[dimensionOf(kind)];

  test("is found by its label, in any letter case", () => {
    for (const spell of [String, (label) => label.toUpperCase(), (label) => label.toLowerCase()]) {
      expect(units.map(({ label }) => findUnit(kind, spell(label)))).toEqual(units);
    }
  });

  test("round-trips through text", () =>
    holds(
      fc.property(between(10, 1e6), (value) => {
        for (const unit of units)
          expect(si(`${fromSI(value, unit, 800)} ${unit.label}`, kind)).toEqual(near(value, 1e-10));
      }),
      10,
    ));
});
