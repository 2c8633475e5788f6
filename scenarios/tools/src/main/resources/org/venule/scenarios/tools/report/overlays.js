// What services and cells add to a `trafficMap`, in the replay and on the live page. Places are in decimetres.
"use strict";

const FIELD = "#f5b800";
const WARNED = "#d6336c";

/** The layers of known objects, with the ordinals of the sources of their latest news. */
const KNOWN = [
  ["Known from sensors", "#f5b800", [0]],
  ["Known from itself", "#4dabf7", [1, 2]],
  ["Known from others", "#b967db", [3]],
];
const CAUSES = { 94: "standing", 99: "hard braking" };

/** Numbers that follow each other in records of one length. */
const recordsOf = (numbers, length) => d3.range(0, numbers.length, length).map((at) => numbers.slice(at, at + length));

const movedOn = ([, x, y, east, north], seconds) => [Math.round(x + east * seconds), Math.round(y + north * seconds)];

/** How far one of a step's nodes has gone after some seconds. */
function wayOf(nodes, id, seconds) {
  const at = nodes.findIndex((number, index) => index % 5 === 0 && number === id);
  return at < 0 ? [0, 0] : movedOn([id, 0, 0, nodes[at + 3], nodes[at + 4]], seconds);
}

function fieldShape([x, y, range, direction, opening]) {
  const edge = (degrees) => d3.pointRadial(((degrees + 90) * Math.PI) / 180, range).map(Math.round);
  const arcTo = (degrees) => `A${range},${range} 0 0 1 ${x + edge(degrees)[0]},${y + edge(degrees)[1]}`;
  const [east, north] = edge(direction - opening / 2);
  const start = `${opening < 360 ? `M${x},${y}L` : "M"}${x + east},${y + north}`;
  return `${start}${arcTo(direction)}${arcTo(direction + opening / 2)}z`;
}

/** Hops along a road would hide each other as straight lines. */
const hopShape = ([, , x, y, fromX, fromY]) => {
  const bend = [(x + fromX) / 2 + (y - fromY) / 2, (y + fromY) / 2 + (fromX - x) / 2].map(Math.round);
  return `M${fromX},${fromY}Q${bend} ${x},${y}`;
};

const warningName = ({ trigger: { node, cause, seconds } }) =>
  `${node}, ${CAUSES[Number(cause)] ?? `cause ${Number(cause)}`}, at ${seconds.toFixed(3)} s`;

/** Each part takes a view as `mapOverlays` does, and returns its entries for the key and perhaps a sentence. */
function perceptionOverlay(layer) {
  const fields = layer("Sensor field", FIELD, 1).attr("fill", FIELD).attr("fill-opacity", 0.1);
  const known = KNOWN.map(([name, colour]) => layer(name, colour, 13).attr("opacity", 0.8));
  const others = layer("Without a node", "#6b7785", 3);
  return ({ picture, unequipped = [], seconds }) => {
    reshape(others, dots(recordsOf(unequipped, 5).map((each) => movedOn(each, seconds))));
    const shapes = recordsOf(picture?.fields ?? [], 5).map(([x, y, ...form]) =>
      fieldShape([x + picture.way[0], y + picture.way[1], ...form])
    );
    reshape(fields, shapes.join(""));
    const objects = recordsOf(picture?.objects ?? [], 5);
    const bySource = KNOWN.map(([, , sources]) => objects.filter(([source]) => sources.includes(source)));
    for (const [index, some] of bySource.entries()) {
      reshape(known[index], dots(some.map((each) => movedOn(each, picture.age))));
    }
    const key = unequipped.length > 0 ? [["Without a node", "#6b7785", 3]] : [];
    if (!picture) return { key };
    const [sensed, itself, told] = bySource.map((some) => some.length);
    return {
      key: [...key, ...KNOWN.map(([name, colour]) => [name, colour, 11])],
      text: `Known objects: ${sensed} from its sensors, ${itself} from themselves, ${told} from others.`,
    };
  };
}

