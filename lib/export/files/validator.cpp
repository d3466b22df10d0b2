// Checks the exact layout and bounds of an input on stdin. It exits with 42 if the input is valid,
// and with 43 if not. Each argument is a further promise to check:
//   subtask1       no edges
//   connected      a connected graph with at least one edge
//   one_cycle      a connected graph with exactly N edges; subtask2 is another name for this
//   max_islands=K  at most K islands
//   max_edges=K    at most K edges
//   ample_fuel=K   T_S <= T_E, and fuel for K standard moves on each island
#include <algorithm>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>

const int VALID = 42, INVALID = 43, BAD_USAGE = 1;
const int MOST_ISLANDS = 999999, MOST_PARAMETER = 999, MOST_FUEL = 9999;

bool is_line, one_cycle, connected;
int max_islands = MOST_ISLANDS, max_edges = INT_MAX;
int ample_moves = -1;  // if it is not promised

bool is_graph() { return connected || one_cycle; }

int next_byte;
int line = 1;

void expect(bool holds, const char *what) {
  if (holds) return;
  std::fprintf(stderr, "line %d: expected %s\n", line, what);
  std::exit(INVALID);
}

void skip(char separator) {
  expect(next_byte == separator, separator == ' ' ? "a space" : "the end of the line");
  if (separator == '\n') line++;
  next_byte = std::getchar();
}

bool at_digit() { return next_byte >= '0' && next_byte <= '9'; }

int read_integer(int least, int most) {
  expect(at_digit(), "a number");
  int value = 0;
  while (at_digit() && value <= most) {
    value = 10 * value + next_byte - '0';
    next_byte = std::getchar();
    expect(value > 0 || !at_digit(), "no leading zero");
  }
  expect(value >= least && value <= most, "a number within its bounds");
  return value;
}

// Union-find: the island that stands for all that are joined to this one.
int root_of(std::vector<int> &parent, int island) {
  while (parent[island] != island) {
    parent[island] = parent[parent[island]];
    island = parent[island];
  }
  return island;
}

void read_edges(int n) {
  std::vector<int> parent(n + 1);
  std::iota(parent.begin(), parent.end(), 0);
  long long edges = 0;
  int components = n;
  do {
    if (edges > 0) skip(' ');
    int a = root_of(parent, read_integer(1, n));
    skip(' ');
    int b = root_of(parent, read_integer(1, n));
    if (a != b) components--;
    parent[std::max(a, b)] = std::min(a, b);
    edges++;
  } while (next_byte == ' ');
  expect(!one_cycle || edges == n, "exactly N edges");
  expect(edges <= max_edges, "fewer edges");
  expect(!is_graph() || components == 1, "a connected graph");
  skip('\n');
}

// Takes the value from an argument of the form NAME=K, if it has this name.
bool take_value(const std::string &argument, const std::string &name, int &value) {
  int length = 0;
  std::sscanf(argument.c_str(), (name + "=%6d%n").c_str(), &value, &length);
  return length > 0 && argument[length] == '\0' && value >= 0;
}

bool take_promise(const std::string &argument) {
  if (argument == "subtask1") return is_line = true;
  if (argument == "one_cycle" || argument == "subtask2") return one_cycle = true;
  if (argument == "connected") return connected = true;
  return take_value(argument, "max_islands", max_islands) ||
         take_value(argument, "max_edges", max_edges) ||
         take_value(argument, "ample_fuel", ample_moves);
}

int read_parameter(int least) {
  skip(' ');
  return read_integer(least, MOST_PARAMETER);
}

int main(int argc, char **argv) {
  if (!std::all_of(argv + 1, argv + argc, take_promise) || (is_line && is_graph())) {
    std::fputs("Usage: validator [subtask1 | [connected] [one_cycle]] [max_islands=K] "
               "[max_edges=K] [ample_fuel=K] < input\n", stderr);
    return BAD_USAGE;
  }
  next_byte = std::getchar();
  int n = read_integer(connected ? 1 : 0, max_islands);
  int move_fuel = read_parameter(0);
  int standard = read_parameter(0);
  read_parameter(ample_moves >= 0 ? standard : 0);  // T_E
  read_parameter(0);                                // T_W
  skip('\n');
  for (int island = 0; island < n; island++) {
    if (island > 0) skip(' ');
    read_integer(std::max(ample_moves, 0) * move_fuel, MOST_FUEL);
  }
  skip('\n');
  if (is_graph() && n > 0) read_edges(n);
  else if (one_cycle && next_byte != EOF) skip('\n');  // N = 0: a line of no edges
  else if (!is_line && next_byte != EOF) read_edges(n);
  expect(next_byte == EOF, "the end of the input");
  return VALID;
}
