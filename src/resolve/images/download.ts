import { limits, megabytes } from "../../model/limits.ts";
import { reasonOf } from "../../text/image-types.ts";

export type Download = { bytes: Uint8Array; fault?: undefined } | { fault: string };

/** The time limit covers the whole transfer, and the size limit counts what arrives, whatever the server claims. */
export async function download(
  url: string,
  most = { seconds: limits.fetchSeconds, bytes: limits.imageBytes },
): Promise<Download> {
  const signal = AbortSignal.timeout(most.seconds * 1000);
  try {
    // Some hosts, Wikimedia among them, refuse a client that does not name itself.
    const response = await fetch(url, {
      signal,
      headers: { accept: "image/*,*/*;q=0.5", "user-agent": "lessonpress" },
    });
    const reader = response.body?.getReader();
    if (!response.ok || !reader) {
      await reader?.cancel();
      return { fault: `the server answered ${response.status} ${response.statusText}`.trim() };
    }
    const chunks: Uint8Array[] = [];
    let length = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      chunks.push(chunk.value);
      length += chunk.value.length;
      if (length > most.bytes) {
        await reader.cancel();
        return { fault: `it is larger than ${megabytes(most.bytes)}` };
      }
    }
    return { bytes: Buffer.concat(chunks) };
  } catch (fault) {
    if (signal.aborted) return { fault: `it took more than ${most.seconds} seconds` };
    return { fault: reasonOf(fault instanceof Error && fault.cause ? fault.cause : fault) || "there is no connection" };
  }
}
