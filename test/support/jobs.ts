import { readTypedFormula } from "../../src/formula/read";
import { readJob } from "../../src/jobs/read-job";

export const jobOf = (text) => readJob({ formula: readTypedFormula(text) }).job;

export const WATER = 'HC.WATER(20), HC.WATER(20, "nu")';

export const TWO_SIZES = `{"component","tag","d [mm]","d0 [mm]","d2 [mm]","L [m]","roughness","K","n","dz [m]";
  "ENTRANCE_SHARP","",77.9,"","","","","","",""; "PIPE","P-101","","","",3,"steel","","",-3;
  "ORIFICE_SHARP","RO-1","",40,"","","","","",""; "CONTRACTION_SHARP","","","",52.5,"","","","","";
  "FITTING","gate","","","","","",0.15,2,""}`;

/** Jobs that are more than a component with its inputs. */
export const SPECIAL_FORMULAS = [
  `=HC.ORIFICE_ISO_BORE("18 m3/h", "0.5 bar", "loss", "DN65 sch 40", ${WATER}, , "corner", "2 barg", HC.WATER(20, "pv"))`,
  '=HC.ORIFICE_ISO_FLOW("5 ft", "tap", "1 1/2 in", "3 in", "0.85 SG", "2 cP")',
  `=HC.SOLVE("PIPE", "V", "2 m/s", "80 gpm", "?", "100 ft", "steel", HC.GLYCOL("MPG", "40 %", "23 °F"), HC.GLYCOL("MPG", "40 %", "23 °F", "nu"))`,
  '=HC.SOLVE("PIPE", "dP", "0.2 bar", "4 kg/s", "50 mm", 20, 0, "?", "20 cP")',
  '=HC.SOLVE("EXPANSION_SHARP", "dPstatic", "-1000 Pa", 0.005, 0.05, "?", 998, 1E-6)',
  '=HC.PIPE("500 m3/s", "6 m", "2 km", "3 mm", "70 kg/m3", "1000 cSt")',
  `=HC.LINE("18 m3/h", ${TWO_SIZES}, ${WATER}, , "1 barg", HC.WATER(20, "pv"))`,
  `=HC.LINE_FLOW("2 m", "static", ${TWO_SIZES}, HC.SEAWATER(0.5 & " g/kg", 10), HC.SEAWATER(0.5 & " g/kg", 10, "nu"))`,
];

/** A line's job with other rows. */
export const withRows = (job, rows) => ({ ...job, tables: { table: rows } });
