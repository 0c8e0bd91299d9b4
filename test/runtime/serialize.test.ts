import assert from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { deserialize } from "../../src/runtime/state/deserialize.js";
import { serialize } from "../../src/runtime/state/serialize.js";

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 80 }),
  fc.constantFrom("Text", "__proto__", "constructor", "", "\ufeffmark", "half \ud83d", "x".repeat(3000)),
);
const { value } = fc.letrec((again) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      text,
      fc.double(),
      fc.integer(),
      fc.nat(300),
      fc.bigInt(),
      fc.boolean(),
      fc.date({ noInvalidDate: true }),
      fc.uint8Array(),
    ),
    fc.constantFrom(null, undefined, -0, Buffer.from("bytes")),
    fc.array(again("value"), { maxLength: 40 }),
    fc.array(fc.tuple(text, again("value"))).map((pairs) => Object.fromEntries(pairs)),
    fc.array(fc.tuple(again("value"), again("value")), { maxLength: 4 }).map((pairs) => new Map(pairs)),
    fc.array(again("value"), { maxLength: 4 }).map((items) => new Set(items)),
  ),
}));

test("any data comes back as it was", () => {
  const roundTrips = (original) => assert.deepStrictEqual(deserialize(serialize(original)), original);
  fc.assert(fc.property(value, roundTrips), { seed: 20, numRuns: 400 });
});

test("strings that repeat are stored once, however many others came before", () => {
  const words = Array.from({ length: 500 }, (_, index) => `a fairly long word, number ${index}`);
  const twice = serialize([words, words]);
  expect(deserialize(twice)).toEqual([words, words]);
  expect(twice.length - serialize(words).length).toBeLessThan(4 * words.length);
});

test("data that is cut short is refused", () => {
  const isRefused = (original, cut) => {
    const bytes = serialize(original);
    expect(() => deserialize(bytes.subarray(0, cut % bytes.length))).toThrow(RangeError);
  };
  fc.assert(fc.property(value, fc.nat(), isRefused), { seed: 21 });
});

test("what is not data is named", () => {
  const loop = { next: {} };
  loop.next = loop;
  expect(() => serialize([() => 1])).toThrow("a function");
  expect(() => serialize({ car: new (class Car {})() })).toThrow("an instance of Car");
  expect(() => serialize(loop)).toThrow("contains itself");
});
