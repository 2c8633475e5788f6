// Tables and lists.
//
// The scripts of this folder turn results into figures, in a browser and in Rhino alike. So they use neither the
// document nor D3, and avoid what Rhino lacks or gets wrong: `const` in loops, `...` in calls and patterns, patterns
// with holes or defaults, a comma after the last parameter, `Map.groupBy`, and `a?.b[0]` (write `a?.b?.[0]`).
// ReportPageTest holds both to the same bytes.
"use strict";

/** A CSV field as a number, which an empty or missing one is not. */
const numberOf = (field) => (field === "" || field === null ? NaN : Number(field));

/** The rows of an embedded table, as objects. */
const records = (table) =>
  (table ?? []).slice(1).map((row) => Object.fromEntries(table[0].map((name, column) => [name, row[column]])));

const distinct = (items) => [...new Set(items)];

/** Pairs of a key and its items, in the order in which the keys first occur. */
function groups(items, keyOf) {
  const found = new Map();
  items.forEach((item) => {
    const key = keyOf(item);
    if (!found.has(key)) found.set(key, []);
    found.get(key).push(item);
  });
  return [...found];
}

const sumOf = (items, member) => items.reduce((sum, item) => sum + Number(item[member] ?? 0), 0);

/** The least and the greatest of the finite numbers. */
const spanOf = (numbers) =>
  numbers
    .filter(Number.isFinite)
    .reduce(([low, high], each) => [Math.min(low, each), Math.max(high, each)], [Infinity, -Infinity]);

const sequence = (count) => Array.from({ length: count }, (_, index) => index);

/** At most so many items, evenly spread from the first to the last. */
const spread = (items, most) =>
  items.length <= most
    ? items
    : sequence(most).map((index) => items[Math.round((index * (items.length - 1)) / (most - 1))]);
