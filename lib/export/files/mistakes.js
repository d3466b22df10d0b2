// The partial, wrong and slow solutions. Each is power_post.js with a few pieces of text replaced,
// and attempts one subtask. `fails` has its verdict in each group that is there to catch it.
// By the format's rule, one that still passes a group is in partially_accepted.

const LINES_ONLY = [
  "if (problem.n <= MOST_SEARCHED) return searchGraph(problem);\n" +
  "  return problem.standard * shortestWalk(problem);",
  "return Infinity; // graphs are not attempted",
];
const GRAPHS_ONLY = ["return sweepLine(problem);", "return Infinity; // lines are not attempted"];

const WRONG_ON_LINES = { "subtask1": "WA", "subtask1-large": "WA" };
const WRONG_ON_GRAPHS = { "subtask2": "WA", "subtask2-large": "WA" };

const CAP = "caughtUp + enough[i + 1]";
const WIDE_REACH = [/reach = new Int32Array/g, "reach = new Float64Array"];
const END_OF_STEP = "[front, next] = [next, front];";
const GO_ROUND = "bonus[0] = Math.max(cycle - 2, 0);";
const LONG_WAY = "bonus[island] = cycle - 2 * (depth[island] - depth[top]);";
const END_HERE = "saving = Math.max(saving, depth[island] + bonus[island]);";

