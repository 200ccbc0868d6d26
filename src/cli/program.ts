import { Command, InvalidArgumentError } from "commander";
import release from "../generated/release.json";
import { TITLE_FIELDS } from "../sheets/layout/context";
import { UNIT_SYSTEMS, type UnitSystem } from "../units/kinds";
import { checkCommand } from "./check";
import { evalCommand } from "./eval";
import { networkCommand } from "./network";
import { serveCommand } from "./serve";
import { shareCommand } from "./share";
import { sheetCommand } from "./sheet";
import { siteCommand } from "./site";

function unitSystem(text: string): UnitSystem {
  const system = UNIT_SYSTEMS.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
  if (!system) throw new InvalidArgumentError(`It must be one of ${UNIT_SYSTEMS.join(", ")}.`);
  return system;
}

export const program = new Command("hc")
  .description("Hydraulic calculations: the HC add-in's functions, sheets and site")
  .version(release.version);

program
  .command("eval")
  .description("work out a formula, as a cell would")
  .argument("<formula>", `such as '=HC.PIPE("18 m3/h", "DN65 sch 40", 25, "steel", 998, "1 cP")'`)
  .option("--json", "print JSON, with all digits")
  .action(evalCommand);

const sheet = program
  .command("sheet")
  .description("write the portable calc sheet of a formula, which needs no add-in")
  .argument("<formula>", "a call of an HC component, line or solver")
  .requiredOption("--out <file>", "the .xlsx file to write")
  .option("--units <system>", `for calculated values: ${UNIT_SYSTEMS.join(", ")}`, unitSystem, "metric")
  .option("--force", "replace the file if it exists")
  .action(sheetCommand);
for (const [name, label] of Object.entries(TITLE_FIELDS))
  sheet.option(`--${name} <text>`, `"${label}" in the title block`);

program
  .command("network")
  .description("solve an EPANET network at time zero")
  .argument("<file>", "an EPANET input file, .inp")
  .option("--json", "print each node's H and absolute p, and each link's Q, as JSON in SI units")
  .option("--out <file>", "also write an .xlsx file with HC's tables and formulas")
  .option("--units <system>", `for results, in place of the file's: ${UNIT_SYSTEMS.join(", ")}`, unitSystem)
  .option("--force", "replace that file if it exists")
  .action(networkCommand);

program
  .command("check")
  .description("check every HC formula in saved workbooks, and fail on an error or a value that differs")
  .argument("<files...>", ".xlsx or .xlsm files")
  .option("--json", "print each formula of each file as JSON")
  .action(checkCommand);

program
  .command("share")
  .description("write a copy of a workbook that needs no add-in")
  .argument("<file>", "an .xlsx or .xlsm file, which is not changed")
  .requiredOption("--out <file>", "the copy to write")
  .option("--force", "replace that file if it exists")
  .action(shareCommand);

program
  .command("site")
  .description("write the add-in's static site and its manifest, for an address of yours")
  .requiredOption("--url <address>", "where it will be hosted, such as https://tools.example.com/hc")
  .requiredOption("--out <folder>", "the folder to write")
  .option("--force", "write into a folder that is not empty")
  .action(siteCommand);

program
  .command("serve")
  .description("serve a site with the CORS and cache headers that Excel needs")
  .argument("[folder]", "written by hc site; by default the site for https://localhost:3000")
  .option("--host <host>", "the address to listen on", "127.0.0.1")
  .option("--port <port>", "the port to listen on", "3000")
  .option("--cert <file>", "a PEM certificate, for HTTPS")
  .option("--key <file>", "its private key")
  .action(serveCommand);
