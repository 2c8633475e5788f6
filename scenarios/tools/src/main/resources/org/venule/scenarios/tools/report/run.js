// The page of one run.
"use strict";

const { summary, replay } = data;
const books = booksOf(summary);
const cellular = books.find(({ nic }) => nic === CELLULAR);

function showHeading() {
  const variables = Object.entries(summary.scenario.iterationVariables ?? {}).map(([name, value]) => [
    `$${name}`,
    value,
  ]);
  heading(
    runTitle(summary.scenario),
    !summary.totals
      ? variables
      : [
          ["Nodes", whole(summary.nodes)],
          ["Simulated", `${short(summary.simulatedSeconds)} s`],
          ["Event loop", `${short(summary.loopSeconds)} s`],
          ["Frames sent", whole(summary.totals.SentPackets + (cellular?.sent ?? 0))],
          ["Packets dropped", whole(sumOf(books, "dropped"))],
          ["Copies received", whole(sumOf(binsOf(data), "received") + (cellular?.totals.CopiesDelivered ?? 0))],
          ...(summary.sumo
            ? [
                ["Teleports", whole(summary.sumo.teleports)],
                ["Colliding vehicles", whole(summary.sumo.collidingVehicles)],
              ]
            : []),
          ["Fingerprint", summary.fingerprint],
          ...variables,
        ]
  );
  if (!summary.complete) warn(`This run did not reach its end. It was stopped by: ${summary.stoppedBy}`);
  if (!replay)
    warn("This folder has no replay.json, so the map, the channel load and the latency's distribution are missing.");
}

function valueText(name, value) {
  return value === undefined ? "" : estimateText({ value }, shownUnit(quantityOf(name).unit, Math.abs(value)));
}

function showNics() {
  const means = ["channelBusyRatio", "latency", "interReceptionTime"];
  table(card("nics", "Technologies", "Means over all nodes.", "wide"), [
    ["NIC", "Frames sent", ...means.map((name) => quantityOf(name).name), quantityOf("range90Meters").name],
    ...Object.entries(summary.nics).map(([nic, own]) => [
      nicName(nic),
      whole(own.totals.SentPackets ?? own.packets?.sent ?? 0),
      ...means.map((name) => valueText(name, own.means[name])),
      (own.range90IsLowerBound ? "at least " : "") + valueText("range90Meters", own.range90Meters),
    ]),
  ]);
}

function showSeries() {
  const statistics = ["mean", "min", "p1", "p5", "p50", "p95", "p99", "max"];
  const row = (title, name, values) => [
    title,
    whole(values.count),
    ...statistics.map((each) => valueText(name, values[each])),
  ];
  const rows = [
    ...Object.entries(summary.nics ?? {}).flatMap(([nic, own]) =>
      Object.entries(own.series ?? {}).map(([name, values]) => row(`${name} (${nicName(nic)})`, name, values))
    ),
    ...Object.entries(summary.series ?? {}).map(([path, values]) => row(path, path.split(".").at(-1), values)),
  ];
  if (rows.length > 0)
    table(card("series", "Series", "Of all nodes' values together.", "wide"), [
      ["Series", "count", ...statistics],
      ...rows,
    ]);
}

showHeading();
const figures = figuresOf(data);
if (replay?.scenes.some((scene) => scene.nodes.length > 0))
  showReplay(
    replay,
    figures.filter((figure) => figure.cells),
    data.warnings
  );
figureCards()(figures);
if (summary.totals) booksCard()(binsOf(data), books);
if (summary.nics) showNics();
showSeries();
