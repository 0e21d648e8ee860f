"""Measures Twinband against its targets.

Usage: bench.py BUILD_FOLDER [files|directory|aprs|window|sharing|kiss|stations|connecting|wire|tm-v71|windows]...

TB_CHIRP names a folder that holds another version of the chirp package than the system's.
"""

import itertools
import math
import os
import re
import select
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from wine import PORT, Wine, find_installer

BUILD = Path(sys.argv[1]).resolve()
CLI = str(BUILD / "src" / "twinband-cli")
PACKETS = Path(__file__).resolve().parents[1] / "fuzz" / "packets.txt"
RUNS = 9
TURNAROUND = 0.005
# The quiet before and after the escape from transparent mode, which a new port always gets.
GUARD = 2.2
FULL = {"tm-v7": 180, "tm-d700": 200}
CHANNELS = {**FULL, "tm-v71": 100}
SPEEDS = [("tm-v7", 9600), ("tm-d700", 9600), ("tm-d700", 57600)]
VERBS = ("read", "write")


def show(what: str, value: float, unit: str, target: float | None = None) -> None:
    verdict = "" if target is None else f"target {target:g}: {'met' if value <= target else 'MISSED'}"
    print(f"{what:58} {value:9.3f} {unit:3} {verdict}", flush=True)


def run(*args: str, status: int = 0) -> float:
    started = time.monotonic()
    result = subprocess.run([CLI, *args], capture_output=True, text=True)
    assert result.returncode == status, result.stderr
    return time.monotonic() - started


