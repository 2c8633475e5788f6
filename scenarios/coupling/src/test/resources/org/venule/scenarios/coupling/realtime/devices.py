"""What the devices of the tests do: devices.py CASE PORT ARGUMENT... A failed assertion fails the test."""

import math
import os
import socket
import struct
import sys
from pathlib import Path

from venule_device import REPLACED, RUN_ENDED, TIMED_OUT, Device, Ended, Frame, Notice, Refused, State, read_key

CAM, ALL = b"\x89\x47", b"\xff" * 6


def only(kind, events):
    return [event for event in events if isinstance(event, kind)]


def codes(events):
    return [notice.code for notice in only(Notice, events)]


def raises(kind, action):
    try:
        action()
    except kind as raised:
        return raised
    raise AssertionError(f"no {kind}")


def udp():
    plain = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    plain.bind(("127.0.0.1", 0))
    plain.settimeout(30)
    return plain


def talk(port):
    """Sends ten frames from the car 'own', and prints whose beacons it hears."""
    with Device(port) as device:
        attached = device.attach("own", grant_time=True)
        assert attached == (1.0, 3, "node[2]", "own"), attached
        events = []
        for step in range(1, 11):
            device.send(b"from the device %d" % step)
            events += device.grant(1 + step / 10)
        for state, step in zip(only(State, events), range(1, 11)):
            assert abs(state.time - 1 - step / 10) < 1e-9 and abs(state.x) < 0.01 and abs(state.y) < 0.01, state
            assert 0 < state.busy_ratio < 0.01 and state.channel == 178, state
        assert len(only(State, events)) == 10
        for frame in only(Frame, events):
            beacon = frame.beacon()
            free_space = 20 * math.log10(299792458 / 5.89e9 / 4 / math.pi / math.hypot(beacon.x, beacon.y))
            assert abs(frame.power_dbm - 10 * math.log10(20) - free_space) < 0.01, frame
            assert (frame.channel, frame.mbps, frame.destination) == (178, 6, -1) and 1 < frame.time <= 2, frame
        assert device.lost == 0
        print(sorted({(round(f.beacon().x), round(f.beacon().y)) for f in only(Frame, events)}))


def talk_on_sidelink(port):
    """As talk, on the channel beside that of IEEE 802.11p."""
    with Device(port) as device:
        device.attach("own", grant_time=True)
        frames = []
        for step in range(1, 11):
            device.send(b"from the device %d" % step)
            frames += only(Frame, device.grant(1 + step / 10))
        assert {frame.channel for frame in frames} == {182}, frames
        print(sorted({(round(f.beacon().x), round(f.beacon().y)) for f in frames}))


def free_running(port):
    """In real time, until the run ends."""
    with Device(port) as device:
        device.attach()
        heard = 0
        try:
            while True:
                event = device.receive()
                heard += isinstance(event, Frame)
                if isinstance(event, State):
                    device.send(b"answer")
        except Ended as end:
            assert end.notice.code == RUN_ENDED and heard > 0


def die(port, lockstep):
    device = Device(port)
    device.attach("own", grant_time=lockstep == "true")
    device.send(b"last words")
    if lockstep == "true":
        device.grant(1.2)
    os._exit(0)


def several(port):
    with Device(port) as clock, Device(port) as first, Device(port) as second, Device(port) as again:
        assert clock.attach(None, grant_time=True).address == -1
        raises(Refused, lambda: first.attach("nobody"))
        assert first.attach("own").vehicle == "own"
        unit = second.attach("rsu[0]")
        assert unit.vehicle == ""
        first.send(b"to the unit", destination=unit.address, priority=3, mbps=12, power_dbm=30)
        first.send(b"x", channel=174)
        first.set_speed(3)
        clock.send(b"x")
        assert codes(clock.grant(1.05)) == [5]
        assert codes(iter(lambda: first.receive(0.1), None)) == [7, 8]
        (frame,) = [f for f in only(Frame, iter(lambda: second.receive(0.1), None)) if not f.beacon()]
        assert (frame.payload, frame.destination, frame.priority, frame.mbps) == (b"to the unit", unit.address, 3, 12)
        again.attach("own")
        assert raises(Ended, lambda: first.receive(30)).notice.code == REPLACED
        again.attach("near")
        clock.grant(3.1)
        assert 10 in codes(iter(lambda: again.receive(0.1), None))
        assert again.attach().vehicle == "hidden"


