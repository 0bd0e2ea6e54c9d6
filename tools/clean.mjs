/** `tsc` leaves the output of a source file that has been moved, which would then be packed. */
import { rmSync } from "node:fs";

for (const folder of ["dist/src", "dist/scripts", "dist/unbundled"]) rmSync(folder, { recursive: true, force: true });
