import { Meter } from "../../lib/meter.ts";
import { afterLooks } from "./properties.js";

/**
 * A meter that looks at every tick. Time is up after so many looks, the grace after more, and the
 * time for salvage after as many again.
 */
export function meterFor(looks, grace = Infinity) {
  return new Meter({
    expired: afterLooks(looks),
    overdue: afterLooks(grace),
    pastSalvage: afterLooks(grace),
    ticksPerLook: 1,
  });
}
