// Drop-downs that say what was detected in a text, and let the user overrule it.
import type { TemplateResult } from "lit";
import { ENCODINGS } from "../runtime/encodings.js";
import { core } from "../runtime/modules/core.js";
import { dropDown } from "./controls.js";

const overruling =
  (what: string, options: () => [string, string][]) =>
  (label: string, value: string, found: string | null | undefined, choose: (value: string) => void): TemplateResult => {
    const auto = value === "auto" && found ? `Detected: ${found}` : `Detect the ${what}`;
    return dropDown(label, [["auto", auto], ...options()], value, choose);
  };

export const formatChoice = overruling("format", () => core.formats());
export const encodingChoice = overruling("encoding", () => Object.entries(ENCODINGS));