def probe(program: str, *args: str) -> dict[str, float]:
    """The highest of each figure that one of the C probes prints."""
    env = dict(os.environ, TB_STARTED=str(time.monotonic_ns() // 1000))
    figures: dict[str, float] = {}
    for line in subprocess.check_output([BUILD / "tests" / program, *args], env=env, text=True).splitlines():
        name, value = line.split()
        figures[name] = max(float(value), figures.get(name, 0))
    return figures


def make_list(count: int, prefix: str = "CH ") -> str:
    """Named channels with a tone, half in each band. One in three is simplex."""
    rows = ["Name,Frequency,Duplex,Offset,Tone,rToneFreq"]
    for i in range(count):
        base, offset = (144, 0.6) if i < count // 2 else (430, 5)
        rows.append(f"{prefix}{i % 10000:04},{base + i % 1000 * 0.005:.3f},{['', '+', '-'][i % 3]},{offset},Tone,88.5")
    Path(f"{count}.csv").write_text("\n".join(rows) + "\n")
    return f"{count}.csv"


def make_codeplug(count: int, model: str) -> str:
    # The TM-V71's names are the shortest.
    name = make_list(count, "CH" if model == "tm-v71" else "CH ")
    run("convert", name, f"{count}-{model}.twinband", "--radio", model)
    return f"{count}-{model}.twinband"


class Emulator:
    def __init__(self, model: str, baud: int, *options: str) -> None:
        self.baud = baud
        # A pty's name comes round again, and connecting is quicker on a port that is known.
        shutil.rmtree("twinband/ports", ignore_errors=True)
        self.process = subprocess.Popen([CLI, "emulate", "--radio", model, "--baud", str(baud), *options],
                                        stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        assert self.process.stdout is not None
        self.port = self.process.stdout.readline().strip()

    def stop(self) -> float:
        """The floor: the least time that what was exchanged can take."""
        self.process.terminate()
        commands, size = map(int, re.findall(r"\d+", self.process.communicate()[1]))
        return size * 10 / self.baud + commands * TURNAROUND


def make_full(model: str, baud: int) -> Emulator:
    """A radio that is full from the start, so that its floor counts only what is timed."""
    return Emulator(model, baud, "--replay", f"{model}.txt")


def prepare_full(model: str) -> None:
    radio = Emulator(model, 0, "--empty")
    run("write", "--port", radio.port, "--yes", make_codeplug(CHANNELS[model], model))
    run("read", "--port", radio.port, "--debug", "scratch.twinband")
    radio.process.terminate()
    log = next(Path("twinband").glob("*.DBG"))
    lines = re.findall(r',(Sent|Received),"?(.*?)"?$', log.read_text(), re.M)
    Path(f"{model}.txt").write_text("".join(f"{'>' if way == 'Sent' else '<'} {text}\n" for way, text in lines))
    log.unlink()


def time_ours(model: str, baud: int, verb: str, *options: str) -> tuple[float, float]:
    radio = make_full(model, baud) if verb == "read" else Emulator(model, baud, "--empty")
    operands = [f"read-{model}-{baud}.twinband"] if verb == "read" else ["--yes", f"{CHANNELS[model]}-{model}.twinband"]
    return run(verb, "--port", radio.port, "--baud", str(baud), *options, *operands), radio.stop() + GUARD


def time_chirp(model: str, baud: int, verb: str) -> float:
    radio = make_full(model, baud) if verb == "read" else Emulator(model, baud, "--empty")
    script = Path(__file__).with_name("time_chirp.py")
    env = dict(os.environ, PYTHONPATH=os.environ.get("TB_CHIRP", ""))
    seconds = subprocess.check_output([sys.executable, script, model, verb, radio.port, f"{CHANNELS[model]}.csv"],
                                      env=env, text=True)
    radio.stop()
    return float(seconds)


def time_five(model: str) -> float:
    radio = Emulator(model, 9600)
    seconds = probe("bench-radio", radio.port, "five")["five"]
    radio.stop()
    return seconds


def measure_wire() -> None:
    for model in FULL:
        prepare_full(model)
    # Our transfers run alone: sharing the processors would show beside the floor.
    with ThreadPoolExecutor(4) as pool:
        chirp = {(model, verb): pool.submit(time_chirp, model, 9600, verb) for verb in VERBS for model in FULL}
    for (model, baud), verb in itertools.product(SPEEDS, VERBS):
        seconds, floor = time_ours(model, baud, verb)
        show(f"{model} {verb}, {baud} baud", seconds, "s")
        show("  above the floor", 100 * (seconds / floor - 1), "%", 3 if baud == 9600 else 6)
        if baud == 9600:
            theirs = chirp[model, verb].result()
            show("  CHIRP", theirs, "s")
            show("  ours / CHIRP", seconds / theirs, "", {"read": 0.75, "write": 0.4}[verb] if model == "tm-v7" else None)
    seconds, _ = time_ours("tm-d700", 9600, "read", "--only", "memories")
    show("tm-d700 read --only memories, 9600 baud", seconds, "s")
    show("  ours / CHIRP", seconds / chirp["tm-d700", "read"].result(), "", 1.2)


def measure_tm_v71() -> None:
    model, baud = "tm-v71", 57600
    prepare_full(model)
    with ThreadPoolExecutor(2) as pool:
        chirp = {verb: pool.submit(time_chirp, model, baud, verb) for verb in VERBS}
    for verb, target in (("read", 0.3), ("write", 1)):
        seconds, floor = time_ours(model, baud, verb)
        theirs = chirp[verb].result()
        show(f"{model} {verb}, {baud} baud", seconds, "s")
        show("  above the floor", 100 * (seconds / floor - 1), "%")
        show("  CHIRP's live driver", theirs, "s")
        show("  ours / CHIRP", seconds / theirs, "", target)


def measure_connecting() -> None:
    for model in FULL:
        show(f"{model}: five channels backed up, written, verified", time_five(model), "s", 2.5)
    for model, baud in SPEEDS:
        radio = Emulator(model, baud, "--quirk", "strict-speed")
        for occasion in ("on a new port", "again"):
            show(f"{model}, {baud} baud: connect {occasion}", probe("bench-radio", radio.port)["connect"], "s")
        radio.stop()
    for model in FULL:
        radio = Emulator(model, 9600)
        run("name", "--port", radio.port, "--new")
        show(f"{model}: telling which radio it is", probe("bench-radio", radio.port)["identity"], "s", 0.5)
        radio.stop()


def time_clients(model: str, lines: list[str]) -> tuple[list[float], float]:
    """How long each line took after a first retune, and the floor of the whole connection."""
    radio = Emulator(model, 9600)
    server = subprocess.Popen([CLI, "serve", "--port", radio.port, "--listen", "0"], stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    assert server.stdout is not None
    host, number = server.stdout.readline().split(":")
    times = []
    with socket.create_connection((host, int(number))) as client:
        for line in ["F 145900000", *lines]:
            started = time.monotonic()
            client.sendall(f"{line}\n".encode())
            assert not client.recv(99).startswith(b"RPRT -")
            times.append(time.monotonic() - started)
    server.terminate()
    server.wait()
    return times[1:], radio.stop()


def measure_sharing() -> None:
    for model in FULL:
        _, idle_floor = time_clients(model, [])
        reads, floor = time_clients(model, ["f"] * 1000)
        show(f"{model}: a client reads the frequency, at worst", 1000 * max(reads), "ms", 2)
        show("  median", 1000 * statistics.median(reads), "ms")
        show("  radio traffic", 1000 * (floor - idle_floor), "ms", 0)
        retunes, floor = time_clients(model, [f"F {145000000 + 5000 * i}" for i in range(100)])
        wire = (floor - idle_floor) / len(retunes)
        show(f"{model}: a retune on the wire", 1000 * wire, "ms")
        show("  above that, at worst", 1000 * (max(retunes) - wire), "ms", 10)
        show("  median", 1000 * (statistics.median(retunes) - wire), "ms")


def time_loans(listener: socket.socket, path: str, loans: list[float]) -> None:
    """Carries the bytes of a port, and notes how long it is from each TC 1 until the radio confirms TC 0."""
    with listener.accept()[0] as program, open(os.open(path, os.O_RDWR | os.O_NOCTTY), "r+b", buffering=0) as radio:
        program.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        taken = None
        while True:
            if radio in select.select([program, radio], [], [])[0]:
                program.sendall(data := radio.read(4096))
                if b"TS 0" in data and taken is not None:
                    loans.append(time.monotonic() - taken)
                    taken = None
            elif data := program.recv(4096):
                taken = taken or (time.monotonic() if b"TC 1" in data else None)
                radio.write(data)
            else:
                return


def measure_kiss() -> None:
    radio = Emulator("tm-d700", 9600, "--signals")
    loans: list[float] = []
    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=time_loans, args=(listener, radio.port, loans), daemon=True).start()
        server = subprocess.Popen(
            [CLI, "serve", "--port", f"tcp://127.0.0.1:{listener.getsockname()[1]}", "--listen", "0", "--kiss", "0"],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        assert server.stdout is not None
        host, number = server.stdout.readline().split(":")
        server.stdout.readline()
    with socket.create_connection((host, int(number))) as client:
        for i in range(30):
            time.sleep(1)  # as Gpredict does
            if i == 0:
                loans.clear()
            client.sendall(f"F {145800000 + 5000 * i}\n".encode())
            assert client.recv(99) == b"RPRT 0\n"
        time.sleep(1)
    first, *others = loans
    server.terminate()
    server.wait()
    radio.stop()
    show("a retune keeps the port from the TNC, at worst", max(others), "s", 0.3)
    show("  median", statistics.median(others), "s")
    show("  the first, which leaves a memory for the VFO", first, "s", 0.3)


def median(measure: Callable[[], float]) -> float:
    return statistics.median(measure() for _ in range(RUNS))


def measure_files() -> None:
    small = make_list(200)
    show("convert 200 channels for a TM-V7", 1000 * median(lambda: run("convert", small, "x.v7")), "ms", 30)
    for count in (1000, 10000, 100000):
        name = make_list(count)
        show(f"convert {count} rows to CHIRP", median(lambda: run("convert", name, "x.csv")), "s")
    show("refuse 200000 rows", run("convert", make_list(200000), "x.csv", status=1), "s", 1)
    show("refuse an endless file", run("convert", "/dev/zero", "x.csv", status=1), "s", 1)


def measure_aprs() -> None:
    runs = [probe("bench-packet", str(PACKETS)) for _ in range(RUNS)]
    show("decode 100000 frames", statistics.median(figures["decode"] for figures in runs), "s", 1)
    show("  and keep their 5000 stations", statistics.median(figures["keep"] for figures in runs), "s")


def make_directory(count: int) -> str:
    """Repeaters of two bands, scattered over Europe, in no known layout. One in ten is digital."""
    rows = ["Call;Town;QRG;Input;CTCSS;Mode;Lat;Lon"]
    for i in range(count):
        output, shift = (145.6 + i % 16 * 0.0125, -0.6) if i % 2 else (438.65 + i % 60 * 0.0125, -7.6)
        place = f"{40 + i * 7919 % 20000 / 1000:.3f};{i * 104729 % 25000 / 1000:.3f}"
        rows.append(f"DB{i % 10}X{i};Town {i};{output:.4f};{output + shift:.4f};88.5;{'FM' if i % 10 else 'DMR'};{place}")
    Path(f"directory-{count}.csv").write_text("\n".join(rows) + "\n")
    return f"directory-{count}.csv"


def measure_route() -> None:
    """A winding track across the directory."""
    points = (f'<trkpt lat="{42 + i * 0.003 + math.sin(i / 150):.6f}" lon="{2 + i * 0.004:.6f}"/>' for i in range(5000))
    Path("track.gpx").write_text(f"<gpx><trk><trkseg>{''.join(points)}</trkseg></trk></gpx>")
    name = make_directory(10000)
    runs = [probe("bench-window", "route", name) for _ in range(3)]
    for step in ("track", "within", "width"):
        show(f"10000 rows, 5000 points: {step}", statistics.median(r[step] for r in runs), "s", 0.3)
        show("  of the processor", statistics.median(r[step + "-cpu"] for r in runs), "s")
    along = ("convert", name, "x.twinband", "--radio", "tm-d700", "--via", "track.gpx", "--within", "15")
    show("10000 rows, 5000 points: convert", statistics.median(run(*along) for _ in range(3)), "s", 0.3)


def measure_directory() -> None:
    measure_route()
    for count in (10000, 99999):
        name = make_directory(count)
        runs = [probe("bench-window", "list", name) for _ in range(3)]
        for step in runs[0]:
            show(f"{count} rows: {step}", statistics.median(r[step] for r in runs), "s", 0.3 if count == 10000 else None)
        nearest = ("convert", name, "x.twinband", "--radio", "tm-d700", "--near", "JN18DU", "--nearest", "200")
        show(f"{count} rows: convert the nearest 200", statistics.median(run(*nearest) for _ in range(3)), "s")


def measure_window() -> None:
    for count, model in ((200, "tm-d700"), (1000, "tm-v71"), (1998, "tm-v7")):
        name = make_codeplug(count, model)
        pairs = [(probe("bench-window", "empty")["frame"], probe("bench-window", "open", name)["frame"]) for _ in range(RUNS)]
        empty, ours = (statistics.median(pair[side] for pair in pairs) for side in (0, 1))
        show(f"{count} channels: first frame", ours, "s")
        show("  an empty GTK window", empty, "s")
        show("  ours / empty", ours / empty, "", 2.5)
        figures = probe("bench-window", "bulk", name)
        show("  peak memory", figures.pop("megabytes"), "MB", 150)
        del figures["frame"]
        slowest = max(figures, key=lambda name: figures[name])
        show(f"  slowest bulk operation ({slowest})", 1000 * figures[slowest], "ms", 50)
    for model in FULL:
        radio = Emulator(model, 9600)
        show(f"{model}: first rows on screen after connecting", probe("bench-window", "read", radio.port)["rows"], "s", 0.5)
        show(f"{model}: a turn of the knob, on screen", 1000 * probe("bench-window", "knob", model)["knob"], "ms", 100)
        radio.stop()


def measure_stations() -> None:
    figures = probe("bench-window", "stations", "5000")
    show("the Stations page: first opening, empty", 1000 * figures["first"], "ms", 50)
    for step in ("open", "frame", "search", "sort", "plot"):
        show(f"5,000 stations: {step}", 1000 * figures[step], "ms", 50)
    for hour in (6, 12, 18, 24):
        show(f"  memory after {hour} hours", figures[f"megabytes-{hour}"], "MB")
    show("  growth in the second half of the day", figures["megabytes-24"] - figures["megabytes-12"], "MB", 2)


def measure_windows() -> None:
    show("the installer", find_installer().stat().st_size / 1e6, "MB", 40)
    for model in FULL:
        prepare_full(model)
    wine = Wine(Path.cwd())
    try:
        wine.install()
        for model, baud in SPEEDS:
            radio = make_full(model, baud)
            wine.forget_radios()
            wine.plug(radio.port)
            started = time.monotonic()
            result = wine.run(wine.cli, "read", "--port", PORT, "--baud", str(baud), "read.twinband")
            seconds, floor = time.monotonic() - started, radio.stop() + GUARD
            assert result.returncode == 0 and f"Read {FULL[model]} channels" in result.stderr, result.stderr
            show(f"{model} read through a COM port, {baud} baud", seconds, "s")
            show("  above the floor", 100 * (seconds / floor - 1), "%", 10)
    finally:
        wine.shut_down()


def main() -> None:
    parts = {"files": measure_files, "directory": measure_directory, "window": measure_window, "sharing": measure_sharing,
             "wire": measure_wire, "tm-v71": measure_tm_v71, "connecting": measure_connecting, "aprs": measure_aprs,
             "kiss": measure_kiss, "stations": measure_stations}
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ.update(XDG_DATA_HOME=folder, XDG_STATE_HOME=folder, LC_ALL="C.UTF-8", GSETTINGS_BACKEND="memory",
                          GTK_A11Y="none", DBUS_SESSION_BUS_ADDRESS="disabled:")
        # Windows is measured only when it is named, since its first build takes twenty minutes.
        for name in sys.argv[2:] or parts:
            {**parts, "windows": measure_windows}[name]()


main()
