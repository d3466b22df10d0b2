// Power Post, all four groups. The editorial explains each part. Islands count from 0.
// Times stay below 2^53, so JavaScript's numbers are exact. Infinity stands for "no route".

/** A larger graph is in the group with ample fuel. */
const MOST_SEARCHED = 8;

/** The numbers of the input. Splitting its text would take most of the running time. */
function readNumbers() {
  const bytes = require("fs").readFileSync(0);
  const zero = "0".charCodeAt(0);
  const numbers = new Int32Array(bytes.length);
  let count = 0;
  for (let k = 0; k < bytes.length; k++) {
    if (bytes[k] < zero) continue;
    let value = 0;
    for (; k < bytes.length && bytes[k] >= zero; k++) value = 10 * value + bytes[k] - zero;
    numbers[count++] = value;
  }
  return numbers.subarray(0, count);
}

/** The labels at one island that no other dominates, in descending order of reach. */
class Front {
  reach = new Int32Array(0); // the cap on reach keeps it within 32 bits, which is faster
  cost = new Float64Array(0);
  size = 0;
  caughtUp = 0; // the least reach with which the boat is as far as the postman

  clear(room, caughtUp) {
    if (room > this.reach.length) {
      this.reach = new Int32Array(2 * room);
      this.cost = new Float64Array(2 * room);
    }
    this.size = 0;
    this.caughtUp = caughtUp;
  }

  /**
   * Adds a label unless it is dominated, and returns whether it did. Labels have to come in order.
   * One that has caught up does not dominate one that is behind.
   */
  add(reach, cost) {
    const last = this.size - 1;
    if (last >= 0 && (this.reach[last] < this.caughtUp || reach >= this.caughtUp)) {
      if (this.cost[last] <= cost) return false;
      if (this.reach[last] === reach) this.size--;
    }
    this.reach[this.size] = reach;
    this.cost[this.size++] = cost;
    return true;
  }

  /**
   * Adds labels of another front unchecked, each with `lot` more reach and `w` more cost. It starts
   * at label k, and returns the first label that would have no more reach than `limit`.
   */
  copy({ reach, cost, size }, k, limit, lot, w) {
    let count = this.size;
    for (; k < size && reach[k] + lot > limit; k++) {
      this.reach[count] = reach[k] + lot;
      this.cost[count++] = cost[k] + w;
    }
    this.size = count;
    return k;
  }
}

// The next three functions are the steps of the sweep at island i, whose fuel is `lot`. Each has
// one of its loops, because Node makes faster code of a small function than of a large one.

/** The least cost at which a label of the front brings the boat to island i, and stops there. */
function cheapestFinish(front, i, lot, { S, D }) {
  let finish = Infinity;
  for (let k = 0; k < front.size; k++) {
    const cost = front.cost[k];
    const reach = front.reach[k] + lot;
    if (reach < S * (i - 1)) break; // this label and all later ones are too far behind
    const isBehind = front.reach[k] < S * i;
    if (reach >= S * i) finish = Math.min(finish, cost);
    if (isBehind && lot > 0 && reach > S * (i - 1)) finish = Math.min(finish, cost + D);
  }
  return finish;
}

/** Fills `moved` with the labels after an efficient move: the cheapest that lands on each island. */
function moveEfficiently(front, i, lot, { S, D, w }, moved) {
  moved.clear(front.size, S * (i + 1));
  const { reach: reaches, cost: costs, size } = front;
  let boat = i + 1; // where the move lands
  let k = 0;
  while (k < size) {
    const reach = reaches[k] + lot;
    if (lot === 0 && reach <= S * i) break;
    while (reach <= S * (boat - 1)) boat--;
    const tooLittle = S * (boat - 1) - lot; // a label of this reach lands on an earlier island
    let cost = Infinity;
    for (; k < size && reaches[k] > tooLittle; k++) if (costs[k] < cost) cost = costs[k];
    moved.add(S * boat, cost + D + w * (i + 1 - boat));
  }
}

/** Fills `next` with the labels that go on without an efficient move, merged with `moved`. */
function goOn(front, i, lot, { S, w, enough }, moved, next) {
  const caughtUp = S * (i + 1);
  const cap = caughtUp + enough[i + 1];
  next.clear(front.size + moved.size, caughtUp);
  let m = 0;
  let k = 0;
  while (k < front.size) {
    const reach = Math.min(front.reach[k] + lot, cap);
    for (; m < moved.size && moved.reach[m] >= reach; m++) next.add(moved.reach[m], moved.cost[m]);
    const staysBehind = front.reach[k] < S * i && reach < caughtUp;
    const isKept = next.add(reach, front.cost[k++] + (reach >= caughtUp ? 0 : w));
    // The labels after one that stays behind do so too, and each is cheaper than the one before.
    // So up to the next label of `moved` they need no check. Most labels of a large front go here.
    const limit = m < moved.size ? moved.reach[m] : -1;
    if (isKept && staysBehind) k = next.copy(front, k, limit, lot, w);
  }
  for (; m < moved.size; m++) next.add(moved.reach[m], moved.cost[m]);
}

