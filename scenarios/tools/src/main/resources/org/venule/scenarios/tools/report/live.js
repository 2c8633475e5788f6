// The page of --live. It asks for one state after the other, and the server answers when it has a new one.
// The browser may share its cores with a run in real time, so the page draws only what has changed and can be seen.
"use strict";

const MOST_SAMPLES = 20;
const STATES_A_SECOND = 5;
const DRAWINGS_FOR_A_PLOT = 5;
const PACES = [0.001, 0.01, 0.1, 0.5, 1, 2, 10];
const STEPS = [
  [0.0001, "100 µs"],
  [0.001, "1 ms"],
  [0.01, "10 ms"],
  [0.1, "100 ms"],
  [1, "1 s"],
];
const LOADS = [
  ["Load under 20%", "#0ca6a6"],
  ["to 40%", "#3d7be0"],
  ["to 60%", "#1b2a6b"],
  ["to 80%", "#b5179e"],
  ["more", "#e03131"],
];
const FATES = {
  SENDING: "was sending",
  NOT_LOCKED: "was busy",
  NOISE: "noise",
  INTERFERENCE: "interference",
  FRAME_ERROR: "frame error",
};
const MARKS = [
  ["Sending", "#f5b800", 11],
  ["Device", "#7048e8", 11],
];

const pageId = Math.random().toString(36).slice(2);
const samples = [];
let state = null;
let ground = {};
let chosen = "";
let hasView = false;
let isFollowing = true;
let request = new AbortController();
let drawn = "";
let drawingsSincePlots = 0;

const facts = heading(runTitle(data.scenario), []);
const notice = masthead.append("p").attr("class", "warning").text("The run is starting.");

const mapCard = card("map", "Map", "Drag to move, scroll to zoom, and click a node to see what it hears.", "map");
const controls = mapCard.append("div").attr("class", "controls");
const map = trafficMap(mapCard, pick, (byUser) => {
  isFollowing &&= !byUser;
  if (state) drawMap();
});
saveLinks(sectionOf(mapCard), () => "map", { svg: () => map.saved(`Nodes at ${state.seconds.toFixed(4)} s`) });
const loadLayers = LOADS.map(([name, colour]) => map.dotLayer(name, colour, 5.5));
const [sendingLayer, deviceLayer] = MARKS.map(([name, colour, width]) => map.dotLayer(name, colour, width + 4).lower());
const chosenLayer = map.dotLayer("Chosen", "#4269d0", 10);

const clockControls = controls.append("fieldset").attr("disabled", true);
const pauseButton = clockControls
  .append("button")
  .attr("id", "pause")
  .text("Pause")
  .on("click", () => command(state.paused ? "resume" : "pause"));
clockControls
  .append("button")
  .attr("id", "step")
  .text("Step")
  .on("click", () => command(`step?seconds=${stepChoice.property("value")}`));
const stepChoice = chooser(clockControls, "by", STEPS, () => {})
  .attr("id", "stride")
  .property("value", 0.1);
const paceChoice = chooser(
  clockControls,
  "Pace",
  [["Infinity", "No limit"], ...PACES.map((pace) => [pace, `${pace} × real time`])],
  (pace) => command(`pace?factor=${pace}`)
).attr("id", "pace");
const refreshChoice = chooser(
  controls,
  "Draw",
  [
    [1, "5 times a second"],
    [STATES_A_SECOND, "once a second"],
  ],
  () => request.abort()
).attr("id", "refresh");
const search = controls
  .append("input")
  .attr("id", "find")
  .attr("type", "search")
  .attr("placeholder", "node[3] or a SUMO id")
  .attr("aria-label", "Node")
  .on("change", (event) => {
    hasView = false;
    choose(event.target.value.trim());
  })
  .on("input", (event) => {
    if (event.target.value === "") choose("");
  });
