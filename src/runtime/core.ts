// The part of the runtime that every app gets. The build joins these files into one.
export * from "./core/settings.js";
export * from "./core/detect.js";
export * from "./core/locales.js";
export * from "./core/options.js";
export * from "./core/pen.js";
export * from "./core/values.js";
export * from "./core/styles.js";
export * from "./core/compose.js";
export * from "./core/packed.js";
export * from "./core/loading.js";
export * from "./core/tasks.js";
export * from "./core/drawing.js";
