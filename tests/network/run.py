#!/usr/bin/env python3
"""Runs real stations in network namespaces that have no way out. docs/team.md says what it needs."""

import argparse
import os
import sys
import tempfile
import time
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from pathlib import Path

sys.dont_write_bytecode = True
from lab import Host, Lab, Station, Tools, run, wait_for  # noqa: E402

CUT_S: int = int(os.environ.get("CUT_S", "600"))
IDLE_BYTES_A_MINUTE: int = 100_000


def drop(router: Host, what: str) -> None:
    router.set_rules("cut", f"chain cut {{ type filter hook forward priority 0; {what}; }}" if what else "")


def on_wifi(lab: Lab, name: str, has_gateway: bool = True) -> Host:
    host = lab.host(name)
    lab.connect(host, has_gateway)
    return host


def measure_idle(lab: Lab, van: Station, what: str, span_s: int = 120) -> None:
    time.sleep(40)
    before = van.host.bytes_on_wire()
    time.sleep(span_s)
    rate = (van.host.bytes_on_wire() - before) * 60 // span_s
    lab.say(f"idle, {what}: {rate // 1000} KB a minute")
    assert rate < IDLE_BYTES_A_MINUTE


def expect_true_time(hearer: Station, other: Station) -> None:
    before = time.time()
    pilot, after = hearer.hear(is_call=True), time.time()
    other.await_pilot(pilot)
    assert all(before - 1 < station.time_of(pilot) < after + 1 for station in (hearer, other))


def wifi(lab: Lab) -> None:
    """A Wi-Fi with no internet: the code is all that anyone types."""
    hq = lab.begin_team(on_wifi(lab, "hq"))
    first = hq.hear()
    van = lab.join(on_wifi(lab, "van"), "Van")
    lab.say(f"joined by mDNS in {van.await_pilot(first):.1f} s")
    hill = lab.join(lab.host("hill"), "Hill", clock="-1d")
    heard_alone, when = hill.hear(), time.time()
    time.sleep(5)
    lab.connect(hill.host)
    lab.say(f"a clock a day behind, and the network up after the start: {hq.await_pilot(heard_alone):.1f} s")
    assert abs(hq.time_of(heard_alone) - when) < 3
    expect_true_time(hill, hq)
    hq.kill()
    late = lab.join(on_wifi(lab, "late"), "Late", clock="+1d")
    lab.say(f"a clock a day ahead, joined with HQ killed: {late.await_pilot(first):.1f} s")
    expect_true_time(late, van)
    missed = van.hear()
    lab.say(f"HQ back after kill -9: {hq.start().await_pilot(missed):.1f} s")
    lab.expect_agreement(hq, van, hill, late)
    measure_idle(lab, van, "four stations on a Wi-Fi")


def days(lab: Lab) -> None:
    """HQ is switched on the next morning. Of the stations that ran on, one is now a day behind, and one ahead."""
    hq = lab.begin_team(on_wifi(lab, "hq"))
    vans = [lab.join(on_wifi(lab, name), name, clock=clock) for name, clock in (("Slow", None), ("Fast", "+2d"))]
    for van in vans:
        hq.await_pilot(van.hear())
    hq.kill()
    for van in vans:
        van.host.sh("ip link set wire down")
    hq.clock, yesterday = "+1d", lab.pilots
    hq.start()
    time.sleep(2)
    began, heard = time.time(), [van.hear() for van in vans]
    for van in vans:
        van.host.sh("ip link set wire up; ip route add default via 198.51.100.254")
    lab.say(f"both followed HQ's new day within {sum(hq.await_pilot(pilot) for pilot in heard):.1f} s")
    time.sleep(10)
    for pilot in hq.picture()[1]:
        assert abs(datetime.fromisoformat(pilot["last_heard"]).timestamp() - began - 86_400) < 5, pilot
    assert [len(list(it.folder.glob("days/*.fanetday"))) for it in (hq, *vans)] == [2, 2, 2]
    lab.expect_agreement(hq, *vans, frames=lab.pilots - yesterday)


def cable(lab: Lab) -> None:
    """With no gateway mDNS finds nothing, and a typed address is needed."""
    hq = lab.begin_team(on_wifi(lab, "hq", has_gateway=False), "--team-listen", "0.0.0.0:4700")
    van = lab.join(on_wifi(lab, "van", has_gateway=False), "Van", "--peer", "198.51.100.1:4700")
    lab.say(f"joined by address in {hq.await_pilot(van.hear()):.1f} s")
    lab.expect_agreement(hq, van)


def local(lab: Lab) -> None:
    """With a loopback address nothing leaves the machine."""
    host = on_wifi(lab, "hq")
    hq = lab.begin_team(host, "--team-listen", "127.0.0.1:0", "--relay", "https://198.51.100.9")
    hq.await_note("others can join")
    time.sleep(40)
    sent = int(host.sh("cat /sys/class/net/wire/statistics/tx_packets"))
    lab.say(f"{sent} packets left in 40 s")
    assert sent == 0


