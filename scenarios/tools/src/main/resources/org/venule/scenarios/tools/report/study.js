// The page of a study: the choice among its points, their figures, and tables of its runs.
"use strict";

const MOST_LISTED = 200;
const COPY_METRICS = ["inRange", "received", "halfDuplex", "tooWeak", "noise", "collision", "frameError"];

const study = studyOf(data);
const wish = { x: data.choice.x, curves: data.choice.curves, where: { __proto__: null, ...data.choice.where } };
const runs = data.runs.map((run) => ({ ...run, key: run.values.join("\n") }));
const runsByPoint = d3.group(runs, (run) => run.key);
const countOf = (some, state) => some.filter((run) => run.state === state).length;
const missingOf = (some) => some.length - countOf(some, "finished") - countOf(some, "failed");
const repetitionsOf = (point) => scalarOf(point, "nodes", "")?.n ?? 0;

function showHeading() {
  heading(`${scenarioName(data.study.scenario)}: study of ${data.study.config}`, [
    ["Points", whole(study.points.length)],
    ["Runs in the tables", whole(d3.sum(study.points, repetitionsOf))],
    ...(runs.length > 0
      ? [
          ["Failed", whole(countOf(runs, "failed"))],
          ["Missing", whole(missingOf(runs))],
        ]
      : []),
  ]);
  if (data.newerRuns > 0) {
    warn(
      `The tables, and so this page, are older than the results of ${whole(data.newerRuns)} of the runs. ` +
        "Write them again with venule study --collect, and then the page with venule report."
    );
  }
  if (runs.length === 0) warn("These tables do not tell of failed and missing runs. venule study --collect adds that.");
  if (countOf(runs, "finished") < runs.length)
    warn("Some runs have failed or are missing, and are in no figure. They are listed at the end.");
}

/** The options of venule report that give the same figures. */
function commandLine({ x, curves }) {
  const word = (text) => (/^[\w.=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
  const filters = Object.entries(wish.where).flatMap(([name, values]) =>
    values.map((value) => `--where ${word(`${name}=${value}`)}`)
  );
  return ["venule report DIR --figures", `--x ${word(x.name)}`, `--curves ${word(curves.name)}`, ...filters].join(" ");
}

/** Adds the card, and returns a function that shows a choice in it. */
function choiceCard() {
  const varied = study.variables.filter(({ values }) => values.length > 1);
  if (varied.length === 0) return () => {};
  const content = card("choice", "What the figures show", "", "wide");
  const controls = content.append("div").attr("class", "controls");
  const lists = [
    ["x", "x axis"],
    ["curves", "Curves"],
  ].map(([role, title]) =>
    chooser(
      controls,
      title,
      varied.map(({ name }) => [name, name]),
      (name) => {
        wish[role] = name;
        if (role === "curves") wish.where = { __proto__: null };
        update();
      }
    ).attr("id", `choose-${role}`)
  );
  const filters = content
    .selectAll(".filter")
    .data(varied)
    .join("div")
    .attr("class", "filter")
    .attr("data-variable", ({ name }) => name);
  filters.append("b").text(({ name }) => name);
  const labels = filters
    .selectAll("label")
    .data((variable) => variable.values.map((value) => ({ variable, value })))
    .join("label")
    .text(({ value }) => ` ${NIC_NAMES.get(value) ?? value}`);
  const boxes = labels
    .append("input")
    .lower()
    .attr("type", "checkbox")
    .attr("value", ({ value }) => value);
  boxes.on("change", (_, { variable }) => {
    const ticked = boxes
      .filter((box, index, all) => box.variable === variable && all[index].checked)
      .data()
      .map(({ value }) => value);
    if (ticked.length > 0) wish.where[variable.name] = ticked;
    update();
  });
  return (choice, selection) => {
    lists[0].property("value", choice.x.name);
    lists[1].property("value", choice.curves.name);
    boxes.property("checked", ({ variable, value }) =>
      (wish.where[variable.name] ?? valuesIn(selection.points, variable)).includes(value)
    );
    write(
      sectionOf(content).select(".note"),
      "Each ticked value gets curves of its own. Along the x axis all values are shown. " +
        `These figures as files: ${commandLine(choice)}`
    );
  };
}

const nameOfPoint = (point) => describePoint(point, study.variables) || study.lone;

function cell(point, metric, nic) {
  const estimate = scalarOf(point, metric, nic);
  return estimate ? estimateText(estimate, shownUnit(metricQuantity(metric).unit, estimate.value)) : "";
}

/** A table with a row for each NIC of each point that has the first metric. */
function nicTable(id, title, note, columns, textOf) {
  const shown = columns.filter(([metric]) => study.points.some((point) => point.scalars.has(metric)));
  const rows = study.points.flatMap((point) =>
    distinct(shown.flatMap(([metric]) => partsOf(point.scalars, metric).map(({ nic }) => nic))).map((nic) => [
      nameOfPoint(point) + (nic ? `, ${nicName(nic)}` : ""),
      repetitionsOf(point),
      ...shown.map(([metric]) => textOf(point, metric, nic)),
    ])
  );
  if (shown.length > 0)
    table(card(id, title, note, "wide").attr("class", "rows"), [
      ["Point", "n", ...shown.map(([, name]) => name)],
      ...rows,
    ]);
}

function showMeans() {
  const metrics = HEADLINES.map(([, names]) =>
    names.find((name) => study.points.some((point) => point.scalars.has(name)))
  );
  nicTable(
    "means",
    "Means",
    "With 95% confidence intervals, and rounded to what these support.",
    [...metrics, "packets.dropped", "sumo.collidingVehicles", "sumo.teleports"]
      .filter(Boolean)
      .map((metric) => [metric, metricQuantity(metric).title]),
    cell
  );
}

/** Sums over the repetitions, which balance exactly where rounded means would not. */
function showBooks() {
  const sum = (point, metric, nic) => {
    const estimate = scalarOf(point, metric, nic);
    return estimate ? whole(estimate.value * estimate.n) : "";
  };
  const copyTitles = ["Copies in range", "= Received", ...CAUSE_HEADINGS];
  nicTable(
    "books",
    "Packets and their copies",
    `Sums over the n runs. ${BOOKS_NOTE}`,
    [
      ...PACKET_COLUMNS.map(([member, title]) => [`packets.${member}`, title]),
      ...COPY_METRICS.map((member, index) => [`copies.${member}`, copyTitles[index]]),
    ],
    sum
  );
  nicTable(...CELLULAR_BOOKS, `Sums over the n runs. ${CELLULAR_NOTE}`, CELLULAR_COLUMNS, sum);
}

function showUnfinished() {
  const rows = [...runsByPoint.values()].flatMap((own) =>
    own
      .filter((run) => run.state !== "finished")
      .map((run) => [
        `Run ${run.run}: ${nameOfPoint(run)}`,
        `${countOf(own, "finished")} of ${own.length}`,
        run.state,
        run.reason,
      ])
  );
  if (rows.length === 0) return;
  const note = rows.length > MOST_LISTED ? `The first ${MOST_LISTED}. All are in runs.csv.` : "";
  table(card("unfinished", "Failed and missing runs", note, "wide").attr("class", "rows"), [
    ["Run", "Finished at its point", "State", "Reason"],
    ...rows.slice(0, MOST_LISTED),
  ]);
}

function update() {
  const choice = completeChoice(study, wish);
  showChoice(choice, selectPoints(study, choice));
  showFigures(studyFigures(study, choice, data.vectors));
}

showHeading();
const showChoice = choiceCard();
const showFigures = figureCards();
update();
showMeans();
showBooks();
showUnfinished();
