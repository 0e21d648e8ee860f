"""Prints how long CHIRP's driver takes over a whole radio. Usage: MODEL read|write PORT LIST"""

import csv
import importlib.util
import sys
import time

import serial
from chirp import chirp_common
from chirp.drivers import kenwood_live


def make_memory(number: int, row: dict[str, str]) -> chirp_common.Memory:
    memory = chirp_common.Memory()
    memory.number, memory.name, memory.duplex, memory.tmode = number, row["Name"], row["Duplex"], row["Tone"]
    memory.freq, memory.offset = chirp_common.parse_freq(row["Frequency"]), chirp_common.parse_freq(row["Offset"])
    return memory


def find_tm_d700() -> type:
    """Later versions keep it with the TH-D7."""
    module = "kenwood_d7" if importlib.util.find_spec("chirp.drivers.kenwood_d7") else "kenwood_live"
    driver: type = importlib.import_module(f"chirp.drivers.{module}").TMD700Radio
    return driver


def find_drivers(model: str) -> list[type]:
    """One for each bank."""
    if model == "tm-v7":
        return [kenwood_live.TMV7RadioVHF, kenwood_live.TMV7RadioUHF]
    return [kenwood_live.TMV71Radio if model == "tm-v71" else find_tm_d700()]


def main() -> None:
    model, verb, port, path = sys.argv[1:]
    with open(path) as file:
        rows = list(csv.DictReader(file))
    drivers = find_drivers(model)
    size = len(rows) // len(drivers)
    first = 0 if model == "tm-v71" else 1
    seconds = 0.0
    with serial.Serial(port, 9600, timeout=0.5) as pipe:
        for bank, driver in enumerate(drivers):
            # Its search for the speed is not counted.
            radio = driver(pipe)
            # On a line with real delays, that search can leave a reply behind.
            time.sleep(0.2)
            pipe.reset_input_buffer()
            started = time.monotonic()
            for number, row in enumerate(rows[bank * size:(bank + 1) * size], first):
                if verb == "write":
                    # It expects to have read the slot, which is not counted either.
                    radio._memcache[number] = chirp_common.Memory(number, empty=True)
                    radio.set_memory(make_memory(number, row))
                else:
                    assert radio.get_memory(number).name == row["Name"]
            if verb == "read" and model == "tm-v71":
                # The list does not fill this radio, and a read must ask about the empty slots too.
                assert all(radio.get_memory(number).empty for number in range(size, 1000))
            seconds += time.monotonic() - started
    print(seconds)


main()
