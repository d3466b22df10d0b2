// Power Post, all four groups. The editorial explains each part. Islands count from 0.
#include <algorithm>
#include <cstdint>
#include <iostream>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

using namespace std;

// Above every time, and far enough from overflow to add to.
const int64_t NO_ROUTE = 4e18;
// A larger graph is in the group with ample fuel.
const int MOST_SEARCHED = 8;

int n;
int64_t S, standard, efficient, swim;
vector<int> fuel;
vector<pair<int, int>> edges;

struct Label {
  int64_t reach, cost;
};

// The labels that an efficient move at island i leads to, in descending order of reach.
// Of all labels that would land on one island, only the cheapest makes the move.
void move_efficiently(const vector<Label> &front, int i, vector<Label> &moved) {
  const int64_t D = efficient - standard, w = 2 * swim, lot = fuel[i];
  moved.clear();
  int64_t boat = i + 1;
  for (auto label = front.begin(); label != front.end();) {
    if (label->reach + lot <= S * i && lot == 0) break;
    while (label->reach + lot <= S * (boat - 1)) boat--;
    const int64_t too_little = S * (boat - 1) - lot;
    int64_t cost = NO_ROUTE;
    while (label != front.end() && label->reach > too_little) cost = min(cost, (label++)->cost);
    moved.push_back({S * boat, cost + D + w * (i + 1 - boat)});
  }
}

// Both groups of lines: a sweep over the farthest island that the postman has seen.
int64_t sweep_line() {
  const int64_t D = efficient - standard, w = 2 * swim;
  // A boat that comes to island i with enough[i] in its tank can sail to the end, and is never dry.
  vector<int64_t> enough(n + 1, 1);
  for (int i = n - 2; i >= 0; i--) enough[i] = max<int64_t>(1, S + enough[i + 1] - fuel[i]);

  vector<Label> front = {{0, 0}}, moved, next;  // each in descending order of reach
  int64_t finish = NO_ROUTE;                    // the least cost if the line ended at island i
  for (int i = 0; i < n; i++) {
    const int64_t lot = fuel[i], caught_up = S * (i + 1), cap = caught_up + enough[i + 1];
    finish = lot > 0 && finish < NO_ROUTE ? finish + w + D : NO_ROUTE;
    for (auto [reach, cost] : front) {
      if (reach + lot < S * (i - 1)) break;
      if (reach + lot >= S * i) finish = min(finish, cost);
      if (reach < S * i && lot > 0 && reach + lot > S * (i - 1)) finish = min(finish, cost + D);
    }

    // Merges the labels that have made an efficient move with those that just go on.
    move_efficiently(front, i, moved);
    next.resize(front.size() + moved.size());
    size_t size = 0;
    Label last = {NO_ROUTE, NO_ROUTE};
    auto add = [&](Label label) {
      // A label that has caught up does not dominate one that is behind.
      const bool is_comparable = last.reach < caught_up || label.reach >= caught_up;
      if (is_comparable && last.cost <= label.cost) return;
      if (last.reach == label.reach) size--;
      next[size++] = last = label;
    };
    auto other = moved.begin();
    for (auto [old_reach, cost] : front) {
      const int64_t reach = min(old_reach + lot, cap);
      while (other != moved.end() && other->reach >= reach) add(*other++);
      add({reach, reach >= caught_up ? cost : cost + w});
    }
    for_each(other, moved.end(), add);
    next.resize(size);
    swap(front, next);
  }
  return finish < NO_ROUTE ? (n - 1) * standard + finish : NO_ROUTE;
}

// The sets of islands are bit masks: where the boat has been, and where the postman has.
struct State {
  int64_t time, tank;
  int boat, postman, visited, emptied;

  int key() const { return ((boat * n + postman) << n | visited) << n | emptied; }

  // The queue gives its greatest first: the earliest, and of those the one with the fullest tank.
  bool operator<(const State &other) const { return tie(other.time, tank) < tie(time, other.tank); }
};

