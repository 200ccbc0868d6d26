// Adds what is new to the record of the contract, and refuses to drop or change anything in it.
import fs from "node:fs";
import { breaches, currentContract } from "./contract";
import { RECORD } from "./file";

const now = currentContract();
const broken = breaches(JSON.parse(fs.readFileSync(RECORD, "utf8")), now);
if (broken.length)
  throw new Error(
    `These are released, and may only be added to: ${broken.join("; ")}. If they are not yet released, restore ${RECORD} from git first.`,
  );
const oneListALine = JSON.stringify(now, null, 2).replace(/\[\n[^]*?\n {4}\]/g, (list) =>
  JSON.stringify(JSON.parse(list)),
);
fs.writeFileSync(RECORD, `${oneListALine}\n`);
