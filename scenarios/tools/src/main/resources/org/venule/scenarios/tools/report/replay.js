// The replay of a run on its map.
"use strict";

const CELL_OPACITY = 0.55;

const placesAt = ({ timeMs, nodes }, ms) => placesAfter(nodes, Math.min(1, (ms - timeMs) / 1e3));

/** Adds Play and a slider, and returns functions that tell the time and set it. */
function replayClock(controls, start, end, first, onChange) {
  const button = controls.append("button").text("Play");
  const slider = controls
    .append("input")
    .attr("type", "range")
    .attr("aria-label", "Time")
    .attr("min", start)
    .attr("max", end)
    .property("value", first);
  const output = controls.append("output");
  const now = () => Number(slider.property("value"));
  const showTime = () => output.text(`${(now() / 1e3).toFixed(2)} s`);
  let timer = null;
  function pause() {
    timer?.stop();
    timer = null;
    button.text("Play");
  }
  slider.on("input", () => {
    pause();
    showTime();
    onChange();
  });
  button.on("click", () => {
    if (timer) return pause();
    const from = now() < end ? now() : start;
    const speed = Math.max(1, (end - start) / 30e3);
    button.text("Pause");
    timer = d3.timer((elapsed) => {
      slider.property("value", from + speed * elapsed);
      showTime();
      onChange();
      if (now() >= end) pause();
    });
  });
  showTime();
  return { now, seek: (ms) => slider.property("value", ms).dispatch("input") };
}

/** Offers the figures with cells as a layer. `onChoice` gets the entries for the key. */
function cellLayer(map, controls, figures, onChoice) {
  const layer = map.areaLayer("Cells").attr("opacity", CELL_OPACITY);
  const faded = (colour) => d3.interpolateRgb("white", colour)(CELL_OPACITY);
  chooser(controls, "Colour", [["", "None"], ...figures.map(({ title }, index) => [index, title])], (index) => {
    const figure = figures[index];
    const { axis, colourOf } = figure ? cellScale(figure) : {};
    layer
      .selectAll("rect")
      .data(figure ? finitePart(figure).cells : [])
      .join("rect")
      .attr("fill", (cell) => colourOf(cell.value))
      .attr("x", (cell) => 10 * cell.x)
      .attr("y", (cell) => 10 * cell.y)
      .attr("width", 10 * figure?.side)
      .attr("height", 10 * figure?.side);
    onChoice(
      axis?.ticks.map(({ text, share }) => [withUnit(text, axis.shown.unit), faded(cellColour(share)), 11]) ?? []
    );
  }).attr("id", "cells");
}

/** Offers a run's warnings. Returns a function that gives the one to draw at a time. */
function warningChoice(controls, warnings, onChoice) {
  if (warnings.length === 0) return () => undefined;
  const options = [["", "The latest"], ...warnings.map((warning, index) => [index, warningName(warning)])];
  const choice = chooser(controls, "Warning", options, (index) => onChoice(warnings[index])).attr("id", "warning");
  return (seconds) =>
    warnings[choice.property("value")] ?? warnings.findLast(({ trigger }) => trigger.seconds <= seconds);
}

