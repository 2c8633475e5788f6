// What scenarios, NICs and measures are called in a figure. A name that is not listed here speaks for itself.
"use strict";

const DISTANCE = { name: "Distance", unit: "m", column: "distance_m", shift: 25 };
const TIME = { name: "Time", unit: "s", column: "time_s", fromData: true };

const NIC_NAMES = new Map([
  ["Nic80211p", "IEEE 802.11p"],
  ["NicLteV2x", "LTE-V2X"],
  ["NicNrV2x", "NR-V2X"],
  ["NicNrUu", "5G NR Uu"],
]);
const nicName = (nic) => NIC_NAMES.get(nic) ?? (nic || "All nodes");

const CELLULAR = "NicNrUu";

/** What becomes of the copies in a cellular network, by the names of its totals. */
const CELLULAR_LOSSES = [
  ["LostOnAir", "Lost on air"],
  ["LostToDelayBudget", "Too late"],
  ["LostInFullQueue", "In a full queue"],
  ["LostInHandover", "In a handover"],
  ["LostOnLeaving", "Left"],
  ["LostUnreachable", "Unreachable"],
  ["LostOnWire", "Lost on a wire"],
];

/** A bundled scenario's file lies in the cache. Any other is named with its folder, as most are omnetpp.ini. */
function scenarioName(path) {
  const steps = String(path).split(/[\\/]/);
  const cached = steps.at(-3) === "venule" && /^(.+)-\d+-[0-9a-f]+$/.exec(steps.at(-2));
  return cached ? cached[1] : steps.slice(-2).join("/");
}

const runTitle = ({ file, config, run }) => `${scenarioName(file)}: ${config}, run ${run}`;

const QUANTITIES = new Map([
  ["prr", ["Packet reception ratio", "%"]],
  ["pdr", ["Delivery ratio", "%"]],
  ["inter_reception", ["Inter-reception time", "s"]],
  ["interReceptionTime", ["Inter-reception time", "s"]],
  ["age", ["Age of information", "s"]],
  ["latency", ["Latency", "s"]],
  ["busy_ratio", ["Channel busy ratio", "%"]],
  ["channelBusyRatio", ["Channel busy ratio", "%"]],
  ["range90Meters", ["Range at 90% reception", "m"]],
  ["half_duplex", ["Lost while sending", "%"]],
  ["too_weak", ["Too weak", "%"]],
  ["noise", ["Lost to noise", "%"]],
  ["collision", ["Lost to collisions", "%"]],
  ["frame_error", ["Lost to frame errors", "%"]],
  ["warned_ratio", ["Nodes warned", "%"]],
  ["gnForwarded", ["Forwarded frames"]],
  ["object_awareness", ["Objects known", "%"]],
  ["sensor_and_cam_awareness", ["Objects known without CPMs", "%"]],
  ["sensor_awareness", ["Objects known from sensors", "%"]],
  ["object_age", ["Age of known objects", "s"]],
  ["object_redundancy", ["Reports of an object", "Hz"]],
  ["posx", ["x", "m"]],
  ["posy", ["y", "m"]],
  ["speed", ["Speed", "m/s"]],
  ["acceleration", ["Acceleration", "m/s²"]],
  ["co2emission", ["CO₂ emission", "g/s"]],
]);

/** The endings by which any name tells its unit. */
const UNIT_ENDINGS = [
  [/(_mps2|MetersPerSecondSquared)$/, "m/s²"],
  [/(_mps|MetersPerSecond)$/, "m/s"],
  [/(_s|Seconds)$/, "s"],
  [/(_m|Meters)$/, "m"],
  [/(_dbm|Dbm)$/, "dBm"],
  [/(_db|Db)$/, "dB"],
  [/(_hz|Hz)$/, "Hz"],
  [/(_bytes|Bytes)$/, "bytes"],
  [/_bps$/, "bit/s"],
];

/** Names that keep their ending. */
const OTHER_UNITS = [
  [/(^|_)(ratio|share|awareness)$|(Ratio|Share|Awareness)$/, "%"],
  [/^(totalBusyTime|busyTime|startTime|stopTime|totalTime|camInterval|dccDelay)$/, "s"],
  [/^to(Server|Vehicle)(Waiting|Air|Core)$/, "s"],
  [/^(min|max)Speed$/, "m/s"],
  [/^totalDistance$/, "m"],
  [/^totalCO2Emission$/, "g"],
  [/^(SentPackets|SentAcknowledgements|DroppedPacketsInMac|RetriesExceeded)$/, "frames"],
  [/^(ReceivedBroadcasts|ReceivedUnicastPackets|copiesAboveFloor)$|LostPackets$/, "copies"],
];

const ORDINALS = new Map([
  ["mean", "mean"],
  ["min", "least"],
  ["max", "greatest"],
  ["p1", "1st percentile"],
  ["p50", "median"],
]);

/**
 * The name and unit of a measure, series or scalar, such as `age_p99_s` or `gapMeters:min`. `stem` is what its
 * statistics share, and `title` is the name with the statistic.
 */
function quantityOf(column) {
  const parts = /^(.+?)(?:[_:](mean|stddev|count|min|max|p\d+))?(_[a-z]+2?)?$/.exec(column) ?? [column, column];
  const [plain, statistic] = [parts[1] + (parts[3] ?? ""), parts[2]];
  const ending = UNIT_ENDINGS.find(([pattern]) => pattern.test(plain));
  const stem = ending ? plain.replace(ending[0], "") : plain;
  const words = stem
    .replace(/([a-z])([A-Z])(?=[a-z])/g, (_, last, next) => `${last} ${next.toLowerCase()}`)
    .replaceAll("_", " ");
  const known = QUANTITIES.get(plain) ?? QUANTITIES.get(stem);
  const name = known?.[0] ?? words.charAt(0).toUpperCase() + words.slice(1);
  const unit = ending?.[1] ?? known?.[1] ?? OTHER_UNITS.find(([pattern]) => pattern.test(plain))?.[1];
  const detail = statistic && (ORDINALS.get(statistic) ?? statistic.replace(/^p(\d+)$/, "$1th percentile"));
  return statistic === "count"
    ? { name: "Number of values", column, stem, title: `${name}, count` }
    : { name, unit, column, stem, title: detail ? `${name}, ${detail}` : name };
}
