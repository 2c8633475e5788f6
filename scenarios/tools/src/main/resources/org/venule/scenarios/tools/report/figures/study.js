// The figures of a study: means over repetitions, for the points that the reader has chosen.
"use strict";

/** The scalar metrics with a figure of their own. Of a list, the first that the study has is taken. */
const HEADLINES = [
  ["range", ["range90Meters"]],
  ["load", ["channelBusyRatio", "mean(nic.channelBusyRatio:mean)"]],
  ["latency", ["latency", "mean(nic.latency:mean)"]],
  ["gap", ["interReceptionTime", "mean(nic.interReceptionTime:mean)"]],
  ["forwarded", ["sum(geonet.gnForwarded)"]],
];

/** Of a metric such as `mean(appl.gapMeters:min)`, `packets.dropped` or `latency:p99`. */
function metricQuantity(metric) {
  const overNodes = /^(mean|sum)\((.*)\)$/.exec(metric);
  const path = overNodes?.[2] ?? metric;
  const book = /^(packets|copies|sumo)\.(.*)$/.exec(path);
  const quantity = { ...quantityOf(path.slice(path.lastIndexOf(".", path.length - 2) + 1)), column: metric };
  if (book) {
    const isSumo = book[1] === "sumo";
    const subject = isSumo ? "SUMO" : quantityOf(book[1]).name;
    return {
      name: isSumo ? quantity.name : subject,
      title: `${subject}: ${quantity.name.toLowerCase()}`,
      column: metric,
    };
  }
  const unit = overNodes?.[1] === "sum" && quantity.unit === "%" ? undefined : quantity.unit;
  return overNodes
    ? { ...quantity, unit, title: `${quantity.title.replace(/, mean$/, "")}, ${overNodes[1]} over nodes` }
    : quantity;
}

function repetitionsText(estimates) {
  const [least, most] = spanOf(estimates.map(({ n }) => n));
  if (!(most > 1)) return "One run each, and so no interval.";
  return `Means of n = ${least < most ? `${least} to ${most}` : most} runs, with 95% confidence intervals.`;
}

/** What holds for a whole figure. A lone curve is named by that itself. */
function conditionsText(selection) {
  const text = selection.curves.length > 0 && describePoint(selection.points[0], selection.fixed);
  return text ? `For ${text}.` : "";
}

/** Each NIC's part of a metric at each selected point, with the `name` of its curve. */
function namedParts(study, selection, member, metric) {
  return selection.points.flatMap((point) =>
    partsOf(point[member], metric).map((part) => {
      const words = describePoint(point, selection.curves.length > 0 ? selection.curves : selection.fixed);
      return { ...part, point, name: [words, part.nic && nicName(part.nic)].filter(Boolean).join(", ") || study.lone };
    })
  );
}

/** The books of a point's NIC. Early releases counted only the packets that the MAC dropped. */
const bookOf = ({ name, point, nic }) => ({
  name,
  total: scalarOf(point, "packets.total", nic)?.value,
  dropped: (scalarOf(point, "packets.dropped", nic) ?? scalarOf(point, "DroppedPacketsInMac", nic))?.value,
});

const metricsIn = (points, member) => distinct(points.flatMap((point) => [...point[member].keys()]));

function figuresByDistance(study, selection) {
  const partsFor = (metric) => namedParts(study, selection, "byDistance", metric);
  const reach = reachOf([...partsFor("prr"), ...partsFor("pdr")].flatMap((part) => part.estimates));
  return inMeasureOrder(
    metricsIn(selection.points, "byDistance").map((metric) => {
      const parts = partsFor(metric);
      const ofMessage = /^(.+)\[(.+)\]$/.exec(metric);
      const figure = distanceFigure(
        ofMessage?.[1] ?? metric,
        parts.map(({ name, estimates }) => ({ name, points: estimates })),
        { reach, books: parts.map(bookOf), message: ofMessage?.[2] }
      );
      const repetitions = repetitionsText(figure.curves.flatMap((curve) => curve.points));
      return { ...figure, caption: sentences([conditionsText(selection), repetitions, figure.caption]) };
    })
  );
}

