// The assertions that the tests use, under the names and signatures of @std/assert.
import { deepStrictEqual, fail, ok } from "node:assert";

export function assert(condition, message = undefined) {
  ok(condition, message);
}

export function assertEquals(actual, expected, message = undefined) {
  deepStrictEqual(actual, expected, message);
}

export function assertLessOrEqual(actual, expected, message = undefined) {
  ok(actual <= expected, message ?? `expected ${actual} <= ${expected}`);
}

export function assertMatch(actual, expected, message = undefined) {
  ok(expected.test(actual), message ?? `expected ${JSON.stringify(actual)} to match ${expected}`);
}

export function assertThrows(fn, ErrorClass, msgIncludes = "") {
  try {
    fn();
  } catch (error) {
    ok(error instanceof ErrorClass, `expected a ${ErrorClass.name}, got ${error}`);
    ok(error.message.includes(msgIncludes), `expected "${msgIncludes}" in "${error.message}"`);
    return error;
  }
  fail("expected the function to throw");
}
