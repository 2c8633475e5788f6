// The page of venule coverage.
"use strict";

const side = Math.sqrt(data.dbm.length);
const square = [data.x - data.radius, data.y - data.radius, data.x + data.radius, data.y + data.radius].map(
  (m) => 10 * m
);
const weakest = Math.max(data.minPowerDbm, -130);
const colour = d3.scaleSequential(
  [weakest, Math.max(weakest + 10, d3.quantile(data.dbm, 0.999))],
  d3.interpolateViridis
);

const hasCells = Boolean(data.cells);

/** The colour of the strongest cell, which fades as its signal does. */
const cellTint = (dbm, place) =>
  d3.interpolateRgb(
    "white",
    SECTOR_COLOURS[data.best[place] % SECTOR_COLOURS.length]
  )(d3.scaleLinear(colour.domain(), [0.1, 0.8]).clamp(true)(dbm));

function picture(colourOf) {
  const context = d3.create("canvas").attr("width", side).attr("height", side).node().getContext("2d");
  data.dbm.forEach((dbm, cell) => {
    context.fillStyle = dbm < data.minPowerDbm ? "#eef0f3" : colourOf(dbm, cell);
    context.fillRect(cell % side, Math.floor(cell / side), 1, 1);
  });
  return context.canvas.toDataURL();
}

function showKey(svg) {
  const x = d3.scaleLinear(colour.domain(), [MAP_WIDTH - 330, MAP_WIDTH - 40]);
  svg
    .selectAll(null)
    .data(d3.range(...x.range()))
    .join("rect")
    .attr("x", (at) => at)
    .attr("y", MAP_HEIGHT - 24)
    .attr("width", 1.5)
    .attr("height", 9)
    .attr("fill", (at) => colour(x.invert(at)));
  for (const dbm of x.ticks(6)) caption(svg, x(dbm), MAP_HEIGHT - 3, dbm, "middle");
  caption(svg, MAP_WIDTH - 34, MAP_HEIGHT - 15, "dBm");
}

const bestName = (place) => data.cells?.[data.best[place]]?.name ?? "";

/** A place is named by its least x and y. */
function powersCsv() {
  const meters = (centre, index) => centre - data.radius + (2 * data.radius * index) / side;
  const cells = data.dbm.map((dbm, cell) => ({
    x: meters(data.x, cell % side),
    y: meters(data.y, Math.floor(cell / side)),
    cell: bestName(cell),
    value: dbm > -999 ? dbm : NaN,
  }));
  return csvOf({ cells, y: { column: hasCells ? "rsrp_dbm" : "power_dbm" } });
}

/** Without `colourOf` it shows the power, with a scale. */
function showMap(id, title, colourOf) {
  const least = hasCells ? "the least RSRP of a serving cell" : "minPowerLevel";
  const note = `Grey is below ${least}, ${short(data.minPowerDbm)} dBm, or out of range. Models: ${data.models}.`;
  const content = card(id, title, note, "map");
  const map = streetMap(content, () => drawMasts(data.cells ?? []));
  const { svg, world, show, key, saved } = map;
  const drawMasts = mastLayers((name, ...style) => strokes(map.moving, ...style).attr("data-layer", name), map);
  key([hasCells ? MAST_KEY : ["Sender", "#e03131", 8]]);
  saveLinks(sectionOf(content), () => id, {
    svg: () => saved(`${title} around ${data.sender}`),
    csv: powersCsv,
  });
  const [left, bottom, right] = square;
  const readout = content.append("output").text("Point at the map to read a value. Drag to move, scroll to zoom.");
  world
    .append("image")
    .attr("href", picture(colourOf ?? colour))
    .attr("x", left)
    .attr("y", bottom)
    .attr("width", right - left)
    .attr("height", right - left)
    .style("image-rendering", "pixelated")
    .on("pointermove", (event) => {
      const [x, y] = d3.pointer(event);
      const [column, row] = [x - left, y - bottom].map((way) =>
        Math.min(side - 1, Math.trunc((side * way) / (right - left)))
      );
      const dbm = data.dbm[side * row + column];
      const power = dbm > -999 ? `${dbm} dBm ${bestName(side * row + column)}` : "nothing";
      readout.text(`${(x / 10).toFixed(1)},${(y / 10).toFixed(1)}: ${power}`);
    });
  strokes(world, "#8792a0", 0.7)
    .attr("d", outlines(Object.values(data.polygons).flat()))
    .attr("pointer-events", "none");
  if (!hasCells) strokes(world, "#e03131", 8).attr("d", dots([[10 * data.x, 10 * data.y]]));
  if (!colourOf) showKey(svg);
  show(square);
}

heading(`Coverage around ${data.sender}`, [
  ["Place", `${data.x.toFixed(1)},${data.y.toFixed(1)}`],
  ...(hasCells
    ? [["Cells", whole(data.cells.length)]]
    : [
        ["Time", `${data.seconds} s`],
        ["Transmit power", `${short(data.powerMw)} mW`],
      ]),
  ["Receivers' height", `${data.height} m`],
  [
    hasCells ? "Served in" : "Detected in",
    `${percent(d3.mean(data.dbm, (dbm) => dbm >= data.minPowerDbm))} of the square`,
  ],
]);
showMap("coverage", hasCells ? "RSRP of the strongest cell" : "Received power");
if (hasCells) showMap("cells", "The strongest cell", cellTint);
