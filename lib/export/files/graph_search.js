// A small graph: Dijkstra's algorithm over the rules as they stand. Sets of islands are bit masks.
function searchGraph(fuel, edges, S, standard, efficient, swim) {
  const near = fuel.map(() => []);
  for (let k = 0; k < edges.length; k += 2) {
    near[edges[k] - 1].push(edges[k + 1] - 1);
    near[edges[k + 1] - 1].push(edges[k] - 1);
  }
  const all = 2 ** fuel.length - 1;
  const fullestTank = new Map();
  const due = [[[0, 0, 1, 1, fuel[0]]]]; // the states that are reached at each minute
  const reach = (minute, ...state) => (due[minute] ??= []).push(state);
  for (let time = 0; time < due.length; time++) {
    for (const [boat, postman, visited, emptied, tank] of due[time] ?? []) {
      if (visited === all) return time;
      const key = [boat, postman, visited, emptied].join();
      if (fullestTank.get(key) >= tank) continue;
      fullestTank.set(key, tank);
      for (const to of near[postman]) {
        const bit = 1 << to;
        const found = emptied & bit ? 0 : fuel[to];
        reach(time + swim, boat, to, visited, emptied | bit, tank + found);
        if (postman !== boat) continue;
        const sailed = [to, to, visited | bit, emptied | bit];
        if (tank >= S) reach(time + standard, ...sailed, tank - S + found);
        if (tank > 0) reach(time + efficient, ...sailed, found);
      }
    }
  }
  return -1;
}

const numbers = require("fs").readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
const fuel = numbers.slice(5, 5 + numbers[0]);
const edges = numbers.slice(5 + numbers[0]);
const best = edges.length > 0 ? searchGraph(fuel, edges, ...numbers.slice(1, 5)) : answer(numbers);
console.log(String(best));
