"""Hosts, NATs, relays and stations in network namespaces."""

import json
import os
import subprocess
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import IO, Any

RADIO_PORT: int = 4000
Frame = dict[str, Any]


@dataclass(frozen=True)
class Tools:
    program: Path
    relay: Path
    folder: Path


def run(*command: str | Path, stdin: str = "") -> str:
    done = subprocess.run([str(word) for word in command], input=stdin, capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(f"{command}: {done.stderr}")
    return done.stdout


def wait_for(what: str, is_so: Callable[[], bool], most_s: float = 90) -> float:
    """Gives the seconds that it took."""
    began = time.monotonic()
    while not is_so():
        if time.monotonic() - began > most_s:
            raise AssertionError(f"not within {most_s} s: {what}")
        time.sleep(0.05)
    return time.monotonic() - began


class Host:
    def __init__(self, name: str) -> None:
        self.name = name
        run("ip", "netns", "add", name)
        self.sh("ip link set lo up; echo 1 > /proc/sys/net/ipv6/conf/default/disable_ipv6")

    def command(self, *words: str | Path) -> list[str]:
        return ["ip", "netns", "exec", self.name, *map(str, words)]

    def sh(self, script: str, stdin: str = "") -> str:
        return run(*self.command("bash", "-ec", script), stdin=stdin)

    def make_switch(self) -> "Host":
        self.sh("ip link add switch type bridge mcast_snooping 0; ip link set switch up")
        return self

    def plug_into(self, switch: "Host", address: str, gateway: str | None) -> "Host":
        self.sh(f"ip link add wire type veth peer name {self.name} netns {switch.name}")
        switch.sh(f"ip link set {self.name} master switch up")
        self.sh(f"ip address add {address}/24 dev wire; ip link set wire up")
        if gateway:
            self.sh(f"ip route add default via {gateway}")
        return self

    def set_rules(self, table: str, chain: str) -> None:
        """An empty chain lets all pass again."""
        self.sh("nft -f -", stdin=f"table ip {table}\ndelete table ip {table}\ntable ip {table} {{\n{chain}\n}}\n")

    def bytes_on_wire(self) -> int:
        """Both ways, without Ethernet's headers."""
        stats = json.loads(self.sh("ip -j -s link show wire"))[0]["stats64"]
        return sum(stats[way]["bytes"] - 14 * stats[way]["packets"] for way in ("rx", "tx"))


class Station:
    """`fanetscope listen`, with a radio on UDP."""

    def __init__(self, lab: "Lab", host: Host, name: str, flags: list[str], clock: str | None) -> None:
        self.host, self.name, self.flags, self.clock = host, name, flags, clock
        self.folder = lab.tools.folder / host.name
        self.base = [str(lab.tools.program), "--offline", "--data-dir", str(self.folder)]
        self.lab = lab
        self.frames: list[Frame] = []
        self.notes: list[str] = []

    def start(self, *flags: str) -> "Station":
        environment = dict(os.environ)
        if self.clock:
            library = run("faketime", "-f", "+0", "printenv", "LD_PRELOAD").strip()
            environment |= {"LD_PRELOAD": library, "FAKETIME": self.clock, "FAKETIME_DONT_FAKE_MONOTONIC": "1"}
        words = [*self.base, "listen", "--silent", "--name", self.name, "--source", f"udp:127.0.0.1:{RADIO_PORT}"]
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(
            self.host.command(*words, *self.flags, *flags), stdout=pipe, stderr=pipe, text=True, env=environment
        )
        self.lab.processes.append(self.process)
        self.notes.clear()
        for stream, take in ((self.process.stdout, self.take_frame), (self.process.stderr, self.take_note)):
            threading.Thread(target=self.read, args=(stream, take), daemon=True).start()
        wait_for(f"{self.name} opens its radio", lambda: f":{RADIO_PORT} " in self.host.sh("ss -lun"))
        return self

    @staticmethod
    def read(stream: IO[str], take: Callable[[str], None]) -> None:
        for line in stream:
            take(line.strip())

    def take_frame(self, line: str) -> None:
        self.frames.append(json.loads(line))

    def take_note(self, line: str) -> None:
        self.notes.append(line)
        with open(f"{self.folder}.log", "a") as log:
            print(time.strftime("%T"), line, file=log)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def await_note(self, words: str, most_s: float = 90) -> float:
        return wait_for(f"{self.name} says {words!r}", lambda: any(words in it for it in self.notes), most_s)

    def way_to(self, other: "Station") -> str:
        return next((it for it in reversed(self.notes) if f"in touch with {other.name}" in it), "")

    def hear(self, is_call: bool = False) -> str:
        """A pilot whom nobody has heard yet. Gives their address."""
        self.lab.pilots += 1
        line = f"#FNF 11,{self.lab.pilots:X},1,0,7,7,F46B4158B005{'E1' if is_call else '11'}\n"
        self.host.sh(f"cat > /dev/udp/127.0.0.1/{RADIO_PORT}", stdin=line)
        address = f"11:{self.lab.pilots:04X}"
        self.await_pilot(address)
        return address

    def await_pilot(self, address: str, most_s: float = 90) -> float:
        return wait_for(f"{self.name} has {address}", lambda: any(it["src"] == address for it in self.frames), most_s)

    def time_of(self, address: str) -> float:
        text = next(it["time"] for it in self.frames if it["src"] == address)
        return datetime.fromisoformat(text).timestamp()

    def picture(self) -> Any:
        """From the day's file."""
        report = json.loads(run(*self.base, "report", "--json"))
        calls = sorted((it["address"], it["since"]) for it in report["alarms"] if it["kind"] == "distress")
        return report["frames"], report["stations"], calls


class Lab:
    """One scenario's world. `tag` keeps its names apart from the others'."""

    def __init__(self, tools: Tools, tag: str) -> None:
        self.tools, self.tag = tools, tag
        self.processes: list[subprocess.Popen[Any]] = []
        self.network = self.host("net").make_switch()
        self.relay_flags: list[str] = []
        self.pilots = self.addresses = 0

    def say(self, text: str) -> None:
        print(f"{self.tag}: {text}", flush=True)

    def host(self, name: str) -> Host:
        return Host(f"{self.tag}-{name}".lower())

    def connect(self, host: Host, has_gateway: bool = True) -> str:
        """The gateway does not exist, like that of a router with no internet."""
        self.addresses += 1
        address = f"198.51.100.{self.addresses}"
        host.plug_into(self.network, address, "198.51.100.254" if has_gateway else None)
        return address

    def start_relay(self) -> None:
        host, folder = self.host(f"r{self.addresses}"), self.tools.folder
        address = self.connect(host)
        key, certificate, config = (folder / f"{host.name}.{ending}" for ending in ("key", "pem", "toml"))
        # Dated back, for the stations whose clocks are behind.
        request = ["faketime", "-f", "-7d", "openssl", "req", "-x509", "-nodes", "-days", "30", "-newkey", "rsa:2048"]
        authority = [folder / f"{self.tag}-authority.{ending}" for ending in ("key", "pem")]
        if not self.relay_flags:
            run(*request, "-subj", "/CN=lab", "-keyout", authority[0], "-out", authority[1])
            self.relay_flags = ["--relay-authority", str(authority[1])]
        signed = ["-CAkey", authority[0], "-CA", authority[1], "-addext", "basicConstraints=CA:FALSE"]
        named = ["-subj", "/CN=relay", "-addext", f"subjectAltName=IP:{address}"]
        run(*request, *signed, *named, "-keyout", key, "-out", certificate)
        config.write_text(
            f'http_bind_addr = "{address}:80"\nenable_metrics = false\nenable_quic_addr_discovery = true\n'
            f'[tls]\nhttps_bind_addr = "{address}:443"\nquic_bind_addr = "{address}:7842"\ncert_mode = "Manual"\n'
            f'manual_cert_path = "{certificate}"\nmanual_key_path = "{key}"\n'
        )
        with open(folder / f"{host.name}.log", "w") as log:
            self.processes.append(subprocess.Popen(host.command(self.tools.relay, "-c", config), stdout=log, stderr=log))
        wait_for("the relay listens", lambda: ":443 " in host.sh("ss -ltn"), 20)
        self.relay_flags += ["--relay", f"https://{address}"]

    def behind_nat(self, name: str) -> tuple[Host, Host]:
        """A host, and its router."""
        router = self.host(f"n{name}").make_switch()
        self.connect(router)
        inside = f"10.0.{self.addresses}"
        router.sh(f"ip address add {inside}.1/24 dev switch; echo 1 > /proc/sys/net/ipv4/ip_forward")
        router.set_rules(
            "nat",
            'chain out { type nat hook postrouting priority 100; oifname "wire" masquerade; }\n'
            'chain guard { type filter hook input priority 0; iifname "wire" ct state new drop; }',
        )
        return self.host(name).plug_into(router, f"{inside}.2", f"{inside}.1"), router

    def begin_team(self, host: Host, *flags: str) -> Station:
        hq = Station(self, host, "HQ", [*self.relay_flags, *flags], None)
        self.code = run(*hq.base, "team", "new").strip()
        return hq.start()

    def join(self, host: Host, name: str, *flags: str, clock: str | None = None) -> Station:
        return Station(self, host, name, [*self.relay_flags, *flags], clock).start("--team", self.code)

    def expect_agreement(self, *stations: Station, frames: int | None = None) -> None:
        count = frames or self.pilots

        def agree() -> bool:
            first, *others = (station.picture() for station in stations)
            return first[0] == count and all(other == first for other in others)

        wait_for("all files give one report", agree, 30)
        self.say(f"{len(stations)} stations agree on {count} frames")

    def close(self) -> None:
        for process in self.processes:
            process.kill()
            process.wait()
