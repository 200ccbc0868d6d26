import { isExpected } from "../../src/cli/failure";
import { start } from "./start";

start({ https: 3000, http: 3001 }).catch((error: unknown) => {
  console.error(isExpected(error) ? error.message : error);
  process.exit(1);
});
