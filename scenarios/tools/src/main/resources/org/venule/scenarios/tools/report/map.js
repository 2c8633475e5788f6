// A map that can be dragged and zoomed. Its layers are drawn in decimetres of SUMO's frame.
"use strict";

const MAP_WIDTH = 860;
const MAP_HEIGHT = 560;

function caption(svg, x, y, text, anchor = "start") {
  return svg.append("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).text(text);
}

/** The map as a file two columns wide. Few programs know `vector-effect`, so strokes get the width that they show. */
function mapDocument(svg, title, keyEntries) {
  const copy = d3.select(svg.node().cloneNode(true));
  const width = 688;
  const height = (width * MAP_HEIGHT) / MAP_WIDTH;
  copy
    .attr("width", width)
    .attr("height", height)
    .selectAll("[vector-effect]")
    .attr("vector-effect", null)
    .attr("stroke-width", (_, index, all) => all[index].getAttribute("stroke-width") / d3.zoomTransform(svg.node()).k);
  const key = legend(
    keyEntries.map(([name, colour, size]) => ({
      name,
      sample: (x, y) => stroke(`M${pair(x + 8, y)}h0`, colour, size, { "stroke-linecap": "round" }),
    })),
    width
  );
  return svgDocument({ title }, [{ height, markup: new XMLSerializer().serializeToString(copy.node()) }, key], width);
}

/**
 * Returns the SVG, a group for layers, and one above it that the browser can repaint alone. `show` moves the view to
 * [left, bottom, right, top], `centre` to a place, and `view` tells it. `onMove` is told after each change whether the
 * user made it. `key` sets the legend from names, colours and widths, and `saved` gives the map as a file with a title.
 */
function streetMap(parent, onMove = () => {}) {
  const svg = parent
    .append("svg")
    .attr("viewBox", [0, 0, MAP_WIDTH, MAP_HEIGHT])
    .attr("font-size", 12)
    .attr("fill", "#1f2933");
  const keyList = parent.append("div").attr("class", "key");
  let keyEntries = [];
  const world = svg.append("g");
  const moving = svg.append("g").style("will-change", "transform").append("g");
  svg
    .append("rect")
    .attr("y", MAP_HEIGHT - 26)
    .attr("width", MAP_WIDTH + 1)
    .attr("height", 27)
    .attr("fill", "white");
  const ruler = svg.append("path").attr("stroke", "#1f2933").attr("fill", "none");
  const rulerText = caption(svg, 0, MAP_HEIGHT - 8, "");
  let byUser = false;
  const zoom = d3
    .zoom()
    .on("start", () => {
      byUser = false;
    })
    .on("zoom", ({ transform, sourceEvent }) => {
      byUser = Boolean(sourceEvent);
      for (const group of [world, moving]) group.attr("transform", `${transform} scale(1,-1)`);
      const meters = d3.tickStep(0, 8 / transform.k, 1);
      const length = 10 * meters * transform.k;
      ruler.attr("d", `M4,${MAP_HEIGHT - 15}v6h${length}v-6`);
      rulerText.attr("x", length + 10).text(`${short(meters)} m`);
    })
    .on("end", () => onMove(byUser));
  svg.call(zoom);
  function view() {
    const transform = d3.zoomTransform(svg.node());
    return [
      transform.invertX(0),
      -transform.invertY(MAP_HEIGHT - 26),
      transform.invertX(MAP_WIDTH),
      -transform.invertY(0),
    ];
  }
  function show([left, bottom, right, top]) {
    const scale = Math.min(MAP_WIDTH / (right - left), (MAP_HEIGHT - 26) / (top - bottom));
    const centred = d3.zoomIdentity.translate(MAP_WIDTH / 2, (MAP_HEIGHT - 26) / 2).scale(scale);
    svg.call(zoom.transform, centred.translate(-(left + right) / 2, (bottom + top) / 2));
  }
  const centre = ([x, y]) => svg.call(zoom.translateTo, x, -y, [MAP_WIDTH / 2, (MAP_HEIGHT - 26) / 2]);
  function key(entries) {
    if (String(entries) === String(keyEntries)) return;
    keyEntries = entries;
    keyList
      .selectAll("span")
      .data(entries)
      .join("span")
      .text(([name]) => name)
      .append("i")
      .lower()
      .style("background", ([, colour]) => colour)
      .style("padding", ([, , width]) => `${width / 2}px`);
  }
  return { svg, world, moving, show, centre, view, key, saved: (title) => mapDocument(svg, title, keyEntries) };
}

/** A path whose strokes keep their width under zoom. A stroke of no length is a dot. */
function strokes(world, colour, width) {
  return world
    .append("path")
    .attr("fill", "none")
    .attr("stroke", colour)
    .attr("stroke-width", width)
    .attr("stroke-linecap", "round")
    .attr("vector-effect", "non-scaling-stroke");
}

function reshape(path, shape) {
  if (path.attr("d") !== shape) path.attr("d", shape);
}

const dots = (places) => places.map(([x, y]) => `M${x},${y}h0`).join("");

const outlines = (polygons) =>
  polygons
    .filter((corners) => corners.length > 2)
    .map((corners) => `M0,0m${corners}z`)
    .join("");

/** Cells take these in turn. Their number is prime, so that it does not fall in step with sectors. */
const SECTOR_COLOURS = ["#4269d0", "#efb118", "#3ca951", "#a463f2", "#ff725c", "#17becf", "#9c6b4e"];
const MAST_KEY = ["Mast, with a spoke for each sector", "#1f2933", 9];

/** `layer` adds `strokes` with a name. Returns a function that draws cells, at one size on the screen. */
function mastLayers(layer, map) {
  const spokes = SECTOR_COLOURS.map((colour, index) => layer(`Sectors ${index}`, colour, 5));
  const masts = layer("Mast", MAST_KEY[1], MAST_KEY[2]);
  return (cells) => {
    const [left, , right] = map.view();
    const length = (18 * (right - left)) / MAP_WIDTH;
    const towards = (azimuth) => d3.pointRadial(((180 - azimuth) * Math.PI) / 180, length).map(Math.round);
    const spoke = ({ place, azimuth }) => `M${place}l${azimuth === null ? "0,0" : towards(azimuth)}`;
    for (const [colour, path] of spokes.entries()) {
      const own = cells.filter((_, index) => index % spokes.length === colour);
      reshape(path, own.map(spoke).join(""));
    }
    reshape(masts, dots(cells.map(({ place }) => place)));
  };
}
