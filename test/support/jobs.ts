import { readTypedFormula } from "../../src/formula/read";
import { readJob } from "../../src/jobs/read-job";

export const jobOf = (text) => readJob({ formula: readTypedFormula(text) }).job;

export const WATER = 'HC.WATER(20), HC.WATER(20, "nu")';

export const TWO_SIZES = `{"component","tag","d [mm]","d0 [mm]","d2 [mm]","L [m]","roughness","K","n","dz [m]";
  "ENTRANCE_SHARP","",77.9,"","","","","","",""; "PIPE","P-101","","","",3,"steel","","",-3;
  "ORIFICE_SHARP","RO-1","",40,"","","","","",""; "CONTRACTION_SHARP","","","",52.5,"","","","","";
  "FITTING","gate","","","","","",0.15,2,""}`;

/** A row of each sort that is known by its name. */
export const lineList = (d0) => `{"Item","d","L [m]","C","Le","dP","d0 [mm]","K","d2 [mm]","n";
  "pipe","DN80 medium",20,120,0,0,0,0,0,0; "tee",0,0,0,"30D",0,0,0,0,1; "elbow",0,0,0,0,0,0,0,0,3; "check valve",0,0,0,0,0,0,0,0,1;
  "coil",0,0,0,0,"3 m",0,0,0,1; "orifice",0,0,0,0,0,${d0},0,0,1; "reducer",0,0,0,0,0,0,0,60,1; "swage",0,0,0,0,0,0,0.2,50,1}`;

const PUMPED =
  '{"component","d [mm]","L [m]","roughness","dz [m]","dP";"entrance",150,0,0,-2,0;"strainer",0,0,0,0,"1 m";"PUMP",0,0,0,0.3,0;"pipe",100,150,"steel",33,0;"exit",0,0,0,0,0}';
const HUMPED = '{"Q [m3/h]","H [m]","efficiency";0,30,0;20,34,0.5;40,33,0.7;80,20,0.6}';

const PUMP_FORMULAS = [
  `=HC.PUMP("50 m3/h", {"Q [m3/h]","H [m]";0,42;40,40;80,30}, "0.9 SG", , "90 %")`,
  `=HC.PUMP("200 gpm", {"Q [gpm]","H [ft]","NPSHr [ft]";100,90,0;300,60,12}, HC.WATER(20))`,
  `=HC.PUMP_DUTY("60 m3/h", ${PUMPED}, "atm", "1 barg", ${WATER}, , HC.WATER(20, "pv"), 0.7)`,
  `=HC.PUMP_DUTY("60 m3/h", {"component","d [mm]","K";"PUMP",0,0;"valve",80,3}, "atm", "1 barg", 900, "9 cSt")`,
  `=HC.PUMP_DUTY("60 m3/h", {"component","d [mm]","d2 [mm]";"PUMP",100,80}, "2 barg", "1 barg", ${WATER})`,
  `=HC.PUMP_FLOW(${HUMPED}, ${PUMPED}, "atm", "atm", ${WATER}, , 2339, 1.02, 2)`,
  `=HC.PUMP_FLOW(${HUMPED}, ${PUMPED}, "atm", "2 barg", ${WATER}, , 2339)`,
];

/** Jobs that are more than a component with its inputs. */
export const SPECIAL_FORMULAS = [
  `=HC.ORIFICE_ISO_BORE("18 m3/h", "0.5 bar", "loss", "DN65 sch 40", ${WATER}, , "corner", "2 barg", HC.WATER(20, "pv"))`,
  '=HC.ORIFICE_ISO_FLOW("5 ft", "tap", "1 1/2 in", "3 in", "0.85 SG", "2 cP")',
  `=HC.SOLVE("PIPE", "V", "2 m/s", "80 gpm", "?", "100 ft", "steel", HC.GLYCOL("MPG", "40 %", "23 °F"), HC.GLYCOL("MPG", "40 %", "23 °F", "nu"))`,
  '=HC.SOLVE("PIPE", "dP", "0.2 bar", "4 kg/s", "50 mm", 20, 0, "?", "20 cP")',
  '=HC.SOLVE("EXPANSION_SHARP", "dPstatic", "-1000 Pa", 0.005, 0.05, "?", 998, 1E-6)',
  '=HC.PIPE("500 m3/s", "6 m", "2 km", "3 mm", "70 kg/m3", "1000 cSt")',
  `=HC.LINE("18 m3/h", ${TWO_SIZES}, ${WATER}, , "1 barg", HC.WATER(20, "pv"))`,
  `=HC.LINE("18 m3/h", ${lineList(30)}, HC.GLYCOL("MEG", "30 vol%", 20), HC.GLYCOL("MEG", "30 vol%", 20, "nu"), , "3 barg", 2000)`,
  `=HC.SOLVE("LINE", "dP", "1.5 bar", "18 m3/h", ${lineList('"?"')}, HC.OIL(870, "6 cSt", "2 cSt", 20, , "0 °C"), HC.OIL(870, "6 cSt", "2 cSt", 20, "nu", "0 °C"))`,
  `=HC.SOLVE("LINE", "dH", "3 m", "18 m3/h", {"component","d","L","roughness","r","angle";"pipe","?",30,"CS",0,0;"bend",0,0,"CS","3D",60;"gate",0,0,0,0,0}, ${WATER})`,
  `=HC.SOLVE("LINE", "p2", "1 barg", "18 m3/h", ${lineList(30)}, ${WATER}, "?", 2339)`,
  `=HC.FITTING_NAMED("18 m3/h", "DN50 medium", "elbow", HC.BRINE("CaCl2", 0.2, 0), HC.BRINE("CaCl2", 0.2, 0, "nu"))`,
  `=HC.METER_BORE("70 m3/h", "250 mbar", "tap", "DN100 sch 40", "venturi machined", ${WATER})`,
  `=HC.ORIFICE_STAGES("12 m3/h", "DN50 sch 40", "25 barg", "1 barg", ${WATER}, 2339, , "damage", 1.05)`,
  `=HC.ORIFICE_STAGES("12 m3/h", "DN50 sch 40", "25 barg", "1 barg", ${WATER}, 2339, , 2)`,
  `=HC.LINE_FLOW("2 m", "static", ${TWO_SIZES}, HC.SEAWATER(0.5 & " g/kg", 10), HC.SEAWATER(0.5 & " g/kg", 10, "nu"))`,
  ...PUMP_FORMULAS,
];

/** A line's job with other rows. */
export const withRows = (job, rows) => ({ ...job, tables: { table: rows } });
