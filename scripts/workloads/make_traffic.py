#!/usr/bin/env python3
"""Write the two comparison workloads into a folder: make_traffic.py OUT [SCALE]

Needs SUMO's netconvert. The output is the same on every run. All vehicles are
on the road from the first step, so a run needs no warm-up. SCALE multiplies
both the vehicles and the road.
"""
import math
import random
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
VEHICLE_TYPES = [
    '<vType id="car" length="4.5" width="1.8" height="1.5" maxSpeed="36.11" speedDev="0.05"/>',
    '<vType id="van" length="5.5" width="2.0" height="2.4" maxSpeed="33.33" speedDev="0.05"/>',
    '<vType id="truck" vClass="truck" length="16" width="2.5" height="4.0" maxSpeed="25" speedDev="0.02"/>',
]


def write_xml(path, root, lines):
    path.write_text(f"<{root}>\n" + "\n".join(lines) + f"\n</{root}>\n")


def write_network(out, name, nodes, edges, *options):
    node_file, edge_file = out / f"{name}.nod.xml", out / f"{name}.edg.xml"
    write_xml(node_file, "nodes", nodes)
    write_xml(edge_file, "edges", edges)
    subprocess.run(
        ["netconvert", "-X", "never", "-n", node_file, "-e", edge_file, "-o", out / f"{name}.net.xml",
         "--offset.disable-normalization", "--no-turnarounds", "--no-warnings", *options],
        check=True, stdout=subprocess.DEVNULL)
    node_file.unlink()
    edge_file.unlink()


def write_config(out, name, polygons):
    write_xml(out / f"{name}.sumocfg", "configuration", [
        f'<net-file value="{name}.net.xml"/>',
        f'<route-files value="{name}.rou.xml"/>',
        *([f'<additional-files value="{name}.poly.xml"/>'] if polygons else []),
        '<step-length value="0.1"/>',
        '<xml-validation value="never"/>',
        '<xml-validation.net value="never"/>',
        '<no-step-log value="true"/>',
    ])


def motorway(out, scale):
    """5 km, three lanes each way, about 300 vehicles, trucks on the right lane."""
    rng = random.Random(1)
    write_network(out, "motorway", ['<node id="w" x="0" y="0"/>', f'<node id="e" x="{5000 * scale}" y="0"/>'], [
        '<edge id="east" from="w" to="e" numLanes="3" speed="36.11"/>',
        '<edge id="west" from="e" to="w" numLanes="3" speed="36.11"/>'])
    mixes = [("truck", "van", "car"), ("van", "car", "car", "car", "car"), ("car",)]
    lines = VEHICLE_TYPES + [f'<route id="{way}" edges="{way}"/>' for way in ("east", "west")]
    lines += [f'<vTypeDistribution id="lane{lane}" vTypes="{" ".join(mix)}"/>' for lane, mix in enumerate(mixes)]
    lanes = [(way, lane) for way in ("east", "west") for lane in range(3)]
    for way, lane in lanes:
        for slot in reversed(range(50 * scale)):
            lines.append(
                f'<vehicle id="{way}{lane}.{slot}" type="{rng.choice(mixes[lane])}" route="{way}" depart="0" '
                f'departLane="{lane}" departPos="{slot * 100 + rng.uniform(35, 65):.1f}" departSpeed="max"/>')
    for way, lane in lanes:
        lines.append(
            f'<flow id="in-{way}{lane}" type="lane{lane}" route="{way}" begin="1" end="3600" '
            f'period="{3.9 - 0.5 * lane:.1f}" departLane="{lane}" departSpeed="max"/>')
    write_xml(out / "motorway.rou.xml", "routes", lines)
    write_config(out, "motorway", polygons=False)


