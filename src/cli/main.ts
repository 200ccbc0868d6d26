#!/usr/bin/env node
import { isExpected } from "./failure";
import { program } from "./program";

program.parseAsync().catch((error: unknown) => {
  console.error(isExpected(error) ? error.message : error);
  process.exitCode = 1;
});
