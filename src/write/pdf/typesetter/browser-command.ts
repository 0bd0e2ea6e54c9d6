/** How to start the browser that typesets. */
export interface Browser {
  executable: string;
  /** What it needs in its environment, beyond ours. */
  env: Record<string, string>;
}
/** What `process` says of the computer. */
export interface Machine {
  platform: string;
  arch: string;
  env: Record<string, string | undefined>;
}
