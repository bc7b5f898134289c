// cticfc/plugin: compiles before each build of a bundler, and on each save.
import { rollup } from "./rollup.js";

export type { PluginOptions } from "./home.js";
export { esbuild, type EsbuildPlugin } from "./esbuild.js";
export { rollup as cticfc, type RollupPlugin } from "./rollup.js";
export default rollup;
