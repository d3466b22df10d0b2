name: Power Post
source: HPO 2024
# A Kattis judge knows a problem by this.
uuid: 6f1c0b52-8a3e-4d57-9b64-2c7d5e0a91f3
type: scoring
grading: { show_test_data_groups: true }
limits:
  # In MB. It limits the address space, of which Node takes about 1 GB before it has run anything.
  memory: 3072
  # Unless it is given a limit, Kattis allows this many times the slower accepted solution.
  time_multiplier: 3
