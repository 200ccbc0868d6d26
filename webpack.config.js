const fs = require("node:fs");
const path = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");

const WRAPPERS = path.join(__dirname, "src/functions/wrappers");
const wrappers = fs.readdirSync(WRAPPERS).map((name) => path.join(WRAPPERS, name));

/** The models repeat these names, which compress far better as they are than under a new letter in each model. */
const SYMBOLS =
  "Q d d0 d1 d2 rho nu beta beta2 areaRatio A A0 A1 A2 V V0 V1 V2 Re Re0 Re1 Re2 rRel eRel LRel lambda Ac Vc K K0 Kfriction dP dPstatic";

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
    optimization: {
      minimizeOptions: { javascript: { compress: { passes: 3 }, mangle: { reserved: SYMBOLS.split(" ") } } },
    },
    plugins: [new CustomFunctionsMetadataPlugin({ input: wrappers, output: "functions.json" })],
  },
  {
    ...common,
    entry: { browser: "./src/taskpane/browser-entry.tsx", taskpane: "./src/taskpane/excel-entry.tsx" },
    output: { ...output, chunkFilename: "parts/[contenthash].js" },
  },
];
