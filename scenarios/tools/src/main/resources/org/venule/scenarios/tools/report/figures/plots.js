// Draws a figure as SVG, and gives its numbers as CSV.
//
// A figure has an `id`, a `title`, a `caption`, perhaps a `group` of figures among which a page offers a choice, and
// one of `curves`, `bars` and `cells`. A quantity (`x`, `y`) has a `name`, a `unit` and a CSV `column`, and perhaps
// `top`, `logarithmic`, `fromData` (the axis need not reach zero) and `shift` (added when it is drawn).
"use strict";

const MOST_MARKS = 21;
const GRID = "#dddddd";

const axisTitle = (quantity, shown) => (shown.unit ? `${quantity.name} (${shown.unit})` : quantity.name);
const clamped = (share) => Math.min(1, Math.max(0, share));

/** An axis for estimates. Intervals widen it by half at most, so that those of two runs do not flatten all else. */
function axisFor(quantity, estimates) {
  const [least, greatest] = spanOf(estimates.map((each) => each.value));
  const [low, high] = spanOf(estimates.flatMap((each) => [each.value, each.low, each.high]));
  const shown = shownUnit(quantity.unit, Math.max(greatest, -least));
  const slack = quantity.hasRanges ? Infinity : Math.max(greatest, -least) / 2;
  const from = Math.max(low, least - slack, least >= 0 ? 0 : -Infinity);
  const to = Math.max(greatest, quantity.top ?? Math.min(high, greatest + slack, quantity.unit === "%" ? 1 : Infinity));
  const scaled =
    quantity.logarithmic && least > 0
      ? logarithmicAxis(shown.factor * Math.max(from, least / 2), shown.factor * to)
      : linearAxis(
          shown.factor * (quantity.fromData ? from : Math.min(0, from)),
          shown.factor * (quantity.fromData ? to : Math.max(0, to))
        );
  return {
    shown,
    title: axisTitle(quantity, shown),
    ticks: scaled.ticks.map(({ value, text }) => ({ share: scaled.at(value), text })),
    at: (value) => scaled.at(shown.factor * value),
  };
}

/** The ticks and the title below a plot. Labels that would touch are left out. */
function bottomAxis(axis, left, right, y) {
  const at = (tick) => left + tick.share * (right - left);
  const widest = spanOf(axis.ticks.map((tick) => widthOf(tick.text)))[1];
  const every = Math.ceil(((widest + 4) * (axis.ticks.length - 1)) / (right - left));
  const titles = wrapped(axis.title, right - left);
  const centred = { "text-anchor": "middle" };
  return {
    height: y + 18 + LINE_HEIGHT * titles.length,
    markup:
      stroke(
        `M${pair(left, y)}H${pixels(right)}${axis.ticks.map((tick) => `M${pair(at(tick), y)}v3`).join("")}`,
        INK,
        0.7
      ) +
      axis.ticks
        .filter((_, index) => index % every === 0)
        .map((tick) => label(at(tick), y + 14, tick.text, centred))
        .join("") +
      titles.map((line, row) => label((left + right) / 2, y + 28 + LINE_HEIGHT * row, line, centred)).join(""),
  };
}

const rightEdge = (axis) => FIGURE_WIDTH - MARGIN - widthOf(axis.ticks.at(-1).text) / 2;

/** Both axes and the grid, with functions from values to pixels. */
function frame(xAxis, yAxis) {
  const [top, bottom] = [6, 166];
  const titles = wrapped(yAxis.title, bottom - top + 10);
  const left = MARGIN + LINE_HEIGHT * titles.length + spanOf(yAxis.ticks.map((tick) => widthOf(tick.text)))[1] + 6;
  const right = rightEdge(xAxis);
  const level = (share) => bottom - clamped(share) * (bottom - top);
  const below = bottomAxis(xAxis, left, right, bottom);
  return {
    height: below.height,
    markup:
      stroke(yAxis.ticks.map((tick) => `M${pair(left, level(tick.share))}H${pixels(right)}`).join(""), GRID, 0.5) +
      stroke(`M${pair(left, top)}V${bottom}`, INK, 0.7) +
      yAxis.ticks
        .map((tick) => label(left - 4, level(tick.share) + 3.5, tick.text, { "text-anchor": "end" }))
        .join("") +
      titles
        .map((line, row) =>
          label(-(top + bottom) / 2, MARGIN + 9 + LINE_HEIGHT * row, line, {
            transform: "rotate(-90)",
            "text-anchor": "middle",
          })
        )
        .join("") +
      below.markup,
    x: (value) => left + xAxis.at(value) * (right - left),
    y: (value) => level(yAxis.at(value)),
  };
}

