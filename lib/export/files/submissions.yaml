# The verdicts that BAPCtools expects. Kattis and DOMjudge go by the folders alone.
# A flawed solution attempts one subtask, so even a slow one has wrong answers in the other.
time_limit_exceeded:
  permitted: [AC, WA, TLE]
  required: [TLE]
