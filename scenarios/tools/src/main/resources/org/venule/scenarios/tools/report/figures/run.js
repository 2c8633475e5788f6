// The figures of one run.
"use strict";

const MOST_ROAD_NUMBERS = 100000;

const binsOf = (data) => records(data.deliveryByNic ?? data.delivery);

const estimateIn = (row) => ({ value: numberOf(row.value), n: numberOf(row.n) });

function measureFigures(data, books) {
  const rows = (data.measures ?? []).flatMap(records);
  const pointOf = (row) => ({ x: Number(row.distance_m), ...estimateIn(row) });
  const reach = reachOf(rows.filter((row) => row.measure === "prr").map(pointOf));
  return groups(rows, (row) => `${row.measure} ${row.message}`).map((group) => {
    const { measure, message } = group[1][0];
    const curves = groups(group[1], (row) => row.nic).map(([nic, own]) => ({
      name: nicName(nic),
      points: own.map(pointOf),
    }));
    return distanceFigure(measure, curves, { reach, books: namedBooks(books), message });
  });
}

function causeFigures(bins) {
  const reach = reachOf(sharesOf(bins, "received"));
  return groups(bins, (bin) => bin.nic).map(([nic, own]) => ({
    id: `causes-${nic}`,
    group: "causes",
    title: `Losses by distance: ${nicName(nic)}`,
    x: DISTANCE,
    y: { name: "Copies in range", unit: "%", column: "share", top: 1 },
    curves: LOSS_CAUSES.filter((cause) => cause in own[0]).map((cause) => ({
      name: quantityOf(cause).name,
      points: sharesOf(own, cause).filter((point) => point.x <= reach),
    })),
  }));
}

/** The replay tells two kinds of collision apart. That of an early release did so for a sample of the nodes. */
function lossBars(data, bins) {
  if (!data.deliveryByNic) {
    const { RXTXLostPackets, SNIRLostPackets } = data.summary.totals ?? {};
    return [
      { name: "Lost while sending", value: RXTXLostPackets },
      { name: "Lost to collisions or noise", value: SNIRLostPackets },
    ];
  }
  const { NOT_LOCKED, INTERFERENCE } = data.replay?.losses ?? {};
  return LOSS_CAUSES.filter((cause) => data.deliveryByNic[0].includes(cause)).flatMap((cause) =>
    cause === "collision" && NOT_LOCKED + INTERFERENCE === sumOf(bins, cause)
      ? [
          { name: "Collision: the receiver was busy", value: NOT_LOCKED },
          { name: "Collision: interference", value: INTERFERENCE },
        ]
      : [{ name: quantityOf(cause).name, value: sumOf(bins, cause) }]
  );
}

/** From the part of the summary for the cellular NIC, if there is one. */
function cellularFigures(own) {
  if (!own) return [];
  const parts = (way, words) =>
    ["Waiting", "Air", "Core"].map((part) => ({
      name: `${words}: ${part.toLowerCase()}`,
      value: own.means?.[way + part],
    }));
  return [
    {
      id: "cellular-losses",
      title: "Lost copies in the cellular network",
      y: { name: "Copies", column: "copies" },
      bars: CELLULAR_LOSSES.map(([total, name]) => ({ name, value: own.totals?.[total] })),
    },
    {
      id: "latency-parts",
      title: "Where the cellular latency goes",
      caption: "Means, from the NIC of a packet's origin on.",
      y: { name: "Latency", unit: "s", column: "latency_s" },
      bars: [...parts("toServer", "To a server"), ...parts("toVehicle", "To a vehicle")],
    },
  ];
}

/** From rows of start and end in microseconds, and a count. */
function distribution(rows) {
  const total = sumOf(rows, 2);
  let sum = 0;
  return rows.flatMap((row, index) => {
    const before = rows[index - 1]?.[1] === row[0] ? [] : [{ x: Math.max(1, row[0]) / 1e6, value: sum / total }];
    sum += row[2];
    return [...before, { x: Math.max(1, row[1]) / 1e6, value: sum / total }];
  });
}