/** Over a numeric variable the figure has curves, and otherwise bars. */
function scalarFigure(study, selection, x, metric) {
  const parts = namedParts(study, selection, "scalars", metric);
  const y = metricQuantity(metric);
  const isBound =
    metric === "range90Meters" &&
    parts.some(({ point, nic }) => scalarOf(point, "range90IsLowerBound", nic)?.value > 0);
  const remarks = [
    repetitionsText(parts.map((part) => part.estimates[0])),
    isBound && "Some are lower bounds: reception never fell below 90%.",
  ];
  if (!x?.numbers) {
    const nameOf = (part) =>
      [describePoint(part.point, [x, ...selection.curves].filter(Boolean)), part.nic && nicName(part.nic)]
        .filter(Boolean)
        .join(", ") || study.lone;
    const fixed = parts.length > 0 && describePoint(parts[0].point, selection.fixed);
    const bars = parts.map((part) => ({ ...part.estimates[0], name: nameOf(part) }));
    return { title: y.title, caption: sentences([fixed && `For ${fixed}.`, ...remarks]), y, bars };
  }
  const curves = groups(parts, (part) => part.name).map(([name, own]) => ({
    name,
    points: own
      .map((part) => ({ ...part.estimates[0], x: x.numbers.get(part.point.values[x.index]) }))
      .toSorted((one, other) => one.x - other.x),
  }));
  const numbers = [...x.numbers.values()].toSorted((one, other) => one - other);
  return {
    title: titleBy(y, x.name),
    caption: sentences([conditionsText(selection), ...remarks]),
    x: {
      name: x.name,
      column: x.name,
      unit: x.unit === "%" ? "percent" : x.unit,
      fromData: true,
      logarithmic: spansDecades(numbers) && numbers[Math.floor((numbers.length - 1) / 2)] < numbers.at(-1) / 4,
    },
    y: { ...y, logarithmic: y.unit === "s" && spansDecades(parts.map((part) => part.estimates[0].value)) },
    curves,
  };
}

/** The headlines, and then every metric: first those of applications. */
function scalarFigures(study, selection, x) {
  const metrics = metricsIn(selection.points, "scalars");
  const headlines = HEADLINES.map(([id, names]) => [id, names.find((name) => metrics.includes(name))]).filter(
    (each) => each[1]
  );
  const rank = (metric) =>
    /^(mean\(|sum\()?appl(?!\.(generated|received)[BW]S[MA]s)/.test(metric) ? 0 : metric === "packets.dropped" ? 1 : 2;
  return [
    ...headlines.map(([id, metric]) => ({ ...scalarFigure(study, selection, x, metric), id: `mean-${id}` })),
    ...metrics
      .toSorted((one, other) => rank(one) - rank(other))
      .map((metric) => ({
        ...scalarFigure(study, selection, x, metric),
        id: metric,
        choice: metric,
        folder: "metrics",
        group: "metric",
      })),
  ];
}

function studyFigures(study, choice, vectors) {
  const overX = selectPoints(study, choice, choice.x);
  const ofRun = (run) => {
    const point = overX.points.find(({ values }) => values.every((value, index) => value === run.values[index]));
    const words = point && describePoint(point, study.variables);
    return point
      ? vectorFigures(run.vectors, { id: `-run-${run.run}`, caption: `Run ${run.run}${words ? `, ${words}` : ""}.` })
      : [];
  };
  return [
    ...figuresByDistance(study, selectPoints(study, choice)),
    ...scalarFigures(study, overX, choice.x),
    ...(vectors ?? []).flatMap(ofRun),
  ];
}

function figuresOf(data) {
  const study = studyOf(data);
  return studyFigures(study, completeChoice(study, data.choice), data.vectors);
}