/** @param byPlace the figures that have cells */
function showReplay(replay, byPlace, warnings) {
  const { scenes } = replay;
  const note =
    "Drag to move, scroll to zoom, and click a sampled node to follow it and see all that it heard and knew. " +
    `Of the lines to the sampled nodes in view, the ${MOST_LINES} shortest or so are drawn.` +
    (replay.polygonsLeftOut > 0 ? ` ${whole(replay.polygonsLeftOut)} polygons did not fit.` : "") +
    (replay.lanesLeftOut > 0 ? ` ${whole(replay.lanesLeftOut)} lanes did not fit.` : "") +
    (warnings.leftOut > 0 ? ` ${whole(warnings.leftOut)} warnings did not fit.` : "");
  const content = card("replay", "Replay", note, "map");
  const map = trafficMap(content, pick, draw);
  drawGround(map.ground, replay);
  const probes = map.dotLayer("Sampled node", "#4269d0", 8);
  const key = [
    ["Lost", LOST, 6],
    ["Received", RECEIVED, 6],
    ["Node", "#1f2933", 4],
    ["Sampled node", "#4269d0", 8],
  ];
  let cellKey = [];

  const controls = content.append("div").attr("class", "controls");
  const busiest = d3.greatest(scenes, (scene) => scene.nodes.length * Object.keys(scene.heard).length);
  const { now, seek } = replayClock(
    controls,
    scenes[0].timeMs,
    Math.max(replay.endMs, scenes.at(-1).timeMs),
    busiest.timeMs,
    follow
  );
  const receivers = d3.sort(
    new Set(scenes.flatMap((scene) => Object.keys({ ...scene.heard, ...scene.pictures }))),
    Number
  );
  const nameOf = (id) => replay.names[id] ?? id;
  const choice = chooser(
    controls,
    "Follow",
    [["", "All sampled"], ...receivers.map((id) => [id, nameOf(id)])],
    showChoice
  ).attr("id", "follow");
  if (byPlace.length > 0)
    cellLayer(map, controls, byPlace, (entries) => {
      cellKey = entries;
      draw();
    });
  const warningAt = warningChoice(controls, warnings.shown, showWarning);
  const everywhere = scenes.flatMap((scene) => [...placesAt(scene, scene.timeMs).values()]);
  controls
    .append("button")
    .text("Whole map")
    .on("click", () => map.show(extentOf(everywhere, 600)));
  const drawOverlays = mapOverlays(map, controls, content, draw);
  const absence = content.append("p").attr("class", "note").attr("id", "absence");
  saveLinks(sectionOf(content), () => "replay", {
    svg: () => map.saved(`Who hears whom at ${(now() / 1e3).toFixed(2)} s`),
  });

  const chosen = () => choice.property("value");
  const sceneNow = () => scenes.findLast((scene) => scene.timeMs <= now());
  const placeOfChosen = () => (chosen() ? placesAt(sceneNow(), now()).get(Number(chosen())) : undefined);
  let lastPlace;

  function draw() {
    const scene = sceneNow();
    const places = placesAt(scene, now());
    const shown = chosen() ? [chosen()] : Object.keys(scene.heard);
    map.draw(
      places,
      shown.map((id) => [Number(id), scene.heard[id] ?? []]),
      chosen() !== ""
    );
    probes.attr("d", dots(shown.map((id) => places.get(Number(id))).filter(Boolean)));
    const id = chosen() ? Number(chosen()) : undefined;
    const seconds = Math.min(1, (now() - scene.timeMs) / 1e3);
    const picture = scene.pictures?.[id] && {
      ...scene.pictures[id],
      way: wayOf(scene.nodes, id, seconds),
      age: seconds,
    };
    const view = { ...scene, places, seconds, nowSeconds: now() / 1e3, chosen: id, cells: replay.cells, picture };
    map.key([...key, ...cellKey, ...drawOverlays({ ...view, warning: warningAt(view.nowSeconds) })]);
    write(
      absence,
      chosen() && !places.has(Number(chosen())) ? `${nameOf(chosen())} is not in the scenario at this time.` : ""
    );
  }

  /** The node keeps the spot to which the user has moved it, unless that is out of sight. */
  function follow() {
    const place = placeOfChosen();
    if (!place) return draw();
    const [left, bottom, right, top] = map.view();
    const centre = [(left + right) / 2, (bottom + top) / 2];
    map.centre(map.within(1)(lastPlace) ? centre.map((at, axis) => at + place[axis] - lastPlace[axis]) : place);
    lastPlace = place;
  }

  /** A click beside the sampled nodes, as at the start of a drag, keeps the choice. */
  function pick(id) {
    if (!receivers.includes(String(id))) return;
    choice.property("value", id);
    lastPlace = placeOfChosen();
    draw();
  }

  function showChoice() {
    lastPlace = placeOfChosen();
    if (chosen() && !lastPlace) return draw();
    map.show(lastPlace ? extentOf([lastPlace], 4000) : middleOf(everywhere));
  }

  /** Shows all of a warning, at the time at which it reached the last node that it concerns. */
  function showWarning(warning) {
    if (!warning) return draw();
    const { trigger, addressed, reached } = warning;
    const concerned = reached.filter(([id, , x]) => addressed.includes(id) && x !== null);
    choice.property("value", "");
    seek(Math.ceil(1e3 * (concerned.at(-1)?.[1] ?? trigger.seconds)));
    map.show(extentOf([trigger.place, ...concerned.map(([, , x, y]) => [x, y])], 1000));
  }

  showChoice();
}
