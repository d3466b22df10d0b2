// Checks the exact layout and bounds of an input on stdin. It exits with 42 if the input is valid,
// and with 43 if not. The argument subtask1 refuses edges, and subtask2 demands a connected graph
// with exactly N edges.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>

const int VALID = 42, INVALID = 43, BAD_USAGE = 1;
const int MOST_ISLANDS = 999999, MOST_PARAMETER = 999, MOST_FUEL = 9999;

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

void read_edges(int n, bool one_cycle) {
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
  expect(!one_cycle || components == 1, "a connected graph");
  skip('\n');
}

int main(int argc, char **argv) {
  std::string subtask = argc > 1 ? argv[1] : "";
  if (argc > 2 || (argc == 2 && subtask != "subtask1" && subtask != "subtask2")) {
    std::fputs("Usage: validator [subtask1 | subtask2] < input\n", stderr);
    return BAD_USAGE;
  }
  next_byte = std::getchar();
  int n = read_integer(0, MOST_ISLANDS);
  for (int parameter = 0; parameter < 4; parameter++) {
    skip(' ');
    read_integer(0, MOST_PARAMETER);
  }
  skip('\n');
  for (int island = 0; island < n; island++) {
    if (island > 0) skip(' ');
    read_integer(0, MOST_FUEL);
  }
  skip('\n');
  if (subtask == "subtask2" && n > 0) read_edges(n, true);
  else if (subtask == "subtask2" && next_byte != EOF) skip('\n'); // N = 0: a line of no edges
  else if (subtask == "" && next_byte != EOF) read_edges(n, false);
  expect(next_byte == EOF, "the end of the input");
  return VALID;
}
