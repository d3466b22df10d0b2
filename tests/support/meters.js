import { Meter } from "../../lib/meter.ts";
import { afterLooks } from "./properties.js";

/** A meter that looks at every tick. Time is up after so many looks, and the grace after more. */
export function meterFor(looks, grace = Infinity) {
  return new Meter({ expired: afterLooks(looks), overdue: afterLooks(grace), ticksPerLook: 1 });
}
