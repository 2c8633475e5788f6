// The frame of every page. Names from a scenario enter the document as text alone.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const masthead = d3.select("body").append("header");
const main = d3.select("body").append("main");

/** For `each`: sets an element's text to its datum. Setting the same text again would have the browser repaint it. */
function writeDatum(datum) {
  if (this.textContent !== String(datum)) this.textContent = String(datum);
}

const write = (selection, text) => selection.datum(text).each(writeDatum);

/** Shows the title, and the facts as pairs of name and value. Returns a function that shows other facts. */
function heading(title, facts) {
  document.title = `${title} - Venule`;
  masthead.append("h1").text(title);
  const list = masthead.append("dl");
  function show(pairs) {
    list
      .selectAll("div")
      .data(pairs)
      .join("div")
      .selectAll("*")
      .data((pair) => pair)
      .join((enter) => enter.append((_, index) => document.createElement(index === 0 ? "dt" : "dd")))
      .each(writeDatum);
  }
  show(facts);
  return show;
}

function warn(text) {
  masthead.append("p").attr("class", "warning").text(text);
}

/** Adds a card, and returns the element that takes its content. */
function card(id, title, note, kind) {
  const section = main.append("section").attr("id", id).attr("class", kind);
  section.append("header").append("h2").text(title);
  const content = section.append("div");
  section.append("p").attr("class", "note").text(note);
  return content;
}

const sectionOf = (content) => d3.select(content.node().closest("section"));

/** Adds links to a card's header. `texts` gives the file's text for each ending, and `name` its name. */
function saveLinks(section, name, texts) {
  const types = { svg: "image/svg+xml", csv: "text/csv" };
  section
    .select("header")
    .append("span")
    .attr("class", "saving")
    .selectAll("a")
    .data(Object.keys(texts))
    .join("a")
    .attr("href", "#")
    .attr("data-saves", (ending) => ending)
    .text((ending) => ending.toUpperCase())
    .on("click", ({ target }, ending) => {
      URL.revokeObjectURL(target.href);
      target.download = `${name()}.${ending}`;
      target.href = URL.createObjectURL(new Blob([texts[ending]()], { type: types[ending] }));
    });
}

/** A card that shows one of the figures in its datum, and offers the others. */
function figureCard(enter) {
  const sections = enter
    .append("section")
    .attr("class", "figure")
    .attr("id", ([id]) => id);
  sections.append("header").append("select").attr("aria-label", "Figure");
  sections.append("div");
  sections.append("p").attr("class", "note");
  return sections.each(function () {
    const section = d3.select(this).on("change", () => drawFigure(section));
    saveLinks(section, () => figureIn(section).file.split("/").at(-1), {
      svg: () => svgOf(figureIn(section)),
      csv: () => csvOf(figureIn(section)),
    });
  });
}

function figureIn(section) {
  const [, figures] = section.datum();
  return figures.find(({ file }) => file === section.select("select").property("value")) ?? figures[0];
}

function drawFigure(section) {
  const figure = figureIn(section);
  const svg = new DOMParser().parseFromString(svgOf(figure), "image/svg+xml").documentElement;
  section.select("div").node().replaceChildren(svg);
  write(section.select(".note"), figure.note ?? "");
}

/** Adds a place for figures. Returns a function that shows some there: a card for each, or for each group. */
function figureCards() {
  const place = main.append("div").attr("class", "figures");
  return (figures) =>
    place
      .selectAll("section")
      .data(
        groups(withFiles(figures), (figure) => figure.group ?? figure.file),
        ([id]) => id
      )
      .join(figureCard)
      .each(function ([, alike]) {
        const select = d3
          .select(this)
          .select("select")
          .style("display", alike.length > 1 ? null : "none");
        const chosen = select.property("value");
        select
          .selectAll("option")
          .data(alike)
          .join("option")
          .attr("value", ({ file }) => file)
          .text((figure) => figure.choice ?? figure.title);
        select.property("value", alike.some(({ file }) => file === chosen) ? chosen : alike[0].file);
        drawFigure(d3.select(this));
      });
}

/** Adds a list to choose from. Options are pairs of value and text. */
function chooser(parent, label, options, onChoice) {
  const select = parent.append("label").text(`${label} `).append("select");
  select
    .selectAll("option")
    .data(options)
    .join("option")
    .attr("value", ([value]) => value)
    .text(([, text]) => text);
  return select.on("change", () => onChoice(select.property("value")));
}

/** Adds a table, or updates the parent's. */
function table(parent, [header, ...rows]) {
  const element = parent.selectAll("table").data([0]).join("table");
  element
    .selectAll(".head")
    .data([0])
    .join("tr")
    .attr("class", "head")
    .selectAll("th")
    .data(header)
    .join("th")
    .each(writeDatum);
  element
    .selectAll("tr:not(.head)")
    .data(rows)
    .join("tr")
    .selectAll("td")
    .data((row) => row)
    .join("td")
    .each(writeDatum);
}
