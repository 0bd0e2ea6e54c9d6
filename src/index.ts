/** The public API. docs/api.md describes it. */
export { type BuildResult, build } from "./build/index.ts";
export type { BuildOptions, ProductName } from "./build/options.ts";
export { eleventyPlugin, type PluginOptions } from "./build/plugin.ts";
export type { Context, Pass as Transform } from "./model/context.ts";
export { type Course, type Lesson, mapBodies, mapNodes } from "./model/course.ts";
export { plainText } from "./model/nodes.ts";
export { formatMessage, type Message } from "./model/report.ts";
export type { Settings } from "./model/settings.ts";
export type { Node, NodeOf } from "./model/tree.ts";
export { walk } from "./model/walk.ts";