controls
  .append("button")
  .text("Whole map")
  .on("click", () => {
    isFollowing = false;
    if (state?.nodes.length) map.show(extentOf([...placesNow().values()], 600));
  });

const drawOverlays = mapOverlays(map, controls, mapCard, drawMap);

const nodeCard = card("node", "Node", "", "text");
const showFigures = figureCards();
const showBooks = booksCard();
const devicesCard = card("devices", "Devices", "", "text");

const placesNow = () => placesAfter(state.nodes, state.secondsSinceStep);
const kindAndId = (id) => (id.startsWith("person:") ? id.replace(":", " ") : `vehicle ${id}`);
const showCard = (content, shown) => sectionOf(content).style("display", shown ? null : "none");

/** Tells the server that it need not wait for this page at the end. */
const leave = () => navigator.sendBeacon(`leave?page=${pageId}`);

function command(path) {
  fetch(path, { method: "POST" }).then(
    () => request.abort(),
    () => {}
  );
}

function pick(id) {
  if (state?.ending) return;
  search.property("value", "");
  choose(id === null ? "" : `#${id}`);
}

function choose(node) {
  chosen = node;
  isFollowing = true;
  request.abort();
}

function drawMap() {
  const places = placesNow();
  const { node } = state;
  const copies = node?.heard.map((copy) => 2 * copy.sender + (copy.loss ? 1 : 0));
  const isVisible = map.within(1.05);
  const placesOf = (ids) => ids.map((id) => places.get(id)).filter(isVisible);
  map.draw(places, node ? [[node.id, copies]] : [], true, node ? placesOf([...places.keys()]) : []);
  const bins = d3.group(node ? [] : state.loads.keys(), (index) =>
    Math.min(LOADS.length - 1, Math.floor(state.loads[index] / 200))
  );
  for (const [bin, layer] of loadLayers.entries()) {
    reshape(layer, dots(placesOf((bins.get(bin) ?? []).map((index) => state.nodes[5 * index]))));
  }
  reshape(sendingLayer, dots(placesOf(state.senders)));
  reshape(deviceLayer, dots(placesOf(state.devices.map((device) => device.id))));
  reshape(chosenLayer, dots(placesOf(node ? [node.id] : [])));
  const colours = node
    ? [
        ["Received", RECEIVED, 6],
        ["Lost", LOST, 6],
        ["Not detected", "#1f2933", 4],
        ["Chosen", "#4269d0", 10],
      ]
    : LOADS.map((load) => [...load, 6]);
  const seconds = state.secondsSinceStep;
  const way = wayOf(state.nodes, node?.id, seconds);
  const view = { ...state, places, seconds, nowSeconds: state.seconds, cells: ground.cells, chosen: node?.id };
  const more = drawOverlays({
    ...view,
    rsrpDbm: node?.rsrpDbm,
    picture: node?.picture && { ...node.picture, way, age: 0 },
  });
  map.key([...colours, ...MARKS.slice(0, state.hasPorts ? 2 : 1), ...more]);
}

/** Until the user moves the map, it jumps after the chosen node or the first device when that nears its edge. */
function findView() {
  const centre = state.node?.id ?? state.devices[0]?.id;
  if ((hasView && (!isFollowing || centre === undefined)) || (chosen && !state.node)) return;
  const places = placesNow();
  const place = places.get(centre);
  if (hasView) {
    if (place && !map.within(0.8)(place)) map.centre(place);
  } else if (places.size > 0) {
    hasView = true;
    map.show(place ? extentOf([place], 3000) : middleOf([...places.values()]));
  }
}

