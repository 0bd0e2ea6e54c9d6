/** How to start the browser that typesets. */
export interface Browser {
  executable: string;
  /** What it needs in its environment, beyond ours. */
  env: Record<string, string>;
}
