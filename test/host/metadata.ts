import { readFileSync } from "node:fs";
import path from "node:path";

export interface Parameter {
  name: string;
  type?: string;
  dimensionality?: "scalar" | "matrix";
  optional?: boolean;
  repeating?: boolean;
}

export interface DeclaredFunction {
  id: string;
  name: string;
  parameters: Parameter[];
}

/** The parts of functions.json that decide how Excel calls a function. */
export interface Metadata {
  allowErrorForDataTypeAny?: boolean;
  allowCustomDataForDataTypeAny?: boolean;
  functions: DeclaredFunction[];
}

export function readMetadata(site: string): Metadata {
  return JSON.parse(readFileSync(path.join(site, "functions.json"), "utf8")) as Metadata;
}