/** Both groups of lines: a sweep over the farthest island that the postman has seen. */
function sweepLine({ n, S, standard, efficient, swim, fuel }) {
  const D = efficient - standard;
  const w = 2 * swim;
  // A boat that comes to island i with enough[i] in its tank can sail to the end, and is never dry.
  const enough = new Int32Array(n + 1).fill(1);
  for (let i = n - 2; i >= 0; i--) enough[i] = Math.max(1, S + enough[i + 1] - fuel[i]);
  const line = { S, D, w, enough };

  let [front, next] = [new Front(), new Front()];
  const moved = new Front();
  front.clear(1, 0);
  front.add(0, 0);
  let finish = Infinity; // the least cost if the line ended at island i
  for (let i = 0; i < n; i++) {
    const lot = fuel[i];
    finish = lot > 0 ? finish + w + D : Infinity;
    finish = Math.min(finish, cheapestFinish(front, i, lot, line));
    moveEfficiently(front, i, lot, line, moved);
    goOn(front, i, lot, line, moved, next);
    [front, next] = [next, front];
  }
  return (n - 1) * standard + finish;
}

/**
 * Small graphs: Dijkstra's algorithm, with a bucket for each minute. `visited` has a bit for each
 * island where the boat has been, and `emptied` for each where the postman has.
 */
function searchGraph({ n, S, standard, efficient, swim, fuel, ends }) {
  const near = Array.from(fuel, () => new Set());
  for (let k = 0; k < ends.length; k++) near[ends[k]].add(ends[k ^ 1]);
  const all = (1 << n) - 1;
  const fullestTank = new Int32Array(n * n << 2 * n).fill(-1);
  const keyOf = (boat, postman, visited, emptied) =>
    ((boat * n + postman) << n | visited) << n | emptied;
  const due = [];

  function enqueue(time, boat, postman, visited, emptied, tank) {
    if (tank <= fullestTank[keyOf(boat, postman, visited, emptied)]) return;
    if (!due[time]) due[time] = [];
    due[time].push({ boat, postman, visited, emptied, tank });
  }

  enqueue(0, 0, 0, 1, 1, fuel[0]);
  for (let time = 0; time < due.length; time++) {
    // A move that takes no time adds to this very bucket, and the loop gets to that too.
    for (const { boat, postman, visited, emptied, tank } of due[time] ?? []) {
      if (visited === all) return time;
      const key = keyOf(boat, postman, visited, emptied);
      if (tank <= fullestTank[key]) continue;
      fullestTank[key] = tank;
      for (const to of near[postman]) {
        const bit = 1 << to;
        const found = emptied & bit ? 0 : fuel[to];
        enqueue(time + swim, boat, to, visited, emptied | bit, tank + found);
        if (postman !== boat) continue;
        const sail = (minutes, left) =>
          enqueue(time + minutes, to, to, visited | bit, emptied | bit, left + found);
        if (tank >= S) sail(standard, tank - S);
        if (tank > 0) sail(efficient, 0);
      }
    }
  }
  return Infinity;
}

/** A breadth-first search from island 0. End k of a pair is joined to end k ^ 1. */
function spanningTree(n, ends) {
  // The ends at each island form a linked list.
  const firstEnd = new Int32Array(n).fill(-1);
  const nextEnd = new Int32Array(ends.length);
  for (let k = 0; k < ends.length; k++) {
    nextEnd[k] = firstEnd[ends[k]];
    firstEnd[ends[k]] = k;
  }
  const order = [0];
  const parent = new Int32Array(n).fill(-1);
  const depth = new Int32Array(n);
  for (const from of order) {
    for (let k = firstEnd[from]; k >= 0; k = nextEnd[k]) {
      const to = ends[k ^ 1];
      if (to === 0 || parent[to] >= 0) continue;
      parent[to] = from;
      depth[to] = depth[from] + 1;
      order.push(to);
    }
  }
  return { order, parent, depth };
}

/** Large graphs: the fewest moves that visit every island. */
function shortestWalk({ n, ends }) {
  const { order, parent, depth } = spanningTree(n, ends);
  // The pair that the tree lacks closes the cycle. With a loop or a repeat, its length comes to 1.
  let [a, b] = [0, 0];
  for (let k = 0; k < ends.length; k += 2) {
    const [one, other] = [ends[k], ends[k + 1]];
    if (parent[one] !== other && parent[other] !== one) [a, b] = [one, other];
  }
  const belowTop = [];
  while (a !== b) {
    if (depth[a] < depth[b]) [a, b] = [b, a];
    belowTop.push(a);
    a = parent[a];
  }
  const top = a;
  const cycle = belowTop.length + 1;

  // What the cycle saves a walk that ends at each island.
  const bonus = new Int32Array(n).fill(-1);
  bonus[0] = Math.max(cycle - 2, 0);
  for (const island of belowTop) bonus[island] = cycle - 2 * (depth[island] - depth[top]);
  let saving = 0;
  for (const island of order) {
    if (bonus[island] < 0) bonus[island] = bonus[parent[island]];
    saving = Math.max(saving, depth[island] + bonus[island]);
  }
  return 2 * (n - 1) - saving;
}

function leastTime(problem) {
  if (problem.n <= 1) return 0;
  if (problem.ends.length === 0) return sweepLine(problem);
  if (problem.n <= MOST_SEARCHED) return searchGraph(problem);
  return problem.standard * shortestWalk(problem);
}

const numbers = readNumbers();
const [n, S, standard, efficient, swim] = numbers;
const fuel = numbers.subarray(5, 5 + n);
// The islands of the pairs, one after another.
const ends = numbers.subarray(5 + n).map((island) => island - 1);
const time = leastTime({ n, S, standard, efficient, swim, fuel, ends });
console.log(String(time < Infinity ? time : -1));
