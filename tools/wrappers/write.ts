import fs from "node:fs";
import { WRAPPERS_FILE, wrappersSource } from "./source";

fs.writeFileSync(WRAPPERS_FILE, wrappersSource());