function curveStyle(index) {
  const colour = CURVE_COLOURS[index % CURVE_COLOURS.length];
  const fill = Math.floor(index / CURVE_MARKS.length + index) % 2 === 0 ? colour : "white";
  return {
    colour,
    line: (d) =>
      stroke(d, colour, 1.3, {
        "stroke-dasharray": CURVE_DASHES[index % CURVE_DASHES.length],
        "stroke-linejoin": "round",
      }),
    mark: (x, y, hint = "") =>
      element(
        "path",
        { d: `M${pair(x, y)}${CURVE_MARKS[index % CURVE_MARKS.length]}`, fill, stroke: colour, "stroke-width": 0.9 },
        hint && element("title", {}, escaped(hint))
      ),
  };
}

/** Whether an interval's end is drawn where it is. One that the axis cuts off gets no cap. */
const isOnAxis = (axis, value) => Math.abs(axis.at(value) - 0.5) <= 0.5 + 1e-9;

/** Each of the `curves` has a `name`, and `points` with `x` and `value`, and perhaps `low`, `high` and `n`. */
function linePlot(figure) {
  const points = figure.curves.flatMap((curve) => curve.points);
  const shift = figure.x.shift ?? 0;
  const xAxis = axisFor(
    figure.x,
    points.map((point) => ({ value: point.x + shift }))
  );
  const yAxis = axisFor(figure.y, points);
  const plot = frame(xAxis, yAxis);
  const x = (point) => plot.x(point.x + shift);
  const way = (some, member) => some.map((point) => pair(x(point), plot.y(point[member]))).join("L");
  const cap = (point, end) => (isOnAxis(yAxis, end) ? `M${pair(x(point) - 2, plot.y(end))}h4` : "");
  const whisker = (point) =>
    `M${way([point], "low")}L${way([point], "high")}${cap(point, point.low)}${cap(point, point.high)}`;
  const hint = (point) => estimateText(point, yAxis.shown) + (point.n ? `, n = ${whole(point.n)}` : "");
  const isDense = figure.curves.some((curve) => curve.points.length > MOST_MARKS);

  function intervals(curve, index) {
    const known = curve.points.filter((point) => point.high > point.low);
    const { colour } = curveStyle(index);
    if (known.length === 0) return "";
    return known.length > 1 && (isDense || figure.y.hasRanges)
      ? element("path", {
          d: `M${way(known, "low")}L${way(known.toReversed(), "high")}z`,
          fill: colour,
          "fill-opacity": 0.18,
        })
      : stroke(known.map(whisker).join(""), colour, 0.7);
  }

  function line(curve, index) {
    const style = curveStyle(index);
    const every = curve.points.length > MOST_MARKS ? Math.ceil(curve.points.length / 12) : 1;
    const marks = curve.points
      .filter((_, at) => at % every === index % every)
      .map((point) => style.mark(x(point), plot.y(point.value), hint(point)));
    return element("g", { class: "series" }, style.line(`M${way(curve.points, "value")}`) + marks.join(""));
  }

  return [
    {
      height: plot.height,
      markup: plot.markup + figure.curves.map(intervals).join("") + figure.curves.map(line).join(""),
    },
    legend(
      figure.curves.map(({ name }, index) => ({
        name,
        sample: (atX, atY) => curveStyle(index).line(`M${pair(atX - 13, atY)}h26`) + curveStyle(index).mark(atX, atY),
      }))
    ),
  ];
}

