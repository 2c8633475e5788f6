// The page of a comparison between strategies and kernels.
"use strict";

const rows = records(data.comparison);
const fingerprints = distinct(rows.map((row) => row.fingerprint));

/** By the speed-up, as in the table. A candidate wins only if its interval lies above all others. */
function fastest() {
  const [best, ...others] = d3.sort(candidateBars(rows, "speedup"), (bar) => -bar.value);
  if (others.length === 0) return "There is nothing to compare";
  if (![best, ...others].every((bar) => bar.high >= bar.low)) return "Undecided: one round gives no interval";
  const rivals = others.filter((bar) => bar.high >= best.low);
  if (rivals.length === 0) return best.name;
  const names = [best, ...rivals].map((bar) => bar.name);
  return `Undecided between ${names.length}, whose intervals overlap: ${names.join("; ")}`;
}

heading("Comparison of strategies and kernels", [
  ["Candidates", rows.length],
  ["Fingerprint", fingerprints.join(", ")],
  ["Fastest", fastest()],
]);
if (isIncomplete(rows)) warn("This comparison did not reach its end.");
if (fingerprints.length > 1) warn("The candidates gave different results.");
const figures = figuresOf(data);
figureCards()(figures);
table(card("table", "All figures", "", "wide"), [
  ["Candidate", "Rounds", ...figures.map((figure) => figure.title), "Amdahl's limit", "Fingerprint"],
  ...rows.map((row, index) => [
    candidateName(row),
    row.runs,
    ...figures.map((figure) => estimateText(figure.bars[index], shownUnit(figure.y.unit, 0))),
    short(numberOf(row.amdahl_limit)),
    row.fingerprint,
  ]),
]);
