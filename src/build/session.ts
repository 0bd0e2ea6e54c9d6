import { tmpdir } from "node:os";
import type { Session } from "../model/context.ts";
import { makeScratch, removeScratch } from "./scratch.ts";

export function createSession(): Session & { end(): void } {
  const steps: (() => void)[] = [];
  return {
    onEnd: (step) => void steps.push(step),
    scratch() {
      const folder = makeScratch(tmpdir());
      steps.push(() => removeScratch(folder));
      return folder;
    },
    end() {
      for (const step of steps.splice(0).reverse()) step();
    },
  };
}
