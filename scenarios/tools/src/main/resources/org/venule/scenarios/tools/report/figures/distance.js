// The figures that runs, studies and the live page share.
"use strict";

/** Venule's own measures by distance, in the order of the page. They tell nothing beyond the radios' reach. */
const OWN_MEASURES = ["prr", "pdr", "inter_reception", "age", "awareness", "latency"];
const LOSS_CAUSES = ["half_duplex", "too_weak", "noise", "collision", "frame_error"];

const DEFINITIONS = new Map([
  [
    "prr",
    "Receptions over the nodes in range of every packet that an application has handed over, dropped ones included.",
  ],
  ["pdr", "Received copies over the copies in range, of the frames that went on air. Dropped packets have no copies."],
  ["inter_reception", "The time between two receptions from one sender."],
  ["age", "The age of the newest packet from a sender, over time. Between nodes out of reach it grows with the run."],
  ["awareness", "The share of the nodes in range from which something has come within the window."],
  ["latency", "From handing over to reception."],
  ["warned_ratio", "Of the nodes that a warning concerned as it was triggered."],
  ["warning_delay", "From the first detection to a node's first DENM, of the nodes that were reached."],
  ["object_awareness", "The share of all vehicles and persons that a node knows from its sensors, CAMs and CPMs."],
  ["object_age", "The age of the latest news of a known object."],
  ["object_redundancy", "How many CPMs with an object a node receives in a second."],
]);

/** What the distance of a service's measure is from. */
const DISTANCE_NAMES = [
  [/^warn(ed_ratio|ing_delay)$/, "Distance from the event"],
  [/^(object_(awareness|age|redundancy)|sensor_(and_cam_)?awareness)$/, "Distance to the object"],
];

const distanceAxis = (stem) => ({
  ...DISTANCE,
  name: DISTANCE_NAMES.find((each) => each[0].test(stem))?.[1] ?? DISTANCE.name,
});

/** The start of the last bin to show: the second after the last in which anything arrived. */
function reachOf(points) {
  const last = spanOf(points.filter((point) => point.value > 0).map((point) => point.x))[1];
  return last >= 0 ? last + 100 : Infinity;
}

const titleBy = ({ title }, variable) => `${title}${title.includes(",") ? "," : ""} by ${variable}`;

const sentences = (parts) => parts.filter(Boolean).join(" ");

/** Each of the books has a `name`, and its `total` and `dropped` packets. Results of early releases have no total. */
function droppedText(books) {
  const known = books.filter(({ dropped }) => Number.isFinite(dropped));
  const amount = ({ dropped, total }) => (total > 0 ? percent(dropped / total) : whole(dropped));
  if (known.length === 0) return "";
  const where = known.some(({ total }) => total > 0) ? "" : " in the MAC";
  if (known.every(({ dropped }) => dropped === 0)) return `No packet was dropped${where}.`;
  const amounts = known.map((each) => (known.length > 1 ? `${amount(each)} (${each.name})` : amount(each)));
  return `Packets dropped${where}: ${amounts.join(", ")}.`;
}

/** Whether all that is positive spans so much that a linear axis would hide the least. */
function spansDecades(values) {
  const [least, greatest] = spanOf(values);
  return least > 0 && greatest >= 30 * least;
}

/**
 * A measure over the distance.
 *
 * @param context has the `reach` and the `books`, and perhaps a `caption` and the kind of `message`
 */
function distanceFigure(measure, allCurves, context) {
  const quantity = quantityOf(measure);
  const isLoss = LOSS_CAUSES.includes(measure);
  const isDelivery = measure === "prr" || measure === "pdr";
  const reach = isLoss || OWN_MEASURES.includes(quantity.stem) ? context.reach : Infinity;
  const curves = allCurves.map(({ name, points }) => ({
    name,
    points: points.filter((point) => point.x <= reach).toSorted((one, other) => one.x - other.x),
  }));
  const isCut = allCurves.some(({ points }) => points.some((point) => point.x > reach));
  const values = curves.flatMap(({ points }) => points.map((point) => point.value));
  return {
    id: measure === "pdr" ? "delivery" : `${measure}${context.message ? `-${context.message}` : ""}`,
    group: isLoss ? "causes" : measure === "pdr" ? "delivery" : quantity.stem,
    title: titleBy(quantity, "distance") + (context.message ? `: ${context.message}` : ""),
    caption: sentences([context.caption, isDelivery && droppedText(context.books)]),
    note: sentences([
      isLoss ? "Shares of all copies in range." : DEFINITIONS.get(quantity.stem),
      "In bins of 50 m.",
      isCut && "Nothing was received farther away.",
    ]),
    x: distanceAxis(quantity.stem),
    y: {
      ...quantity,
      top: quantity.unit === "%" && !isLoss ? 1 : undefined,
      logarithmic: quantity.unit === "s" && spansDecades(values),
    },
    curves,
  };
}