function replayFigures({ replay, summary }) {
  const sample =
    replay.sampledNodes < summary.nodes
      ? `${whole(replay.sampledNodes)} of ${whole(summary.nodes)} nodes`
      : "All nodes";
  const load = replay.load.map((row) => ({
    x: row[0] / 1e3,
    value: row[1] / 1e6,
    low: row[2] / 1e6,
    high: row[3] / 1e6,
  }));
  const latencies = replay.latencyByNic
    ? Object.entries(replay.latencyByNic).map(([nic, rows]) => [nicName(nic), rows])
    : [[sample, replay.latency ?? []]];
  const curves = latencies.map(([name, rows]) => ({ name, points: distribution(rows) }));
  const logarithmic = spansDecades(curves.flatMap(({ points }) => points.map(({ x }) => x)));
  return [
    loadFigure(load, sample),
    {
      id: "latency-distribution",
      title: "Distribution of the latency",
      note: "From the application's send to the receiver's NIC.",
      x: { name: "Latency", unit: "s", column: "latency_s", logarithmic },
      y: { name: "Receptions within this time", unit: "%", column: "share", top: 1 },
      curves,
    },
  ];
}

/** A lane is its width, its first point and the steps to the others, in decimetres. Too many would hide the cells. */
function roadsOf(replay) {
  const lanes = replay?.roads?.lanes ?? [];
  return sumOf(lanes, "length") > MOST_ROAD_NUMBERS
    ? []
    : lanes.map((lane) => {
        let [x, y] = [0, 0];
        return sequence((lane.length - 1) / 2).map((point) => {
          x += lane[1 + 2 * point];
          y += lane[2 + 2 * point];
          return [x / 10, y / 10];
        });
      });
}

function placeFigures(data, books) {
  const roads = data.byPlace ? roadsOf(data.replay) : [];
  return groups(records(data.byPlace), (row) => `${row.measure}-by-place-${row.nic}`).map(([id, rows]) => {
    const { measure, nic, size_m } = rows[0];
    const quantity = quantityOf(measure);
    return {
      id,
      group: `${measure}-by-place`,
      title: `${quantity.title} by place: ${nicName(nic)}`,
      caption: sentences([
        `In squares of ${short(Number(size_m))} m.`,
        measure === "prr" && `By the sender's place. ${droppedText(books.filter((each) => each.nic === nic))}`,
      ]),
      y: { ...quantity, top: measure === "prr" ? 1 : undefined },
      side: Number(size_m),
      roads,
      cells: rows.map((row) => ({ x: Number(row.x_m), y: Number(row.y_m), ...estimateIn(row) })),
    };
  });
}

const wallTimeFigure = ({ strategy, kernel, threads, startupSeconds, loopSeconds }) => ({
  id: "time",
  title: "Where the wall time went",
  caption:
    `Strategy ${strategy.chosen}, kernel ${kernel.name}, threads: ${threads}. ` +
    "The last five bars are summed over threads, and overlap the loop.",
  y: { name: "Wall time", unit: "s", column: "wall_s" },
  bars: [
    { name: "Start-up", value: startupSeconds },
    { name: "Event loop", value: loopSeconds },
    { name: "Attenuation inside events", value: strategy.inEventsSeconds },
    { name: "Waiting for attenuation", value: strategy.waitingSeconds },
    { name: "Attenuation in the background", value: strategy.inBackgroundSeconds },
    { name: "Kernel: synchronising", value: kernel.synchronisingSeconds },
    { name: "Kernel: passing messages", value: kernel.messagingSeconds },
  ],
});

function figuresOf(data) {
  const { summary } = data;
  const bins = binsOf(data);
  const books = booksOf(summary);
  return [
    ...inMeasureOrder([...measureFigures(data, books), deliveryFigure(bins, books)]),
    ...causeFigures(bins),
    {
      id: "losses",
      title: "Lost copies by cause",
      y: { name: "Copies", column: "copies" },
      bars: summary.nics?.[CELLULAR] && bins.length === 0 ? [] : lossBars(data, bins),
    },
    ...cellularFigures(summary.nics?.[CELLULAR]),
    ...(data.replay ? replayFigures(data) : []),
    ...placeFigures(data, books),
    ...vectorFigures(data.vectors),
    ...(summary.strategy ? [wallTimeFigure(summary)] : []),
  ].map((figure) =>
    summary.complete ? figure : { ...figure, caption: sentences([figure.caption, "The run is incomplete."]) }
  );
}
