// The points of a study, and the reader's choice among them.
//
// A choice has the variable on the `x` axis, the variable of the `curves`, and `where`: the values to show, for some
// variables. What it leaves open is chosen so that the figures stay readable.
"use strict";

const MOST_CURVES = 8;
const NUMBER_WITH_UNIT = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) ?([A-Za-z%/]*)$/;

/** `latency(NicLteV2x)` is the metric `latency` of a NIC, and `mean(appl.x)` one of no NIC. */
function splitMetric(metric) {
  const parts = /^(?!(?:mean|sum)\()([^(]+)\((.+)\)$/.exec(metric);
  return parts ? { name: parts[1], nic: parts[2] } : { name: metric, nic: "" };
}

/** A variable has `numbers` if all its values are numbers with one unit. */
function variableOf(name, index, points, units) {
  const values = distinct(points.map((point) => point.values[index]));
  const parts = values.map((value) => NUMBER_WITH_UNIT.exec(value));
  const isNumeric = parts.every((each) => each && each[2] === parts[0][2]);
  const unit = Object.entries(units ?? {}).find(([own]) => own === name.replace("$", ""))?.[1] ?? "";
  return {
    name,
    index,
    values,
    numbers: isNumeric ? new Map(values.map((value, at) => [value, Number(parts[at][1])])) : null,
    unit: unit || (isNumeric && parts[0]?.[2]) || "",
    describe: (value) => NIC_NAMES.get(value) ?? `${name} = ${withUnit(value, unit)}`,
  };
}

/** The `variables` and the `points`. A point has their `values`, and its metrics as `scalars` and `byDistance`. */
function studyOf(data) {
  const header = data.means[0];
  const names = header.slice(0, header.indexOf("metric"));
  const [metric, distance, n, mean, low, high] = ["metric", "distance_m", "n", "mean", "ci95_low", "ci95_high"].map(
    (name) => header.indexOf(name)
  );
  const estimate = (row) => ({
    x: numberOf(row[distance]),
    value: numberOf(row[mean]),
    low: numberOf(row[low]),
    high: numberOf(row[high]),
    n: Number(row[n]),
  });
  const points = groups(data.means.slice(1), (row) => row.slice(0, names.length).join("\n")).map((group) => {
    const parts = groups(group[1], (row) => row[metric] + (row[distance] === "" ? "" : "\n")).map((own) => ({
      ...splitMetric(own[1][0][metric]),
      byDistance: own[1][0][distance] !== "",
      estimates: own[1].map(estimate),
    }));
    const metrics = (byDistance) =>
      new Map(
        groups(
          parts.filter((part) => part.byDistance === byDistance),
          (part) => part.name
        )
      );
    return { values: group[1][0].slice(0, names.length), scalars: metrics(false), byDistance: metrics(true) };
  });
  const lone = data.nics?.length === 1 ? nicName(data.nics[0]) : data.study.config || "All runs";
  return { variables: names.map((name, index) => variableOf(name, index, points, data.study.units)), points, lone };
}

/** By default the x axis is the numeric variable with the most values, and the curves another, best one of names. */
function completeChoice(study, choice) {
  const hasName = ({ name }) => !/^\$\d+$/.test(name);
  // One without a name that only runs beside named ones, as with `!`, would make a poor axis.
  const isOwn = (variable) => hasName(variable) || !settle(study.variables.filter(hasName), variable, study.points);
  const varied = study.variables.filter((variable) => variable.values.length > 1 && isOwn(variable));
  const named = (name) => study.variables.find((variable) => variable.name === name);
  const numeric = varied
    .filter((variable) => variable.numbers && variable !== named(choice?.curves))
    .toSorted((one, other) => other.values.length - one.values.length);
  const x =
    named(choice?.x) ?? numeric[0] ?? varied.find((variable) => variable !== named(choice?.curves)) ?? varied[0];
  const others = varied.filter((variable) => variable !== x);
  const curves = named(choice?.curves) ?? others.find((variable) => !variable.numbers) ?? others[0] ?? x;
  return { x, curves, where: new Map(Object.entries(choice?.where ?? {})) };
}

const valuesIn = (points, variable) => distinct(points.map((point) => point.values[variable.index]));

/** Whether, among these points, the values of some variables settle that of a further one. */
function settle(some, further, points) {
  const count = (variables) =>
    distinct(points.map((point) => variables.map(({ index }) => point.values[index]).join("\n"))).length;
  return count([...some, further]) === count(some);
}

/**
 * The `points` that a figure shows, the variables that tell its `curves` apart, and those that are `fixed`.
 *
 * @param axis the variable along the x axis, which shows all its values; none for a figure by distance
 */
function selectPoints(study, { curves, where }, axis) {
  const only = (some, variable, values) => some.filter((point) => values.includes(point.values[variable.index]));
  const free = study.variables.filter((variable) => variable !== axis);
  const chosen = free.filter(({ name }) => where.has(name));
  const open = free.filter(({ name }) => !where.has(name));
  let points = chosen.reduce((some, variable) => only(some, variable, where.get(variable.name)), study.points);
  if (open.includes(curves)) points = only(points, curves, spread(valuesIn(points, curves), MOST_CURVES));
  const shown = [axis, curves, ...chosen].filter(Boolean);
  points = open.reduce(
    (some, variable) =>
      settle(shown, variable, some) ? some : only(some, variable, valuesIn(some, variable).slice(0, 1)),
    points
  );
  const apart = [];
  distinct([curves, ...free])
    .filter((variable) => free.includes(variable))
    .forEach((variable) => {
      if (!settle([axis, ...apart].filter(Boolean), variable, points)) apart.push(variable);
    });
  return { points, curves: apart, fixed: free.filter((variable) => valuesIn(points, variable).length === 1) };
}

const describePoint = (point, variables) =>
  variables.map((variable) => variable.describe(point.values[variable.index])).join(", ");

/** A metric of a point, for each NIC if it has several: their blend is left out. */
function partsOf(metrics, name) {
  const parts = metrics.get(name) ?? [];
  return name === "pdr" && parts.some((part) => part.nic) ? parts.filter((part) => part.nic) : parts;
}

const scalarOf = (point, name, nic) => point.scalars.get(name)?.find((part) => part.nic === nic)?.estimates?.[0];