/** The rates are those since the state of a second ago, or in a pause those before it. */
function showFacts() {
  const last = samples.at(-1);
  const first = samples.findLast((sample) => sample.wallSeconds < last.wallSeconds - 0.9) ?? samples[0];
  const gain = (member) => last[member] - first[member];
  const orDash = (value, format) => (Number.isFinite(value) ? format(value) : "–");
  const { clock } = state;
  facts([
    ["Time", `${state.seconds.toFixed(4)} s`],
    [
      "Speed",
      state.ending
        ? "ended"
        : state.paused
          ? "paused"
          : orDash(gain("seconds") / gain("wallSeconds"), (speed) => `${d3.format(".2~r")(speed)} ×`),
    ],
    ["Nodes", whole(state.nodeCount)],
    ["Frames sent", whole(state.sent)],
    ["Frames a second", orDash(gain("sent") / gain("seconds"), whole)],
    ["Channel load", orDash(state.load, percent)],
    ["Packets dropped", whole(sumOf(booksOf(state.books), "dropped"))],
    ["Detected copies received", orDash(gain("received") / (gain("received") + gain("lost")), percent)],
    ...(clock
      ? [
          ["Lag", `${clock.recentMillis.toFixed(2)} ms`],
          ["p99", `${clock.p99Millis.toFixed(2)} ms`],
          ["Greatest", `${clock.maxMillis.toFixed(2)} ms`],
          ["Deadlines missed", whole(clock.missed)],
        ]
      : []),
  ]);
}

function showControls() {
  clockControls.property("disabled", state.hasPorts).style("display", state.hasPorts ? "none" : null);
  if (state.hasPorts) return;
  write(pauseButton, state.paused ? "Resume" : "Pause");
  paceChoice.selectAll("option").property("disabled", ([pace]) => pace !== "Infinity" && pace > state.clock?.speed);
  if (document.activeElement !== paceChoice.node()) paceChoice.property("value", Number(state.pace));
}

function showNode() {
  const { node } = state;
  if (!node)
    return write(nodeCard, chosen ? `There is no node ${chosen} now.` : "Click a node on the map, or type its name.");
  if (nodeCard.select("h3").empty()) {
    nodeCard.text("").append("h3");
    nodeCard.append("p");
    for (const id of ["heard", "log"]) nodeCard.append("div").attr("id", id).attr("class", "scroll");
  }
  write(nodeCard.select("h3"), node.vehicle ? `${node.name} (${kindAndId(node.vehicle)})` : node.name);
  if (search.property("value") === "" && document.activeElement !== search.node()) search.property("value", node.name);
  write(
    nodeCard.select("p"),
    `Sent ${whole(node.sent)}, received ${whole(node.received)}, lost ${whole(node.lost)}. ` +
      (node.leftAt === null ? `Channel load ${percent(node.load)}.` : `It left at ${short(node.leftAt)} s.`)
  );
  table(d3.select("#heard"), [
    ["Ended (s)", "From", "Fate"],
    ...node.heard
      .toReversed()
      .slice(0, 40)
      .map((copy) => [
        copy.seconds.toFixed(6),
        copy.name,
        copy.loss ? `lost: ${FATES[copy.loss] ?? copy.loss}` : `${copy.dbm.toFixed(1)} dBm`,
      ]),
  ]);
  table(d3.select("#log"), [
    ["Time (s)", node.log.length > 0 ? "Log" : "The log is empty"],
    ...node.log.toReversed().map((line) => [line.seconds.toFixed(6), line.text]),
  ]);
}

function showDevices() {
  showCard(devicesCard, state.hasPorts);
  table(
    devicesCard,
    state.devices.length === 0
      ? [["None is attached"]]
      : [["Node", "Link", "Address"], ...state.devices.map((device) => [device.node, device.link, device.peer])]
  );
}

function showPlots() {
  const bins = state.books.deliveries;
  const books = booksOf(state.books);
  const overTime = (pointOf) => state.history.map((row) => ({ x: row[0], ...pointOf(row.map(numberOf)) }));
  showFigures([
    deliveryFigure(bins, books),
    loadFigure(
      overTime(([, value, low, high]) => ({ value, low, high })),
      "All nodes"
    ),
    {
      id: "lag",
      title: "Lag over time",
      x: TIME,
      y: { name: "Lag", unit: "ms", column: "lag_ms" },
      curves: [{ name: "The greatest lag", points: overTime((row) => ({ value: row[4] })) }],
    },
  ]);
  showBooks(bins, books);
}