/** Each of the `bars` has a `name` and a `value`, and perhaps `low`, `high` and `n`. Only zero has no width. */
function barPlot(figure) {
  const axis = axisFor({ ...figure.y, logarithmic: false }, figure.bars);
  const [left, right] = [MARGIN + widthOf(axis.ticks[0].text) / 2, rightEdge(axis)];
  const x = (value) => left + clamped(axis.at(value)) * (right - left);
  let y = 0;
  const bars = figure.bars
    .map((bar) => {
      const number = estimateText(bar, axis.shown);
      const names = wrapped(bar.name, right - left - widthOf(number) - 8);
      const top = y + LINE_HEIGHT * Math.max(1, names.length);
      const width = bar.value === 0 ? 0 : Math.max(2, Math.abs(x(bar.value) - x(0)));
      const cap = (end) => (isOnAxis(axis, end) ? `M${pair(x(end), top + 2)}v5` : "");
      const markup =
        names.map((line, row) => label(left, y + 10 + LINE_HEIGHT * row, line)).join("") +
        label(right, top - 3, number, { "text-anchor": "end" }) +
        element("rect", { x: bar.value < 0 ? x(0) - width : x(0), y: top, width, height: 9, fill: "#7fb8d8" }) +
        (bar.high > bar.low
          ? stroke(`M${pair(x(bar.low), top + 4.5)}H${pixels(x(bar.high))}${cap(bar.low)}${cap(bar.high)}`, INK, 0.8)
          : "");
      y = top + 12;
      return element("g", { class: "series" }, markup);
    })
    .join("");
  const below = bottomAxis(axis, left, right, y + 1);
  return [{ height: below.height, markup: bars + below.markup }];
}

/** From light to dark, so that the order shows in grey too. */
const CELL_COLOURS = [
  "#fde725",
  "#b5de2b",
  "#6ece58",
  "#35b779",
  "#1f9e89",
  "#26828e",
  "#31688e",
  "#3e4989",
  "#482878",
  "#440154",
];

const cellColour = (share) => CELL_COLOURS[Math.min(9, Math.floor(10 * clamped(share)))];

/** The axis of the values in a figure's cells, and the colour of a value. */
function cellScale(figure) {
  const axis = axisFor(figure.y, figure.cells);
  return { axis, colourOf: (value) => cellColour(axis.at(value)) };
}

/** The `cells` are squares of `side` metres with a `value`, from `x` and `y` on. `roads` are lists of [x, y]. */
function cellPlot(figure) {
  const { cells, side } = figure;
  const { axis, colourOf } = cellScale(figure);
  const [xs, ys] = ["x", "y"].map((member) => spanOf(cells.flatMap((cell) => [cell[member], cell[member] + side])));
  const [left, right] = [58, FIGURE_WIDTH - 20];
  const scale = Math.min((right - left) / (xs[1] - xs[0]), 260 / (ys[1] - ys[0]));
  const bottom = 6 + Math.max(40, scale * (ys[1] - ys[0]));
  const west = (xs[0] + xs[1]) / 2 - (right - left) / 2 / scale;
  const south = (ys[0] + ys[1]) / 2 - (bottom - 6) / 2 / scale;
  const x = (meters) => left + scale * (meters - west);
  const y = (meters) => bottom - scale * (meters - south);
  const ticks = (from, length) =>
    linearAxis(from, from + length / scale)
      .ticks.map(({ value, text }) => ({ share: (scale * (value - from)) / length, text }))
      .filter(({ share }) => share >= 0 && share <= 1);
  const yTicks = spread(ticks(south, bottom - 6), bottom > 90 ? 9 : 2);
  const level = (tick) => bottom - tick.share * (bottom - 6);
  const isInside = ([atX, atY]) => x(atX) >= left && x(atX) <= right && y(atY) >= 6 && y(atY) <= bottom;
  const roads = (figure.roads ?? [])
    .map((road) =>
      road
        .map((place, index) =>
          isInside(place)
            ? `${index > 0 && isInside(road[index - 1]) ? "L" : "M"}${pair(x(place[0]), y(place[1]))}`
            : ""
        )
        .join("")
    )
    .join("");
  const squares = groups(cells, (cell) => colourOf(cell.value)).map(([fill, alike]) =>
    element("path", {
      fill,
      d: alike
        .map(
          (cell) =>
            `M${pair(x(cell.x), y(cell.y))}h${pixels(scale * side)}v${pixels(-scale * side)}H${pixels(x(cell.x))}z`
        )
        .join(""),
    })
  );
  const below = bottomAxis({ title: "x (m)", ticks: ticks(west, right - left) }, left, right, bottom);
  const key = bottomAxis(axis, left, right, 9);
  const swatch = (right - left) / CELL_COLOURS.length;
  return [
    {
      height: below.height,
      markup:
        (roads && stroke(roads, GRID, 0.4)) +
        element("g", { class: "series" }, squares.join("")) +
        // Above small cells the roads would hide them.
        (roads && scale * side > 10 ? stroke(roads, "white", 0.6) : "") +
        below.markup +
        stroke(
          `M${left},6V${pixels(bottom)}${yTicks.map((tick) => `M${pair(left, level(tick))}h-3`).join("")}`,
          INK,
          0.7
        ) +
        yTicks.map((tick) => label(left - 5, level(tick) + 3.5, tick.text, { "text-anchor": "end" })).join("") +
        label(-(6 + bottom) / 2, MARGIN + 9, "y (m)", { transform: "rotate(-90)", "text-anchor": "middle" }),
    },
    {
      height: key.height,
      markup:
        CELL_COLOURS.map((fill, index) =>
          element("rect", { x: left + index * swatch, width: swatch, height: 9, fill })
        ).join("") + key.markup,
    },
  ];
}

