const path = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");

const WRAPPERS = path.join(__dirname, "src/functions/wrappers.ts");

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
    entry: { functions: WRAPPERS },
    output,

    plugins: [new CustomFunctionsMetadataPlugin({ input: WRAPPERS, output: "functions.json" })],
  },
  {
    ...common,
    entry: { browser: "./src/taskpane/browser-entry.tsx", taskpane: "./src/taskpane/excel-entry.tsx" },
    // The pane works out few cases at a time, so it does without the faster copy of each model.
    resolve: {
      ...common.resolve,
      alias: { [path.join(__dirname, "src/generated/tuned")]: path.join(__dirname, "src/generated/untuned") },
    },
    output: { ...output, chunkFilename: "parts/[contenthash].js" },
  },
];
