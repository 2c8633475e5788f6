"""Prints what pynmea2 reads from the sentences on the standard input."""

import sys

import pynmea2

for line in sys.stdin:
    fix = pynmea2.parse(line, check=True)
    if fix.sentence_type == "GBS":
        print("GBS", fix.lat_err, fix.lon_err)
        continue
    assert fix.is_valid
    print(fix.sentence_type, f"{fix.latitude:.6f} {fix.longitude:.6f}", end=" ")
    has_motion = fix.sentence_type == "RMC"
    print(*([fix.datetime.strftime("%FT%T.%f"), fix.spd_over_grnd, fix.true_course] if has_motion else []))
