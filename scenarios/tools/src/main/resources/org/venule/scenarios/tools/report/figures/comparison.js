// The figures of a comparison between strategies and kernels.
"use strict";

// Format 1 has no column early_start.
const candidateName = (row) =>
  `${row.strategy}, ${row.kernel}, ${row.threads} ${row.threads === "1" ? "thread" : "threads"}` +
  (row.early_start?.toLowerCase() === "true" ? ", early start" : "");

const candidateBars = (rows, column) =>
  rows.map((row) => ({
    name: candidateName(row),
    value: numberOf(row[column]),
    low: numberOf(row[`${column}_low`]),
    high: numberOf(row[`${column}_high`]),
    n: numberOf(row.runs),
  }));

const isIncomplete = (rows) => rows.some((row) => row.complete?.toLowerCase() === "false");

function figuresOf(data) {
  const rows = records(data.comparison);
  const figure = (column, title, name, unit, caption) => ({
    id: column,
    title,
    caption: `${caption}${isIncomplete(rows) ? " The comparison is incomplete." : ""}`,
    y: { name, unit, column },
    bars: candidateBars(rows, column),
  });
  const means = "Means over the rounds.";
  return [
    figure(
      "speedup",
      "Speed-up over sync on one thread",
      "Speed-up",
      "×",
      "Geometric means with 95% confidence intervals."
    ),
    figure("wall_s", "Wall time", "Wall time", "s", means),
    figure("cpu_s", "CPU time of all threads", "CPU time", "s", means),
    figure("main_computing_s", "The main thread computes attenuation", "Wall time", "s", means),
    figure("main_waiting_s", "The main thread waits", "Wall time", "s", means),
    figure(
      "worst_real_time_factor",
      "Worst real-time factor",
      "Simulated over wall time",
      "×",
      "In the slowest 100 ms."
    ),
  ];
}
