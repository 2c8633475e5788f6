// The parts of an SVG, as text. All styling is in attributes, which every program that takes SVG understands.
"use strict";

/** In CSS pixels: 3.5 inches, a column of a paper. Text is then 8 points high. */
const FIGURE_WIDTH = 336;
const FONT_SIZE = 10.5;
const LINE_HEIGHT = 13;
const MARGIN = 4;
const INK = "#111";

/** Okabe and Ito's colours, which the colour-blind can tell apart. Dashes and marks tell the curves apart in grey. */
const CURVE_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#000000", "#cc79a7", "#e69f00", "#56b4e9", "#777777"];
const CURVE_DASHES = ["none", "6 2.5", "1.5 2", "7 2 1.5 2", "3 2", "10 2.5", "5 2 1.5 2 1.5 2"];
const CURVE_MARKS = [
  "m-2.2,0a2.2,2.2 0 1 0 4.4,0a2.2,2.2 0 1 0 -4.4,0z",
  "m-2,-2h4v4h-4z",
  "m0,-2.8l2.6,4.5h-5.2z",
  "m0,-2.8l2.8,2.8l-2.8,2.8l-2.8,-2.8z",
  "m0,2.8l2.6,-4.5h-5.2z",
];

/** XML has no way to write control characters and halves of surrogate pairs. */
const escaped = (words) =>
  Array.from(String(words), (letter) => {
    const code = letter.codePointAt(0);
    if (code < 32 || (code >= 0xd800 && code < 0xe000) || code === 0xfffe || code === 0xffff) return " ";
    return '<>&"'.includes(letter) ? `&#${code};` : letter;
  }).join("");

const pixels = (value) => String(Math.round(100 * value) / 100);

/** `content` is markup. Attributes are Venule's own, never a user's text. */
function element(name, attributes, content = "") {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? pixels(value) : value}"`
  );
  return content === "" ? `<${name}${list.join("")}/>\n` : `<${name}${list.join("")}>${content}</${name}>\n`;
}

const label = (x, y, words, attributes = {}) => element("text", { x, y, ...attributes }, escaped(words));

const stroke = (d, colour, width, attributes = {}) =>
  element("path", { d, fill: "none", stroke: colour, "stroke-width": width, ...attributes });

const pair = (x, y) => `${pixels(x)},${pixels(y)}`;

/** An estimate that is on the wide side, since the reader's font is not known. */
function widthOf(words) {
  const count = (letters) => String(words).match(letters)?.length ?? 0;
  return (
    FONT_SIZE *
    (0.61 * String(words).length -
      0.27 * count(/[ .,:;'()[\]ijlftrI]/g) +
      0.13 * count(/[A-HK-Z]/g) +
      0.3 * count(/[mwMW%@]/g) +
      0.45 * count(/[\u2e80-\ud7ff]/g))
  );
}

/** Breaks a text into lines, at spaces where it can. */
function wrapped(words, width) {
  if (widthOf(words) <= width) return words === "" ? [] : [words];
  const fitting = Math.max(
    1,
    sequence(words.length).findIndex((count) => widthOf(words.slice(0, count + 1)) > width)
  );
  const space = words.lastIndexOf(" ", fitting);
  const end = space > 0 ? space : fitting;
  return [words.slice(0, end), ...wrapped(words.slice(end).trimStart(), width)];
}

/** A part of a figure is its `height`, and its `markup` from y = 0 down. This one is a paragraph. */
function paragraph(words, attributes = {}, width = FIGURE_WIDTH) {
  const lines = wrapped(words, (width - 2 * MARGIN) / (attributes["font-weight"] ? 1.1 : 1));
  return {
    height: LINE_HEIGHT * lines.length,
    markup: lines.map((line, row) => label(MARGIN, LINE_HEIGHT * row + 10, line, attributes)).join(""),
  };
}

/** Each entry has a `name`, and a `sample` that draws it about a point. They fill the rows in turn. */
function legend(entries, width = FIGURE_WIDTH) {
  let [x, y, bottom] = [MARGIN, 0, 0];
  const markup = entries
    .map(({ name, sample }) => {
      const lines = wrapped(name, width - 2 * MARGIN - 30);
      const needed = 30 + spanOf([0, ...lines.map(widthOf)])[1];
      if (x > MARGIN && x + needed > width - MARGIN) [x, y] = [MARGIN, bottom];
      const entry =
        sample(x + 13, y + 6.5) + lines.map((line, row) => label(x + 30, y + LINE_HEIGHT * row + 10, line)).join("");
      x += needed + 10;
      bottom = Math.max(bottom, y + LINE_HEIGHT * lines.length);
      return entry;
    })
    .join("");
  return { height: bottom, markup: element("g", { class: "legend" }, markup) };
}

/** A whole file: the title, the parts one below the other, and the caption. It is a column wide, or else two. */
function svgDocument({ title, caption }, parts, width = FIGURE_WIDTH) {
  const all = [
    paragraph(title, { "font-weight": "bold" }, width),
    ...parts,
    paragraph(caption ?? "", { fill: "#444" }, width),
  ];
  let height = 2;
  const body = all
    .filter((part) => part.height > 0)
    .map((part) => {
      const top = height;
      height += part.height + 3;
      return element("g", { transform: `translate(0,${pixels(top)})` }, part.markup);
    })
    .join("");
  const inches = width > FIGURE_WIDTH ? 7.16 : 3.5;
  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width: `${inches}in`,
      height: `${((inches * height) / width).toFixed(3)}in`,
      viewBox: `0 0 ${width} ${pixels(height)}`,
      "font-family": "Helvetica, Arial, Liberation Sans, sans-serif",
      "font-size": FONT_SIZE,
      fill: INK,
    },
    element("title", {}, escaped(title)) + element("rect", { width, height, fill: "white" }) + body
  );
}
