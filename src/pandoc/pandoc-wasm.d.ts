declare module "pandoc-wasm" {
  export function convert(
    options: Record<string, unknown>,
    input: string | null,
    files: Record<string, Blob | string>,
  ): Promise<{
    stdout: string;
    stderr: string;
    warnings: { type: string; verbosity: string; pretty: string; contents?: string }[];
    files: Record<string, Blob | string>;
    mediaFiles: Record<string, Blob>;
  }>;
}