// Small graphs: Dijkstra's algorithm over the rules.
int64_t search_graph() {
  vector<vector<bool>> is_near(n, vector<bool>(n));
  for (auto [a, b] : edges) is_near[a][b] = is_near[b][a] = true;
  vector<int64_t> fullest_tank(n * n << 2 * n, -1);
  priority_queue<State> due;
  auto enqueue = [&](State state) {
    if (state.tank > fullest_tank[state.key()]) due.push(state);
  };

  enqueue({0, fuel[0], 0, 0, 1, 1});
  while (!due.empty()) {
    const State state = due.top();
    due.pop();
    const auto [time, tank, boat, postman, visited, emptied] = state;
    if (visited == (1 << n) - 1) return time;
    if (tank <= fullest_tank[state.key()]) continue;
    fullest_tank[state.key()] = tank;
    for (int to = 0; to < n; to++) {
      if (!is_near[postman][to]) continue;
      const int bit = 1 << to, found = emptied & bit ? 0 : fuel[to];
      enqueue({time + swim, tank + found, boat, to, visited, emptied | bit});
      if (postman != boat) continue;
      auto sail = [&](int64_t minutes, int64_t left) {
        enqueue({state.time + minutes, left + found, to, to, state.visited | bit,
                 state.emptied | bit});
      };
      if (tank >= S) sail(standard, tank - S);
      if (tank > 0) sail(efficient, 0);
    }
  }
  return NO_ROUTE;
}

// Large graphs: the fewest moves that visit every island. It finds the cycle by taking off leaves,
// which needs no lists of neighbours: a leaf's one neighbour is the XOR of all that it has left.
int64_t shortest_walk() {
  vector<int> degree(n), neighbours(n);
  for (auto [a, b] : edges) {
    degree[a]++;
    degree[b]++;
    neighbours[a] ^= b;
    neighbours[b] ^= a;
  }
  // The longest way down from each island, among the islands that are taken off.
  vector<int> height(n);
  for (int first = 1; first < n; first++) {
    for (int leaf = first; leaf != 0 && degree[leaf] == 1; leaf = neighbours[leaf]) {
      const int parent = neighbours[leaf];
      degree[leaf] = 0;
      degree[parent]--;
      neighbours[parent] ^= leaf;
      height[parent] = max(height[parent], height[leaf] + 1);
    }
  }

  // What is left is the cycle, and the path from the start to its top.
  int top = 0, top_depth = 0, deepest_before = height[0];
  while (degree[top] == 1) {
    const int next = neighbours[top];
    degree[top] = 0;
    degree[next]--;
    neighbours[next] ^= top;
    top = next;
    top_depth++;
    deepest_before = max(deepest_before, top_depth + height[top]);
  }
  const int cycle = count(degree.begin(), degree.end(), 2);
  int saving = deepest_before + max(cycle - 2, 0);

  // Each other island of the cycle is best reached the long way round.
  int previous = top, island = top;
  for (auto [a, b] : edges) {
    if (a == top && degree[b] == 2) island = b;
    if (b == top && degree[a] == 2) island = a;
  }
  for (int place = 1; place < cycle; place++) {
    saving = max(saving, top_depth + max(place, cycle - place) + height[island]);
    previous = exchange(island, neighbours[island] ^ previous);
  }
  return 2 * (n - 1) - saving;
}

int64_t least_time() {
  if (n <= 1) return 0;
  if (edges.empty()) return sweep_line();
  if (n <= MOST_SEARCHED) return search_graph();
  return standard * shortest_walk();
}

int main() {
  ios::sync_with_stdio(false);
  cin >> n >> S >> standard >> efficient >> swim;
  fuel.resize(n);
  for (int &lot : fuel) cin >> lot;
  for (int a, b; cin >> a >> b;) edges.push_back({a - 1, b - 1});
  const int64_t time = least_time();
  cout << (time < NO_ROUTE ? time : -1) << "\n";
}
