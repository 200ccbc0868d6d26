const fs = require("node:fs");
const path = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");

const WRAPPERS = path.join(__dirname, "src/functions/wrappers");
const wrappers = fs.readdirSync(WRAPPERS).map((name) => path.join(WRAPPERS, name));

/** The models repeat these names, which compress far better as they are than under a new letter in each model. */
const SYMBOLS =
  "Q d d0 d1 d2 rho nu beta beta2 areaRatio A A0 A1 A2 V V0 V1 V2 Re Re0 Re1 Re2 rRel eRel LRel lambda Ac Vc K K0 Kfriction dP dPstatic";

/** Properties that are never looked up by a text, so they can be shortened. A test compares bundle and source. */
const INTERNAL = `
  arguments argumentsRead assumed assumedUnits bare body boreGuarded calculator cell changing checkCost column
  columns compute cost densityPower densityPowers derive diameters domain ends errorIn example exponent factor
  failedCell failure fault filled flatUntil forward freezingPoint grid guard guess high highest inherited inputs
  label largest likely limit limits logViscosity low lowest main method model moveTo narrowest needs notes numbers
  offset optional options outputs parameter parameters passedOn passedOver place plus pressureChange properties
  ranges readClosely reader reason refusals relation repeats rerun rest roots scale seen selector settle share
  source stages standalone standaloneCell subject system targets Tbase tests times title unit unitAlone unknown
  unused validity varies vessel warnings xbase zeroMatters zeroMeans`;

const mangle = {
  reserved: SYMBOLS.split(" "),
  properties: { builtins: true, regex: new RegExp(`^(${INTERNAL.trim().replace(/\s+/g, "|")})$`) },
};

const common = {
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } }] },
  // A test holds the sizes.
  performance: false,
  stats: "errors-warnings",
};
const output = { path: path.join(__dirname, "dist/site") };

module.exports = [
  {
    ...common,
    entry: { functions: "./src/functions/index.ts" },
    output,
    optimization: { minimizeOptions: { javascript: { compress: { passes: 3 }, mangle } } },
    plugins: [new CustomFunctionsMetadataPlugin({ input: wrappers, output: "functions.json" })],
  },
  {
    ...common,
    entry: { browser: "./src/taskpane/browser-entry.tsx", taskpane: "./src/taskpane/excel-entry.tsx" },
    output: { ...output, chunkFilename: "parts/[contenthash].js" },
  },
];
