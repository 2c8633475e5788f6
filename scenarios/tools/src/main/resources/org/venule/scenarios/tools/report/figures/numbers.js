// Numbers as text, and axes.
"use strict";

/** The power of ten of a number's first digit. Logarithms may differ between engines in their last bit. */
const magnitude = (value) => Number(Math.abs(value).toExponential(12).split("e")[1]);

const powerOfTen = (exponent) => Number(`1e${exponent}`);

/** Rounded to a power of ten, with commas between the thousands. */
function roundedTo(value, exponent) {
  if (!Number.isFinite(value)) return "–";
  const step = powerOfTen(Math.max(0, exponent));
  const parts = (exponent > 0 ? Math.round(Math.abs(value) / step) * step : Math.abs(value))
    .toFixed(Math.min(20, Math.max(0, -exponent)))
    .split(".");
  const digits = [parts[0].replace(/\B(?=(\d{3})+$)/g, ","), ...parts.slice(1)].join(".");
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}

const whole = (value) => roundedTo(value, 0);

/** Three significant digits at most, but all before the point. */
const short = (value) =>
  Number.isFinite(value) && value !== 0
    ? roundedTo(value, Math.min(0, magnitude(value) - 2))
        .replace(/(\.\d*?)0+$/, "$1")
        .replace(/\.$/, "")
    : whole(value);

/** Only all is 100.0%, and only none is 0.0%. */
function percent(share) {
  if (share > 0 && share < 0.0005) return "<0.1%";
  if (share >= 0.9995 && share < 1) return ">99.9%";
  return Number.isFinite(share) ? `${roundedTo(100 * share, -1)}%` : "–";
}

/** A value with its interval, to the first digit of the half width, or to the second if the first is 1 or 2. */
function withInterval(value, low, high) {
  const half = (high - low) / 2;
  if (!(half > 1e-12 * Math.abs(value))) return short(value);
  const place = magnitude(half) - (half < 3 * powerOfTen(magnitude(half)) ? 1 : 0);
  return Math.abs(low + half - value) < powerOfTen(place) / 2
    ? `${roundedTo(value, place)} ± ${roundedTo(half, place)}`
    : `${roundedTo(value, place)} (${roundedTo(low, place)} to ${roundedTo(high, place)})`;
}

/** The factor and the unit in which values up to `greatest` are shown. The unit "%" marks shares of one. */
function shownUnit(unit, greatest) {
  if (unit === "%") return { factor: 100, unit };
  return unit === "s" && greatest > 0 && greatest < 1 ? { factor: 1e3, unit: "ms" } : { factor: 1, unit: unit ?? "" };
}

const withUnit = (text, unit) => (unit ? `${text}${unit === "%" || unit === "×" ? "" : " "}${unit}` : text);

/** An estimate, with `value` and perhaps `low` and `high`, as text in a unit from `shownUnit`. */
const estimateText = ({ value, low, high }, { factor, unit }) =>
  withUnit(withInterval(factor * value, factor * low, factor * high), unit);

/** An axis that spans the two values in round steps: its ends, its ticks, and where a value lies, from 0 to 1. */
function linearAxis(least, greatest) {
  const isFlat = !(greatest - least > 1e-9 * Math.abs(greatest));
  const margin = isFlat ? Math.abs(least) / 10 || 1 : 0;
  const [from, to] = [least === 0 ? 0 : least - margin, greatest + margin];
  const rough = (to - from) / 6;
  const step = [1, 2, 5, 10]
    .map((each) => each * powerOfTen(magnitude(rough)))
    .find((each) => each >= rough * (1 - 1e-9));
  const [first, last] = [Math.floor(from / step + 1e-9), Math.ceil(to / step - 1e-9)];
  const ticks = sequence(last - first + 1)
    .map((index) => (first + index) * step)
    .map((value) => ({ value, text: roundedTo(value, magnitude(step)) }));
  return { ticks, at: (value) => (value / step - first) / (last - first) };
}

/** As `linearAxis`, for positive values. Up to three decades have ticks at 1, 2 and 5. */
function logarithmicAxis(least, greatest) {
  const decades = sequence(magnitude(greatest) - magnitude(least) + 2).map((index) => magnitude(least) + index);
  const steps = decades.flatMap((decade) =>
    (greatest > 1e3 * least ? [1] : [1, 2, 5]).map((each) => Number(`${each}e${decade}`))
  );
  const first = steps.findLastIndex((step) => step <= least * (1 + 1e-9));
  const values = steps.slice(
    first,
    Math.max(
      first + 1,
      steps.findIndex((step) => step >= greatest * (1 - 1e-9))
    ) + 1
  );
  const ticks = values
    .filter((_, index) => index % Math.ceil(values.length / 11) === 0)
    .map((value) => ({ value, text: short(value) }));
  return { ticks, at: (value) => (value > 0 ? Math.log(value / values[0]) / Math.log(values.at(-1) / values[0]) : -1) };
}