/**
 * What the CAMs and the CPMs add to the sensors, in one figure if a run or study has those measures.
 *
 * @param figures have a curve for each NIC or point, of which the last is taken
 */
function sourcesFigures(figures) {
  const sources = [
    ["object_awareness", "Sensors, CAMs and CPMs"],
    ["sensor_and_cam_awareness", "Sensors and CAMs"],
    ["sensor_awareness", "Sensors"],
  ].map(([id, name]) => ({ name, figure: figures.find((figure) => figure.id === id) }));
  if (!sources.every(({ figure }) => figure?.curves?.length > 0)) return [];
  const all = sources[0].figure;
  return [
    {
      ...all,
      id: "object-sources",
      title: "Objects known, by source and distance",
      caption: sentences([all.curves.length > 1 && `For ${all.curves.at(-1).name}.`, all.caption]),
      curves: sources.map(({ name, figure }) => ({ name, points: figure.curves.at(-1).points })),
    },
  ];
}

/** Venule's own measures first, then all others, and the losses last. It adds the `sourcesFigures`. */
function inMeasureOrder(figures) {
  const rank = ({ y }) =>
    OWN_MEASURES.includes(y.stem) ? OWN_MEASURES.indexOf(y.stem) : LOSS_CAUSES.includes(y.column) ? 99 : 50;
  return [...figures, ...sourcesFigures(figures)].toSorted((one, other) => rank(one) - rank(other));
}

/** `bins` are rows of delivery-by-nic.csv. */
const sharesOf = (bins, column) =>
  bins
    .filter((bin) => bin.in_range > 0)
    .map((bin) => ({ x: Number(bin.distance_m), value: bin[column] / bin.in_range, n: Number(bin.in_range) }));

/** For each NIC, what became of its packets. Early releases counted only those that the MAC dropped. */
function booksOf({ nics, totals }) {
  return Object.entries(nics ?? { "": { totals } }).map(([nic, own]) => ({
    nic,
    dropped: own.totals?.DroppedPacketsInMac,
    totals: own.totals,
    ...own.packets,
  }));
}

const namedBooks = (books) => books.map((each) => ({ ...each, name: nicName(each.nic) }));

function deliveryFigure(bins, books) {
  const curves = groups(bins, (bin) => bin.nic).map(([nic, own]) => ({
    name: nicName(nic),
    points: sharesOf(own, "received"),
  }));
  return distanceFigure("pdr", curves, { reach: reachOf(sharesOf(bins, "received")), books: namedBooks(books) });
}

const loadFigure = (points, name) => ({
  id: "load",
  title: "Channel load over time",
  caption: "The mean, with the least and the greatest.",
  x: TIME,
  y: { ...quantityOf("busy_ratio"), hasRanges: true },
  curves: [{ name, points }],
});

/** A figure for each recorded vector, those of applications first. `run` has an `id` and a `caption` in a study. */
function vectorFigures(vectors, run) {
  const rank = ({ module, name }) => (!module.endsWith("mobility") ? 0 : name === "speed" ? 1 : 2);
  return (vectors ?? [])
    .toSorted((one, other) => rank(one) - rank(other))
    .map((vector) => {
      const quantity = quantityOf(vector.name);
      const stride = spanOf(vector.curves.map((curve) => curve.stride))[1];
      return {
        id: `${vector.module}.${vector.name}${run?.id ?? ""}`,
        folder: "vectors",
        group: "vectors",
        title: `${quantity.title} over time`,
        choice: `${vector.module}.${vector.name}${run ? `: ${run.caption}` : ""}`,
        caption: sentences([
          run?.caption,
          vector.nodes > vector.curves.length && `The first ${vector.curves.length} of ${whole(vector.nodes)} nodes.`,
          stride > 1 && `Thinned to as few as one value in ${stride}.`,
        ]),
        x: TIME,
        y: { ...quantity, fromData: true },
        curves: vector.curves.map(({ node, points }) => ({
          name: node,
          points: points.map((point) => ({ x: Number(point[0]), value: numberOf(point[1]) })),
        })),
      };
    });
}
