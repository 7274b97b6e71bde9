import { acceptStrings } from "./attributes.js";
import { ArcScope } from "./element.js";

/** A second copy of the script leaves the first one's element in place. */
export function define(): void {
  if (customElements.get("arc-scope")) return;
  customElements.define("arc-scope", ArcScope);
  acceptStrings(ArcScope.prototype);
}