def block_buildings(rng, a, b, c, d):
    """Outlines of the houses around one street block with the corners a, b, c, d."""
    def at(u, v):
        return tuple((1 - v) * ((1 - u) * a[k] + u * b[k]) + v * ((1 - u) * d[k] + u * c[k]) for k in (0, 1))

    for i in range(5):
        for j in range(5):
            if (0 < i < 4 and 0 < j < 4) or rng.random() < 0.04:
                continue
            u0, v0 = 0.09 + 0.164 * i + rng.uniform(0, 0.025), 0.09 + 0.164 * j + rng.uniform(0, 0.025)
            u1, v1 = u0 + rng.uniform(0.09, 0.135), v0 + rng.uniform(0.09, 0.135)
            corners = [(u0, v0), (u1, v0), (u1, v1), (u0, v1)]
            if rng.random() < 0.4:  # L-shaped
                um, vm = (u0 + u1) / 2, (v0 + v1) / 2
                corners[2:3] = [(u1, vm), (um, vm), (um, v1)]
            yield [at(u, v) for u, v in corners + corners[:1]]


def urban(out, scale):
    """7 km square of bent streets, over 50,000 buildings, traffic thickest in the centre."""
    rng = random.Random(2)
    side, vehicles = round(60 * math.sqrt(scale)), 2300 * scale
    place = {
        (i, j): (120 * i + 60 + 45 * math.sin(j / 3.1) + rng.uniform(-14, 14),
                 120 * j + 60 + 45 * math.sin(i / 2.7) + rng.uniform(-14, 14))
        for i in range(side) for j in range(side)}

    def neighbours(p):
        return [q for q in ((p[0] + 1, p[1]), (p[0] - 1, p[1]), (p[0], p[1] + 1), (p[0], p[1] - 1)) if q in place]

    def node(p):
        return f"{p[0]}_{p[1]}"

    def edge(p, q):
        return f"{node(p)}-{node(q)}"

    write_network(
        out, "urban",
        [f'<node id="{node(p)}" x="{x:.2f}" y="{y:.2f}"/>' for p, (x, y) in place.items()],
        [f'<edge id="{edge(p, q)}" from="{node(p)}" to="{node(q)}" speed="13.89"/>'
         for p in place for q in neighbours(p)],
        "--no-internal-links")

    outlines = [
        outline for i in range(side - 1) for j in range(side - 1) if rng.random() > 0.04
        for outline in block_buildings(rng, place[i, j], place[i + 1, j], place[i + 1, j + 1], place[i, j + 1])]
    write_xml(out / "urban.poly.xml", "additional", [
        f'<poly id="b{n}" type="building" color="red" fill="1" shape="{" ".join(f"{x:.2f},{y:.2f}" for x, y in o)}"/>'
        for n, o in enumerate(outlines)])

    lines, taken = list(VEHICLE_TYPES), set()
    while len(taken) < vehicles:
        start = (round(rng.gauss(side / 2, side / 4.5)), round(rng.gauss(side / 2, side / 4.5)))
        if start not in place:
            continue
        path, slot = [start, rng.choice(neighbours(start))], rng.randrange(3)
        if (edge(*path), slot) in taken:
            continue
        taken.add((edge(*path), slot))
        while len(path) < 40:
            path.append(rng.choice([q for q in neighbours(path[-1]) if q != path[-2]]))
        lines.append(
            f'<vehicle id="v{len(taken)}" type="car" depart="0" departPos="{8 + 25 * slot + rng.uniform(0, 8):.1f}" '
            f'departSpeed="max"><route edges="{" ".join(map(edge, path, path[1:]))}"/></vehicle>')
    write_xml(out / "urban.rou.xml", "routes", lines)
    write_config(out, "urban", polygons=True)


if __name__ == "__main__":
    target = Path(sys.argv[1])
    target.mkdir(parents=True, exist_ok=True)
    times = int(sys.argv[2]) if len(sys.argv) > 2 else 1
    motorway(target, times)
    urban(target, times)
    for name in ("omnetpp.ini", "channel.xml", "Beaconing.ned"):
        shutil.copyfile(HERE / name, target / name)