export const MISTAKES = {
  "partially_accepted/lines_only.js": {
    about: "It solves subtask 1 alone.",
    fails: WRONG_ON_GRAPHS,
    changes: [LINES_ONLY],
  },
  "partially_accepted/graphs_only.js": {
    about: "It solves subtask 2 alone.",
    fails: WRONG_ON_LINES,
    changes: [GRAPHS_ONLY],
  },

  "wrong_answer/greedy.js": {
    about: "It keeps only the cheapest label.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, [
      END_OF_STEP,
      `front.clear(1, next.caughtUp);
    front.add(next.reach[next.size - 1], next.cost[next.size - 1]);`,
    ]],
  },
  "wrong_answer/plain_dominance.js": {
    about: "It takes more reach to be better even at the end of the line.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, [" && (this.reach[last] < this.caughtUp || reach >= this.caughtUp)", ""]],
  },
  "wrong_answer/boat_never_stays_behind.js": {
    about: "It misses the ending in which the postman fetches each island's fuel for the boat.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, ["lot > 0 ? finish + w + D : Infinity", "Infinity"]],
  },
  "wrong_answer/swim_back_is_free.js": {
    about: "It counts a swim one way.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, ["2 * swim", "swim"]],
  },
  "wrong_answer/efficient_without_fuel.js": {
    about: "It makes efficient moves on an empty tank.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, [
      "if (lot === 0 && reach <= S * i)",
      `if (reach === S * i) {
      moved.add(S * (i + 1), front.cost[k++] + D);
      continue;
    }
    $&`,
    ]],
  },
  "wrong_answer/exact_fuel_is_too_little.js": {
    about: "It wants more than S for a standard move.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, ["reach >= caughtUp ? 0 : w", "reach > caughtUp ? 0 : w"]],
  },
  "wrong_answer/zero_s_makes_fuel_irrelevant.js": {
    about: "With S = 0 it takes every move in the quicker mode.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, [
      "const D =",
      "if (S === 0) return (n - 1) * Math.min(standard, efficient);\n  const D =",
    ]],
  },
  "wrong_answer/no_case_for_no_islands.js": {
    about: "It forgets that N may be 0.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, ["problem.n <= 1", "problem.n === 1"]],
  },
  "wrong_answer/cap_looks_one_island_ahead.js": {
    about: "Its cap on reach provides for the next move alone.",
    fails: WRONG_ON_LINES,
    changes: [LINES_ONLY, ["S + enough[i + 1] - fuel[i]", "S + 1 - fuel[i]"]],
  },
  "time_limit_exceeded/every_reach.js": {
    about: "It keeps the cheapest label of every reach, with no dominance and no cap.",
    fails: { "subtask1": "TLE", "subtask1-large": "TLE" },
    changes: [LINES_ONLY, WIDE_REACH, [
      /goOn\(front, i, lot, line[^]*?= \[next, front\];/,
      `const caughtUp = S * (i + 1);
    const cheapest = new Map();
    const offer = (reach, cost) => cheapest.set(reach, Math.min(cost, cheapest.get(reach) ?? cost));
    for (let m = 0; m < moved.size; m++) offer(moved.reach[m], moved.cost[m]);
    for (let k = 0; k < front.size; k++) {
      const reach = front.reach[k] + lot;
      offer(reach, front.cost[k] + (reach >= caughtUp ? 0 : w));
    }
    front.clear(cheapest.size, caughtUp);
    for (const [reach, cost] of [...cheapest].sort(([a], [b]) => b - a)) front.add(reach, cost);`,
    ], [
      "if (this.cost[last] <= cost)",
      "if (this.reach[last] === reach && this.cost[last] <= cost)",
    ]],
  },

  "partially_accepted/beam_of_2000.js": {
    about: "It keeps only the 1000 cheapest labels and the 1000 of most reach.",
    fails: { subtask1: "WA" },
    changes: [LINES_ONLY, [
      END_OF_STEP,
      `front.clear(next.size, next.caughtUp);
    for (let k = 0; k < next.size; k++) {
      if (k < 1000 || k >= next.size - 1000) front.add(next.reach[k], next.cost[k]);
    }`,
    ]],
  },
  "partially_accepted/capped_lag.js": {
    about: "The postman never swims more than 1000 islands ahead of the boat.",
    fails: { subtask1: "WA" },
    changes: [LINES_ONLY, [
      END_OF_STEP,
      "while (next.reach[next.size - 1] < S * (i - 1000)) next.size--;\n    $&",
    ]],
  },
  "partially_accepted/efficient_moves_near_the_postman.js": {
    about: "It makes an efficient move only if the boat lands within ten islands of the postman.",
    fails: { subtask1: "WA" },
    changes: [LINES_ONLY, ["moved.add(S * boat", "if (i + 1 - boat <= 10) $&"]],
  },
  "partially_accepted/capped_tank.js": {
    about: "Its tank holds a million.",
    fails: { subtask1: "WA" },
    changes: [LINES_ONLY, [CAP, "caughtUp + Math.min(enough[i + 1], 1e6)"]],
  },
  "partially_accepted/answer_in_32_bits.js": {
    about: "Its answer overflows.",
    fails: { subtask1: "WA" },
    changes: [LINES_ONLY, ["? time : -1", "? time | 0 : -1"]],
  },
  "partially_accepted/always_has_a_route.js": {
    about: "It never prints -1.",
    fails: { subtask1: "WA" },
    changes: [LINES_ONLY, ["? time : -1", "? time : (n - 1) * efficient"]],
  },
  "partially_accepted/reach_in_32_bits.js": {
    about:
      "It caps the reach only where efficient moves are quicker, and elsewhere that overflows.",
    fails: { "subtask1-large": "WA" },
    changes: [LINES_ONLY, ["{ S, w, enough }", "{ S, D, w, enough }"], [
      CAP,
      `D < 0 ? ${CAP} : Infinity`,
    ], [
      "if (lot === 0 && reach <= S * i)",
      "if (reach < 0 || lot === 0 && reach <= S * i)",
    ]],
  },
  "partially_accepted/no_cap_on_reach.js": {
    about: "Where efficient moves are quicker, it keeps a label for each number of them.",
    fails: { "subtask1-large": "TLE" },
    changes: [LINES_ONLY, WIDE_REACH, [CAP, "Infinity"]],
  },

  "wrong_answer/boat_goes_home.js": {
    about: "It brings the boat back to the start.",
    fails: WRONG_ON_GRAPHS,
    changes: [
      GRAPHS_ONLY,
      ["visited === all", "visited === all && boat === 0"],
      ["2 * (n - 1) - saving", "2 * (n - 1) - bonus[0]"],
    ],
  },
  "wrong_answer/postman_visits_suffice.js": {
    about: "It lets the postman serve an island without the boat.",
    fails: WRONG_ON_GRAPHS,
    changes: [GRAPHS_ONLY, ["visited === all", "emptied === all"]],
  },
  "wrong_answer/graph_is_a_tree.js": {
    about: "It keeps to the edges of a breadth-first tree.",
    fails: WRONG_ON_GRAPHS,
    changes: [GRAPHS_ONLY, [
      "if (problem.n <= MOST_SEARCHED)",
      `const { order, parent } = spanningTree(problem.n, problem.ends);
  problem.ends = order.slice(1).flatMap((island) => [island, parent[island]]);
  if (problem.n <= MOST_SEARCHED)`,
    ]],
  },

  "partially_accepted/edges_are_one_way.js": {
    about: "It searches the graph as a directed one.",
    fails: { subtask2: "WA" },
    changes: [GRAPHS_ONLY, ["k++) near", "k += 2) near"]],
  },
  "partially_accepted/reads_n_pairs.js": {
    about: "It takes every graph to have N pairs.",
    fails: { subtask2: "WA" },
    changes: [GRAPHS_ONLY, ["subarray(5 + n)", "subarray(5 + n, 5 + 3 * n)"]],
  },
  "partially_accepted/first_arrival_is_best.js": {
    about: "It drops a state that comes later with a fuller tank.",
    fails: { subtask2: "WA" },
    changes: [GRAPHS_ONLY, ["fullestTank[key] = tank;", "fullestTank[key] = 1e9;"]],
  },
  "partially_accepted/swims_only_when_short.js": {
    about: "The postman never leaves a boat that could make a standard move.",
    fails: { subtask2: "WA" },
    changes: [GRAPHS_ONLY, [
      "enqueue(time + swim",
      "if (postman !== boat || tank < S || tank === 0) enqueue(time + swim",
    ]],
  },
  "partially_accepted/swims_back_the_same_way.js": {
    about: "Each of its swims follows a path to one island, and comes back along that path.",
    fails: { subtask2: "WA" },
    changes: [GRAPHS_ONLY, [/ *enqueue\(time \+ swim.*\n/, ""], [
      "fullestTank[key] = tank;",
      `$&
      const swimOn = (from, path, minutes, inTank) => {
        for (const to of near[from]) {
          const bit = 1 << to;
          if (path & bit) continue;
          const fetched = inTank + (emptied & bit ? 0 : fuel[to]);
          enqueue(minutes + 2 * swim, boat, boat, visited, emptied | path | bit, fetched);
          swimOn(to, path | bit, minutes + 2 * swim, fetched);
        }
      };
      swimOn(boat, 1 << boat, time, tank);`,
    ]],
  },
  "partially_accepted/backtracking.js": {
    about: "On a small graph it tries every route that may still be the best.",
    fails: { subtask2: "TLE" },
    changes: [GRAPHS_ONLY, [
      /const due = \[\];[^]*?return Infinity;/,
      `const onRoute = new Set();
  let best = Infinity;

  function go(time, boat, postman, visited, emptied, tank) {
    if (visited === all) best = Math.min(best, time);
    const key = keyOf(boat, postman, visited, emptied);
    if (time >= best || onRoute.has(key)) return;
    onRoute.add(key);
    for (const to of near[postman]) {
      const bit = 1 << to;
      const found = emptied & bit ? 0 : fuel[to];
      const sailed = [to, to, visited | bit, emptied | bit];
      if (postman === boat && tank >= S) go(time + standard, ...sailed, tank - S + found);
      if (postman === boat && tank > 0) go(time + efficient, ...sailed, found);
      go(time + swim, boat, to, visited, emptied | bit, tank + found);
    }
    onRoute.delete(key);
  }

  go(0, 0, 0, 1, 1, fuel[0]);
  return best;`,
    ]],
  },

  "partially_accepted/never_goes_round.js": {
    about: "It always leaves out an edge of the cycle.",
    fails: { "subtask2-large": "WA" },
    changes: [GRAPHS_ONLY, [GO_ROUND, "bonus[0] = 0;"]],
  },
  "partially_accepted/never_takes_the_long_way.js": {
    about: "It reaches an end on or beyond the cycle by the shorter way.",
    fails: { "subtask2-large": "WA" },
    changes: [GRAPHS_ONLY, [LONG_WAY, "bonus[island] = 0;"]],
  },
  "partially_accepted/never_ends_before_the_cycle.js": {
    about: "It counts on going round the cycle only for an end below its top.",
    fails: { "subtask2-large": "WA" },
    changes: [GRAPHS_ONLY, [GO_ROUND, "bonus[0] = 0;\n  bonus[top] = Math.max(cycle - 2, 0);"]],
  },
  "partially_accepted/never_ends_on_the_cycle.js": {
    about: "It ends off the cycle.",
    fails: { "subtask2-large": "WA" },
    changes: [
      GRAPHS_ONLY,
      ["let saving = 0;", "const onCycle = new Set(belowTop);\n  let saving = 0;"],
      [END_HERE, `if (!onCycle.has(island)) ${END_HERE}`],
    ],
  },
  "partially_accepted/ends_at_the_deepest.js": {
    about: "It ends as far from the start as it can.",
    fails: { "subtask2-large": "WA" },
    changes: [GRAPHS_ONLY, [END_HERE, `if (depth[island] === depth[order[n - 1]]) ${END_HERE}`]],
  },
  "partially_accepted/tries_three_branches.js": {
    about: "Of the cycle's branches it tries only the three deepest, and those beside the top.",
    fails: { "subtask2-large": "WA" },
    changes: [GRAPHS_ONLY, [
      "let saving = 0;",
      `const onCycle = new Set(belowTop);
  const height = new Int32Array(n);
  for (const island of order.slice(1).reverse()) {
    if (onCycle.has(island)) continue;
    height[parent[island]] = Math.max(height[parent[island]], height[island] + 1);
  }
  for (const island of belowTop.sort((a, b) => height[b] - height[a]).slice(3)) {
    if (parent[island] !== top) bonus[island] = 0;
  }
  $&`,
    ]],
  },
  "partially_accepted/sails_round_a_loop.js": {
    about: "It spends a move on a loop or a repeated pair.",
    fails: { "subtask2-large": "WA" },
    changes: [GRAPHS_ONLY, [
      "2 * (n - 1) - saving",
      "2 * (n - 1) - saving + (cycle === 1 ? 1 : 0)",
    ]],
  },
  "partially_accepted/recursion.js": {
    about: "It goes down the tree by recursion, which overflows the stack.",
    fails: { "subtask2-large": "RTE" },
    changes: [GRAPHS_ONLY, [
      /for \(const island of order\) \{([^]*?)\n {2}\}/,
      `const children = Array.from(order, () => []);
  for (const island of order.slice(1)) children[parent[island]].push(island);
  function visit(island) {$1
    children[island].forEach(visit);
  }
  visit(0);`,
    ]],
  },
  "partially_accepted/leaves_out_each_edge.js": {
    about: "It searches the graph again for each edge of the cycle that it may leave out.",
    fails: { "subtask2-large": "TLE" },
    changes: [GRAPHS_ONLY, [LONG_WAY, "bonus[island] = 0;"], [
      "let saving = 0;",
      `let saving = 0;
  for (const island of belowTop) {
    const isOfEdge = (end) => end === island || end === parent[island];
    const tree = spanningTree(n, ends.filter((end, k) => !isOfEdge(end) || !isOfEdge(ends[k ^ 1])));
    saving = Math.max(saving, tree.depth[tree.order[n - 1]]);
  }`,
    ]],
  },
};