function warningOverlay(layer) {
  const hops = layer("Last hop", WARNED, 0.7).attr("opacity", 0.45);
  const marks = [
    ["Not yet warned", "#ffc078", 10],
    ["Warned", WARNED, 10],
    ["Event", "#1f2933", 15],
  ];
  const [waiting, warned, event] = marks.map((mark) => layer(...mark));
  return ({ warning, nowSeconds, places }) => {
    const isOn = warning && warning.trigger.seconds <= nowSeconds;
    const reached = isOn ? warning.reached.filter(([, seconds]) => seconds <= nowSeconds) : [];
    const ids = new Set(reached.map(([id]) => id));
    const unwarned = isOn ? warning.addressed.filter((id) => id < 0 || !ids.has(id)) : [];
    const dotsOf = (some) => dots(some.map((id) => places.get(id)).filter(Boolean));
    reshape(warned, dotsOf([...ids]));
    reshape(waiting, dotsOf(unwarned));
    reshape(event, dots(isOn ? [warning.trigger.place] : []));
    const withPlaces = reached.filter((each) => !each.includes(null));
    reshape(hops, withPlaces.map(hopShape).join(""));
    if (!isOn) return {};
    const { length } = warning.addressed;
    return {
      key: marks,
      text: `Warning of ${warningName(warning)}: ${length - unwarned.length} of the ${length} nodes concerned have it.`,
    };
  };
}

function cellOverlay(layer, map) {
  const links = SECTOR_COLOURS.map((colour, index) => layer(`Served ${index}`, colour, 0.9).attr("opacity", 0.7));
  const drawMasts = mastLayers(layer, map);
  const unserved = layer("No cell", "#e03131", 10);
  return ({ cells = [], serving = [], places, chosen, rsrpDbm }) => {
    const isNear = map.within(1.5);
    const terminals = recordsOf(serving, 2).filter(([id]) => isNear(places.get(id)));
    const byColour = d3.group(terminals, ([, cell]) => cell % SECTOR_COLOURS.length);
    for (const [index, path] of links.entries()) {
      const own = byColour.get(index) ?? [];
      reshape(path, own.map(([id, cell]) => `M${cells[cell].place}L${places.get(id)}`).join(""));
    }
    reshape(unserved, dots((byColour.get(-1) ?? []).map(([id]) => places.get(id))));
    drawMasts(cells);
    if (cells.length === 0) return {};
    const own = recordsOf(serving, 2).find(([id]) => id === chosen);
    const signal = rsrpDbm ? `, with an RSRP of ${rsrpDbm.toFixed(1)} dBm` : "";
    return {
      key: [MAST_KEY, ["No cell", "#e03131", 10]],
      text: own && (own[1] < 0 ? "No cell serves it." : `It is served by ${cells[own[1]].name}${signal}.`),
    };
  };
}

/**
 * Adds the overlays below a map's dots. Each gets its layers, and a box among the controls, once a view has anything
 * for it. Returns a function that draws a view, and gives the entries for the key.
 *
 * A view has the nodes' `places`, the `seconds` since their step, `nowSeconds`, and the `chosen` node's id. It may have
 * that node's `picture`, with its `age` and the `way` that the node has gone since the step; the `unequipped`; a
 * `warning`; and the `cells`, the pairs of terminal and cell in `serving`, and the chosen one's `rsrpDbm`.
 */
function mapOverlays(map, controls, parent, redraw) {
  const below = map.moving.insert("g", ":first-child");
  const sentence = parent.append("p").attr("class", "note").attr("id", "overlays");
  const parts = [
    { name: "Cells", make: cellOverlay, isIn: (view) => view.cells?.length },
    { name: "Perception", make: perceptionOverlay, isIn: (view) => view.picture || view.unequipped?.length },
    { name: "Warning", make: warningOverlay, isIn: (view) => view.warning },
  ];
  function begin(part) {
    const group = below.append("g");
    part.draw = part.make((name, colour, width) => strokes(group, colour, width).attr("data-layer", name), map);
    const label = controls.append("label");
    part.box = label.append("input").attr("type", "checkbox").property("checked", true).on("change", redraw);
    label.append("span").text(` ${part.name}`);
  }
  return (view) => {
    for (const part of parts) if (!part.draw && part.isIn(view)) begin(part);
    const drawn = parts
      .filter((part) => part.draw)
      .map((part) => part.draw(part.box.property("checked") ? view : { places: view.places }));
    write(sentence, sentences(drawn.map(({ text }) => text)));
    return drawn.flatMap(({ key }) => key ?? []);
  };
}
