import { runInThisContext } from "node:vm";

// Univer's CommonJS build requires an ES module, which Node does from 20.19 on but jest's own loader does not.
const realProcess = runInThisContext("process") as NodeJS.Process;
const nodeRequire = realProcess.getBuiltinModule("node:module").createRequire(__filename);

export const core = nodeRequire("@univerjs/core") as typeof import("@univerjs/core");
export const formula = nodeRequire("@univerjs/engine-formula") as typeof import("@univerjs/engine-formula");
