// An **itinerary** is a walk with outings in it. Its **stops** are the walk's vertices, and the
// complement of each vertex that is the goal of an **outing**: a swim for a lot that the boat
// reaches only later. The postman collects the lots in the order of their first stops.

export function outingTo(v: number): number {
  return ~v;
}

export function isOuting(stop: number): boolean {
  return stop < 0;
}

export function vertexOf(stop: number): number {
  return stop < 0 ? ~stop : stop;
}

/** By a plain loop, since a typed array's `filter` takes ten times as long. */
export function walkOf(itinerary: Int32Array): Int32Array {
  const walk = new Int32Array(itinerary.length);
  let length = 0;
  for (let k = 0; k < itinerary.length; k++) {
    if (!isOuting(itinerary[k])) walk[length++] = itinerary[k];
  }
  return walk.subarray(0, length);
}