def nat(lab: Lab) -> None:
    """Each behind its own NAT, with two relays as by default."""
    lab.start_relay()
    lab.start_relay()
    hq = lab.begin_team(lab.behind_nat("hq")[0])
    first = hq.hear()
    van = lab.join(lab.behind_nat("van")[0], "Van", clock="-1d")
    lab.say(f"joined in {van.await_pilot(first):.1f} s, with a clock a day behind")
    wait_for("a direct path", lambda: van.way_to(hq).endswith("HQ"))
    lab.say("the path is direct")
    expect_true_time(van, hq)
    van.kill()
    missed = hq.hear()
    lab.say(f"back after kill -9: {van.start().await_pilot(missed):.1f} s")
    hq.kill()
    hill = lab.join(lab.behind_nat("hill")[0], "Hill")
    lab.say(f"joined with HQ killed: {hill.await_pilot(first, 150):.1f} s")
    missed = hill.hear()
    lab.say(f"HQ back after kill -9: {hq.start().await_pilot(missed):.1f} s")
    lab.expect_agreement(hq, van, hill)
    measure_idle(lab, van, "two relays and two links")


def alone(lab: Lab) -> None:
    """The hilltop is left on overnight. In the morning HQ is on another network."""
    lab.start_relay()
    lab.start_relay()
    hq = lab.begin_team(lab.behind_nat("hq")[0])
    van, hill = (lab.join(lab.behind_nat(name)[0], name) for name in ("Van", "Hill"))
    for station in (van, hill):
        hq.await_pilot(station.hear())
    hq.kill()
    van.kill()
    time.sleep(60)
    measure_idle(lab, hill, "two relays and everyone else off", 540)
    hq.host, missed = lab.behind_nat("moved")[0], hill.hear()
    lab.say(f"HQ back at another address: {hq.start().await_pilot(missed):.1f} s")
    lab.expect_agreement(hq, hill)


def tcp(lab: Lab) -> None:
    """The van's network lets no UDP through."""
    lab.start_relay()
    lab.start_relay()
    hq = lab.begin_team(lab.behind_nat("hq")[0])
    first = hq.hear()
    host, router = lab.behind_nat("van")
    drop(router, "ip protocol udp drop")
    van = lab.join(host, "Van")
    lab.say(f"joined in {van.await_pilot(first):.1f} s")
    van.hear(is_call=True)
    hq.await_note("ALARM Distress")
    lab.expect_agreement(hq, van)
    measure_idle(lab, van, "two relays and no UDP")
    assert van.way_to(hq).endswith("by a relay")


def cut(lab: Lab) -> None:
    """The van drives into a valley."""
    lab.start_relay()
    hq = lab.begin_team(lab.behind_nat("hq")[0])
    host, router = lab.behind_nat("van")
    van = lab.join(host, "Van")
    hq.await_pilot(van.hear())
    drop(router, "drop")
    began = time.time()
    call, missed = van.hear(is_call=True), hq.hear()
    lab.say(f"HQ's alarm came {hq.await_note('Van is out of touch'):.0f} s into the cut")
    time.sleep(max(0, began + CUT_S - time.time()))
    drop(router, "")
    lab.say(f"after {CUT_S} s, the call reached HQ {hq.await_note('ALARM Distress'):.1f} s after the network was back")
    hq.await_pilot(call)
    van.await_pilot(missed)
    assert abs(hq.time_of(call) - began) < 3
    assert sum("Van is out of touch" in note for note in hq.notes) == 1
    lab.expect_agreement(hq, van)


SCENARIOS: dict[str, Callable[[Lab], None]] = {it.__name__: it for it in (wifi, days, cable, local, nat, alone, tcp, cut)}


def passes(tools: Tools, name: str) -> bool:
    lab = Lab(tools, name)
    try:
        SCENARIOS[name](lab)
        lab.say("passed")
        return True
    except Exception:
        lab.say(f"FAILED\n{traceback.format_exc()}")
        return False
    finally:
        lab.close()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="fanetscope")
    parser.add_argument("relay", type=Path, help="iroh-relay")
    parser.add_argument("scenarios", nargs="*", help=f"of {', '.join(SCENARIOS)}; all by default")
    args = parser.parse_args()
    if "IN_LAB" not in os.environ:
        # Namespaces of its own: the last process takes every network and name with it.
        os.execvpe("unshare", ["unshare", "--net", "--mount", sys.executable, *sys.argv], os.environ | {"IN_LAB": "1"})
    Path("/run/netns").mkdir(exist_ok=True)
    run("mount", "-t", "tmpfs", "tmpfs", "/run/netns")
    tools = Tools(args.program.resolve(), args.relay.resolve(), Path(tempfile.mkdtemp(prefix="fanetscope-network-")))
    print(f"The stations' folders and logs are in {tools.folder}", flush=True)
    with ThreadPoolExecutor(len(SCENARIOS)) as pool:
        results = list(pool.map(lambda name: passes(tools, name), args.scenarios or SCENARIOS))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