/** Says how the run has ended, and takes away the controls that needed it. */
function showEnding({ folder, stoppedBy, report }) {
  for (const control of [clockControls.node(), refreshChoice.node().parentNode, search.node()]) control.remove();
  write(sectionOf(mapCard).select(".note"), "Drag to move, and scroll to zoom.");
  const outcome = stoppedBy ? `The run has ended early. It was stopped by: ${stoppedBy}\n` : "The run has ended. ";
  notice
    .style("display", null)
    .classed("done", !stoppedBy)
    .text(outcome + (folder ? `Its results are in ${folder}. ` : ""));
  if (report) {
    notice
      .append("a")
      .attr("id", "report")
      .attr("target", "_blank")
      .text("Open the report")
      .attr("href", URL.createObjectURL(new Blob([report], { type: "text/html" })));
  }
}

function show() {
  const status = state.waitsFor && `The run waits for ${state.waitsFor}.`;
  const { seconds, paused, pace, node, devices, ending } = state;
  const content = JSON.stringify([seconds, paused, pace, status, chosen, hasView, node?.id, devices]);
  if (content === drawn && !ending) return;
  drawn = content;
  write(notice.style("display", status ? null : "none"), status || "");
  findView();
  drawMap();
  showFacts();
  showControls();
  showNode();
  showDevices();
  if (++drawingsSincePlots >= DRAWINGS_FOR_A_PLOT || paused || ending || samples.length < 3) {
    drawingsSincePlots = 0;
    showPlots();
  }
}

async function get(path, signal) {
  const response = await fetch(path, { signal });
  return response.status === 204 ? null : response.json();
}

/** The next state to draw, or null. What the user does aborts the wait, and the next few are then not skipped. */
async function nextState(isUrgent) {
  const skipped = isUrgent ? 0 : (document.hidden ? STATES_A_SECOND : refreshChoice.property("value")) - 1;
  request = new AbortController();
  try {
    return await get(
      `state?after=${(state?.serial ?? 0) + skipped}&page=${pageId}&node=${encodeURIComponent(chosen)}`,
      request.signal
    );
  } catch (error) {
    if (request.signal.aborted) return null;
    throw error;
  }
}

/** It uses no timer, which a browser would slow down in a hidden tab until a paused run took the page for closed. */
async function follow() {
  let urgentStates = 1;
  for (;;) {
    const next = await nextState(urgentStates > 0);
    urgentStates = request.signal.aborted ? 2 : Math.max(0, urgentStates - (next ? 1 : 0));
    if (!next || request.signal.aborted) continue;
    if (next.serial) await take(next);
    if (next.ending) {
      if (state) show();
      showEnding(next.ending);
      return leave();
    }
    // The first state after a choice may be older than the choice.
    if (!document.hidden && urgentStates === 0) show();
  }
}

async function take(next) {
  if (!state) {
    ground = await get("map");
    drawGround(map.ground, ground);
  }
  if (next.clock && !state?.clock) refreshChoice.property("value", STATES_A_SECOND);
  state = { ...next, books: next.ending?.books ?? next.books };
  const { seconds, wallSeconds, sent, received, lost } = state;
  if (seconds !== samples.at(-1)?.seconds) samples.push({ seconds, wallSeconds, sent, received, lost });
  if (samples.length > MOST_SAMPLES) samples.shift();
}

addEventListener("pagehide", () => state?.ending || leave());
follow().catch((error) => {
  showEnding({ stoppedBy: "something that this page was not told. Venule cannot be reached; see its terminal." });
  if (!String(error.message).match(/fetch|load|network/i)) throw error;
});