def stall(port):
    """One device grants nothing more and falls silent. The other gets on without it."""
    with Device(port) as stalled, Device(port) as lively:
        stalled.attach("own", grant_time=True)
        lively.attach("near", grant_time=True)
        lively.grant(1.3)
        assert raises(Ended, lambda: list(iter(stalled.receive, None))).notice.code == TIMED_OUT
        assert stalled.attach("own").time == 1.3


def misbehave(port):
    with Device(port) as device:
        device.attach("own", grant_time=True)
        header = struct.pack(">2sBBIQ", b"VN", 1, 3, 1, 0)
        stranger = udp()
        for data in b"", b"GET / HTTP/1.1\r\n\r\n", header + b"x", bytes(5000), b"VN\x02" + header[3:], header:
            stranger.sendto(data, ("127.0.0.1", port))
        device.send(bytes(2297))
        device._socket.send(struct.pack(">2sBBIQ", b"VN", 1, 3, 1, device._token))
        for _ in range(25):
            device.send(b"burst")
        device.grant(1.1)


def overfill(port):
    with Device(port) as device:
        device.attach("own", grant_time=True)
        refusals = []
        for _ in range(13):
            for _ in range(10):
                device.send(b"x")
            refusals += codes(device.grant(1))
        assert refusals == [6, 6], refusals


def keyed(port, file):
    key = read_key(Path(file))
    for wrong in None, key + "x":
        with Device(port, key=wrong, patience=0.1) as device:
            raises(TimeoutError, device.attach)
    with Device(port, key=key) as device:
        device.attach(grant_time=True)
        assert only(Frame, device.grant(1.2))


def allowed(port):
    """The outsider is on loopback too, but not on the allow-list."""
    outsider = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    outsider.bind(("127.0.0.2", 0))
    outsider.sendto(struct.pack(">2sBBIQB", b"VN", 1, 1, 1, 0, 0), ("127.0.0.1", port))
    with Device(port) as device:
        device.attach(grant_time=True)
    outsider.setblocking(False)
    raises(BlockingIOError, lambda: outsider.recv(100))


def ethernet(port, first_port, second_port):
    first, second = udp(), udp()
    first.connect(("127.0.0.1", int(first_port)))
    second.connect(("127.0.0.1", int(second_port)))
    a, b = b"\x02stack", b"\x06stack"

    def next_from(plain, source):
        return next(data for data in iter(lambda: plain.recv(4096), None) if data[6:12] == source)

    with Device(port) as clock:
        clock.attach(None, grant_time=True)
        raises(Refused, lambda: clock.attach("own"))
        first.send(b"short")
        first.send(ALL + a + CAM + bytes(2297))
        second.send(ALL + b + CAM + b"hello")
        clock.attach(None, grant_time=True)
        clock.grant(1.01)
        first.send(b + a + b"\x81\x00\xc0\x00" + CAM + b"tagged unicast")
        clock.attach(None, grant_time=True)
        clock.grant(1.2)
        assert next_from(second, a) == b + a + CAM + b"tagged unicast"
        beacon = next_from(first, b"\x02\x56\0\0\0\0")
        assert beacon[:6] == ALL and beacon[12:14] == CAM, beacon


def drive(port):
    with Device(port) as device:
        device.attach("car", grant_time=True)
        device.set_speed(2)
        assert only(State, device.grant(4))[-1].speed == 2
        device.move_to(1e6, 0, 0)
        device.move_to(150, 400, math.pi / 2)
        events = device.grant(5)
        state = only(State, events)[-1]
        assert codes(events) == [9]
        assert math.dist((state.x, state.y, state.heading), (150, 400, math.pi / 2)) < 1e-6, state


globals()[sys.argv[1]](int(sys.argv[2]), *sys.argv[3:])
