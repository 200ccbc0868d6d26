import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import typescript from "typescript-eslint";

/** Imports point down this list only. */
const LAYERS = [
  ...["cli", "taskpane", "excel", "functions", "workbook", "sheets", "epanet", "jobs", "formula", "cells"],
  ...["equations", "units", "hydraulics", "numerics"],
];

const HELPERS = { name: "@microsoft/office-js-helpers", message: "Only excel/host-details.ts may load the helpers." };

function layerRules(layer, index) {
  const above = [...LAYERS.slice(0, index), "tools", "test"];
  // The slash is spelled as a code, which would otherwise end a pattern inside a selector.
  const regex = String.raw`^(\.\.\x2F)+(${above.join("|")})(\x2F|$)`;
  const message = `${layer} may import only from the layers below it.`;
  const patterns = [{ regex, message }];
  const owned = { Excel: ["excel"], CustomFunctions: ["functions"], Office: ["excel", "taskpane", "functions"] };
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns, paths: [HELPERS] }],
      "no-restricted-syntax": [
        "error",
        { selector: `ImportExpression > Literal[value=/${regex}/]`, message },
        { selector: `ImportExpression > TemplateLiteral > TemplateElement[value.raw=/${regex}/]`, message },
      ],
      "no-restricted-globals": ["error", ...Object.keys(owned).filter((name) => !owned[name].includes(layer))],
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "src/generated", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: "error" } },
  {
    files: ["src/**", "tools/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...LAYERS.map(layerRules),
  {
    files: ["src/excel/**", "src/functions/**", "src/taskpane/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  { files: ["src/excel/host-details.ts"], rules: { "no-restricted-imports": "off" } },
  // Microsoft's metadata generator takes `any[][]` and rejects aliases of it.
  { files: ["src/functions/wrappers.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["*.js"],
    languageOptions: { sourceType: "commonjs", globals: { __dirname: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
