// Roads, buildings, nodes and who hears whom, for the replay and the live page. Places are [x, y] in decimetres.
"use strict";

/** More lines than this hide the map, so only each receiver's shortest are drawn. */
const MOST_LINES = 120;
const RECEIVED = "#0c9b74";
const LOST = "#e8590c";

/** Each node's place after some seconds, by its id. `nodes` holds id, x, y and the velocity of each in turn. */
function placesAfter(nodes, seconds) {
  const places = new Map();
  for (let at = 0; at < nodes.length; at += 5) {
    const x = Math.round(nodes[at + 1] + nodes[at + 3] * seconds);
    places.set(nodes[at], [x, Math.round(nodes[at + 2] + nodes[at + 4] * seconds)]);
  }
  return places;
}

function extentOf(places, margin) {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => d3.extent(places, (place) => place[axis]));
  return [left - margin, bottom - margin, right + margin, top + margin];
}

/** All of a small map, and of a large one as much around its most central place as shows single houses. */
function middleOf(places) {
  const [x, y] = [0, 1].map((axis) => d3.median(places, (place) => place[axis]));
  const centre = d3.least(places, (place) => Math.hypot(place[0] - x, place[1] - y));
  const near = places.filter((place) => Math.abs(place[0] - centre[0]) < 5000 && Math.abs(place[1] - centre[1]) < 3000);
  return extentOf(near, near.length > 3 ? 400 : 1500);
}

/** Draws what does not move. A lane is its width and its points; a hairline keeps it visible from afar. */
function drawGround(ground, { polygons, roads = { lanes: [], junctions: [] } }) {
  const lines = (lanes) => lanes.map((lane) => `M0,0m${lane.slice(1)}`).join("");
  strokes(ground, "#e4e8ec", 0.7).attr("d", outlines(polygons.others));
  ground.append("path").attr("data-layer", "Buildings").attr("fill", "#e9dfd0").attr("d", outlines(polygons.buildings));
  const group = ground.append("g").attr("fill", "none").attr("stroke", "#c3cbd4");
  group.append("path").attr("fill", "#c3cbd4").attr("stroke", "none").attr("d", outlines(roads.junctions));
  strokes(group, "#c3cbd4", 0.8).attr("data-layer", "Roads").attr("d", lines(roads.lanes));
  for (const [width, lanes] of d3.group(roads.lanes, (lane) => lane[0])) {
    group
      .append("path")
      .attr("stroke-width", 0.94 * width)
      .attr("d", lines(lanes));
  }
}

/**
 * One link for each sender of a receiver's copies, the shortest first. A copy is twice its sender, plus one if it was
 * lost. A link is lost if all its copies were.
 */
function linksTo(receiver, copies, places) {
  const kinds = new Set(copies);
  const to = places.get(receiver);
  const links = [...kinds]
    .filter((copy) => copy % 2 === 0 || !kinds.has(copy - 1))
    .map((copy) => ({ from: places.get(Math.floor(copy / 2)), to, lost: copy % 2 === 1 }));
  return d3.sort(
    links.filter(({ from }) => from && to),
    ({ from }) => Math.hypot(from[0] - to[0], from[1] - to[1])
  );
}

/**
 * Adds a map. `onPick` gets the id of the node next to a click, or null, and `onMove` is told when the view has moved.
 * The result is a `streetMap` whose `dotLayer` adds dots above all earlier ones, and `areaLayer` a group below.
 * `within` gives a test of whether a place is in the view, scaled about its centre.
 */
function trafficMap(parent, onPick, onMove) {
  const map = streetMap(parent, onMove);
  const ground = map.world.append("g");
  const areaLayer = (name) => map.world.append("g").attr("data-layer", name);
  const layer = (name, colour, width) => strokes(map.moving, colour, width).attr("data-layer", name);
  const lines = [layer("Lost", LOST, 1), layer("Received", RECEIVED, 1)].map((each) => each.attr("opacity", 0.5));
  const nodes = layer("Node", "#1f2933", 4);
  const senders = [layer("Lost sender", LOST, 6), layer("Received sender", RECEIVED, 6)];
  let shown = new Map();

  map.svg.on("click", (event) => {
    const [x, y] = d3.pointer(event, map.moving.node());
    const distance = ([, place]) => Math.hypot(place[0] - x, place[1] - y);
    const [left, , right] = map.view();
    const nearest = d3.least(shown, distance);
    onPick(nearest && distance(nearest) < (12 * (right - left)) / MAP_WIDTH ? nearest[0] : null);
  });

  function within(scale) {
    const [left, bottom, right, top] = map.view();
    return (place) =>
      place !== undefined &&
      Math.abs(2 * place[0] - left - right) <= scale * (right - left) &&
      Math.abs(2 * place[1] - bottom - top) <= scale * (top - bottom);
  }

  /**
   * `heard` has pairs of a receiver and its copies. With `marksSenders`, also senders without a line get a colour.
   * `plain` are the places that get a node's dot.
   */
  function draw(places, heard, marksSenders, plain = [...places.values()]) {
    shown = places;
    const isInView = within(1);
    const links = heard
      .filter(([receiver]) => marksSenders || isInView(places.get(receiver)))
      .map(([receiver, copies]) => linksTo(receiver, copies, places));
    const drawn = links.flatMap((own) => own.slice(0, Math.ceil(MOST_LINES / links.length)));
    [true, false].forEach((lost, kind) => {
      const ofKind = (some) => some.filter((link) => link.lost === lost);
      reshape(
        lines[kind],
        ofKind(drawn)
          .map(({ from, to }) => `M${from}L${to}`)
          .join("")
      );
      reshape(senders[kind], marksSenders ? dots(ofKind(links.flat()).map(({ from }) => from)) : "");
    });
    reshape(nodes, dots(plain));
  }

  return { ...map, ground, areaLayer, dotLayer: layer, within, draw };
}