/** Without what is no number, and without curves that are then empty. */
function finitePart(figure) {
  const finite = (estimates) => estimates?.filter((each) => Number.isFinite(each.value));
  const curves = figure.curves
    ?.map(({ name, points }) => ({ name, points: finite(points) }))
    .filter(({ points }) => points.length > 0);
  return { ...figure, curves, bars: finite(figure.bars), cells: finite(figure.cells) };
}

function hasValues(figure) {
  const { curves, bars, cells } = finitePart(figure);
  return (curves ?? bars ?? cells).length > 0;
}

function svgOf(figure) {
  if (!hasValues(figure)) return svgDocument(figure, [paragraph("No values")]);
  return svgDocument(figure, (figure.curves ? linePlot : figure.bars ? barPlot : cellPlot)(finitePart(figure)));
}

/** As in the result files: quoted by RFC 4180, and with an apostrophe before text that a spreadsheet would run. */
function csvField(field) {
  if (typeof field !== "string") return Number.isFinite(field) ? String(field) : "";
  const inert = /^[-=+@\t\r]/.test(field) ? `'${field}` : field;
  return /[,;"\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The numbers are those of the result files: unrounded, in seconds, and with shares of one. */
function csvOf(figure) {
  const { curves, bars, cells } = finitePart(figure);
  const rows = curves?.flatMap(({ name, points }) => points.map((point) => ({ ...point, name }))) ?? bars ?? cells;
  const places = curves
    ? [
        ["curve", "name"],
        [figure.x.column, "x"],
      ]
    : bars
      ? [["bar", "name"]]
      : [["x_m", "x"], ["y_m", "y"], ...(rows.some((row) => row.cell) ? [["cell", "cell"]] : [])];
  const ends = figure.y.hasRanges ? ["least", "greatest"] : ["ci95_low", "ci95_high"];
  const extras = [
    [ends[0], "low"],
    [ends[1], "high"],
    ["n", "n"],
  ].filter((column) => rows.some((row) => Number.isFinite(row[column[1]])));
  const columns = [...places, [figure.y.column, "value"], ...extras];
  return [columns.map((column) => column[0]), ...rows.map((row) => columns.map((column) => row[column[1]]))]
    .map((row) => `${row.map(csvField).join(",")}\n`)
    .join("");
}

/** The figures that have values, each with the `file` that it is saved as, without its ending. No two have the same. */
function withFiles(figures) {
  const taken = new Set();
  return figures.filter(hasValues).map((figure) => {
    const name =
      figure.id
        .replace(/[^\w.]+/g, "-")
        .slice(0, 100)
        .replace(/^[-.]+|-+$/g, "") || "figure";
    const path = (figure.folder ? `${figure.folder}/` : "") + name;
    const file = taken.has(path.toLowerCase()) ? `${path}-${taken.size}` : path;
    taken.add(file.toLowerCase());
    return { ...figure, file };
  });
}
