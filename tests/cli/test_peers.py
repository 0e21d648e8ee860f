"""Two independent programs, Hamlib and CHIRP, against the emulator and our files."""

import contextlib
import functools
import importlib.util
import shutil
import subprocess
import unittest

from harness import Case, ask, main, wait_until

try:
    import serial
    from chirp.drivers import generic_csv, kenwood_live
except ImportError:
    kenwood_live = None

LIST = """Location,Name,Frequency,Duplex,Offset,Tone,rToneFreq,cToneFreq,DtcsCode
1,Summit,146.940,-,0.600,Tone,110.9,88.5,023
2,Club,147.060,+,0.600,TSQL,88.5,250.3,023
7,Plain,146.520,,0.600,,88.5,88.5,023
"""
MORE = """8,Lake,442.100,+,5.000,DTCS,88.5,88.5,754
9,Odd,145.800,split,144.490,,88.5,88.5,023
"""
EXPECTED = {
    1: ("Summit", 146940000, "-", "Tone", 110.9),
    2: ("Club", 147060000, "+", "TSQL", 250.3),
    7: ("Plain", 146520000, "", "", None),
    8: ("Lake", 442100000, "+", "DTCS", 754),
    9: ("Odd", 145800000, "split", "", None),
}
# What the demo scripts of the handhelds have in common.
HANDHELD = {
    0: (146520000, "", "", None),
    2: (146940000, "-", "Tone", 100.0),
    3: (145230000, "-", "TSQL", 123.0),
    11: (442100000, "+", "Tone", 250.3),
}
# Some of each demo script, and the mode of each channel.
TM_V71 = {
    0: ("2M SPX", 146520000, "", "", None, "FM"),
    4: ("", 146550000, "", "", None, "FM"),
    5: ("ISS", 145800000, "split", "", None, "FM"),
    7: ("NARROW", 147325000, "+", "Tone", 69.3, "NFM"),
    8: ("R 254", 146610000, "-", "TSQL", 254.1, "FM"),
    12: ("LINK-2", 443312500, "+", "DTCS", 754, "NFM"),
    13: ("220", 224500000, "-", "Tone", 206.5, "FM"),
    20: ("AIR", 121500000, "", "", None, "AM"),
    950: ("23 SPX", 1294500000, "", "", None, "FM"),
}
TM_D710 = {
    0: ("2m CALL", 145500000, "", "", None, "FM"),
    3: ("R5 Tower", 145725000, "-", "TSQL", 110.9, "FM"),
    8: ("ISS", 145800000, "split", "", None, "FM"),
    11: ("FRU3", 430075000, "+", "Tone", 229.1, "NFM"),
    20: ("Air 121", 121500000, "", "", None, "AM"),
    999: ("23 CALL", 1297500000, "", "", None, "FM"),
}


def summarize(memory):
    tone = {"Tone": memory.rtone, "TSQL": memory.ctone, "DTCS": memory.dtcs}.get(memory.tmode)
    return memory.name, memory.freq, memory.duplex, memory.tmode, tone


def despite_hamlibs_race(test):
    """Hamlib follows a change with ID, and counts on a flush to drop the first reply. When the reply is quicker or slower
    than that, it falls out of step, and may stay on side B. A fault of the emulator would fail every attempt."""

    @functools.wraps(test)
    def attempt(self):
        for _ in range(5):
            with contextlib.suppress(AssertionError, subprocess.CalledProcessError):
                return test(self)
        return test(self)

    return attempt


@unittest.skipUnless(shutil.which("rigctl"), "Hamlib is not installed")
class Hamlib(Case):
    @despite_hamlibs_race
    def test_rigctl_tunes_both_radios(self):
        version = subprocess.check_output(["rigctl", "--version"], text=True)
        for model, number in (("tm-d700", "2026"), ("tm-v7", "2027")):
            port = self.emulate(model, "--empty")
            rigctl = ["rigctl", "-m", number, "-r", port, "-s", "9600"]
            result = subprocess.run([*rigctl, "-vvv", "F", "145525000"], capture_output=True, text=True, timeout=60)
            if result.returncode != 0 and "not correctly terminated" in result.stderr and "Hamlib 4.6." in version:
                self.skipTest("Hamlib 4.6.2 rejects correct replies from these radios, as not terminated")
            self.assertEqual(result.returncode, 0, result.stderr)
            self.assertRegex(ask(port, "BUF 0"), "^BUF 0,00145525000,")
            self.cli("tune", "--port", port, "146.43")
            self.assertEqual(subprocess.check_output([*rigctl, "f"], text=True, timeout=60), "146430000\n")

    def rigctl(self, number, port, *words):
        command = ["rigctl", "-m", number, "-r", port, "-s", "9600", "-vvv", *words]
        result = subprocess.run(command, capture_output=True, text=True, timeout=60)
        if "not correctly terminated" in result.stderr:
            if "Hamlib 4.6." in subprocess.check_output(["rigctl", "--version"], text=True):
                self.skipTest("Hamlib 4.6.2 rejects correct replies from these radios, as not terminated")
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout.splitlines()

    def tune_handheld(self, model, number):
        """Returns the port, and a function that runs rigctl on it."""
        port = self.emulate(model, "--empty")
        rigctl = functools.partial(self.rigctl, number, port)
        rigctl("F", "145525000")
        self.assertRegex(ask(port, "BUF 0"), "^BUF 0,00145525000,")
        self.assertEqual(ask(port, "FQ 00146430000,0"), "FQ 00146430000,0")
        self.assertIn("146430000", rigctl("f"))
        return port, rigctl

    @despite_hamlibs_race
    def test_rigctl_tunes_the_th_d7(self):
        for model in ("th-d7", "th-d7g"):
            port, rigctl = self.tune_handheld(model, "2017")
            self.assertIn("FM", rigctl("m"))
            rigctl("V", "VFOB")
            self.assertEqual(ask(port, "BC"), "BC 1")

    @despite_hamlibs_race
    def test_rigctl_tunes_the_th_g71(self):
        port, rigctl = self.tune_handheld("th-g71", "2023")
        rigctl("F", "446000000")
        self.assertEqual(ask(port, "RBN"), "RBN 5")

    def work_mobile(self, model, number):
        port = self.emulate(model)
        rigctl = functools.partial(self.rigctl, number, port)
        self.assertEqual(ask(port, "VM 0,0"), "VM 0,0")
        menus = ask(port, "MU").split(",")
        self.assertEqual(menus[22], "1")
        rigctl(*"F 146430000 M FMN 0 C 2541 R + L SQL 1 U ARO 0".split())
        self.assertRegex(ask(port, "FO 0"), "^FO 0,0146430000,.,1,0,0,0,0,41,08,000,00600000,1$")
        self.assertEqual(ask(port, "SQ 0"), "SQ 1F")
        self.assertEqual(ask(port, "MU").split(","), [*menus[:22], "0", *menus[23:]])

        ask(port, "FO 0,0145500000,4,2,0,1,0,0,01,08,000,01600000,2")
        printed = rigctl(*"f m c r o V MEM E 3 V VFOB".split())
        self.assertLessEqual({"145500000", "AM", "693", "-", "1600000"}, set(printed))
        self.assertEqual(ask(port, "MR 0"), "MR 0,003")
        self.assertEqual(ask(port, "BC"), "BC 1,1")

    @despite_hamlibs_race
    def test_rigctl_works_the_tm_d710(self):
        self.work_mobile("tm-d710", "2034")

    @despite_hamlibs_race
    def test_rigctl_works_the_tm_v71(self):
        if "TM-V71" not in subprocess.check_output(["rigctl", "--list"], text=True):
            self.skipTest("This Hamlib has no TM-V71")
        self.work_mobile("tm-v71", "2035")


@unittest.skipUnless(kenwood_live, "CHIRP is not installed")
class Chirp(Case):
    def read_back(self, model, driver, text, slots):
        port = self.emulate(model, "--empty")
        self.cli("write", "--port", port, "--yes", self.write_file("list.csv", text))
        with serial.Serial(port, 9600, timeout=0.5) as pipe:
            radio = driver(pipe)
            self.assertTrue(radio.get_memory(3).empty)
            memories = {slot: radio.get_memory(slot) for slot in slots}
        for slot, memory in memories.items():
            self.assertEqual(summarize(memory), EXPECTED[slot])
        return memories

    def test_driver_reads_the_tm_d700(self):
        module = kenwood_live if hasattr(kenwood_live, "TMD700Radio") else importlib.import_module("chirp.drivers.kenwood_d7")
        memories = self.read_back("tm-d700", module.TMD700Radio, LIST + MORE, EXPECTED)
        # Not the split's frequency: the driver in Debian 12 takes the slot number for it.
        self.assertEqual([memories[slot].offset for slot in (1, 8)], [600000, 5000000])

    def test_driver_reads_the_tm_v7(self):
        self.read_back("tm-v7", kenwood_live.TMV7RadioVHF, LIST, (1, 2, 7))

    def find_driver(self, name):
        for module in ("kenwood_live", "kenwood_d7"):
            if importlib.util.find_spec(f"chirp.drivers.{module}"):
                if driver := getattr(importlib.import_module(f"chirp.drivers.{module}"), name, None):
                    return driver
        self.skipTest(f"This CHIRP has no {name}")

    def program_handheld(self, model, driver_name, am):
        """The driver reads the demo radio, copies a channel and erases another."""
        driver = self.find_driver(driver_name)
        port = self.emulate(model)
        with serial.Serial(port, 9600, timeout=0.5) as pipe:
            # Debian 13's driver flushes a bare CR, and stays one reply behind if the answer is not there at once.
            pipe.flush = lambda: wait_until(lambda: pipe.in_waiting)
            radio = driver(pipe)
            self.assertTrue(radio.get_memory(40).empty)
            self.assertEqual({slot: summarize(radio.get_memory(slot))[1:] for slot in HANDHELD}, HANDHELD)
            memory = radio.get_memory(2).dupe()
            self.assertEqual(memory.name.upper(), "SUMMIT")
            memory.number, memory.name = 40, "COPY"
            radio.set_memory(memory)
            radio.erase_memory(3)
        self.assertEqual(ask(port, "MR 0,0,040"), f"MR 0,0,040,00146940000,0,2,0,1,0,,13,,09,000600000{am},0")
        self.assertEqual(ask(port, "MNA 0,040"), "MNA 0,040,COPY")
        self.assertEqual(ask(port, "MR 0,0,003"), "N")

    def test_driver_programs_the_th_d7(self):
        self.program_handheld("th-d7", "THD7Radio", am=",0")

    def test_driver_programs_the_th_d7g(self):
        self.program_handheld("th-d7g", "THD7GRadio", am=",0")

    def test_driver_programs_the_th_g71(self):
        self.program_handheld("th-g71", "THG71Radio", am="")

    def program_mobile(self, driver_name, expected, split_slot, *emulator):
        """The driver reads the demo radio, copies a split channel, stores a new one and erases another."""
        driver = self.find_driver(driver_name)
        port = self.emulate(*emulator)
        with serial.Serial(port, 9600, timeout=0.5) as pipe:
            radio = driver(pipe)
            pipe.timeout = 0.005  # The driver waits this out at the end of most replies.
            memories = {slot: radio.get_memory(slot) for slot in expected}
            self.assertEqual({slot: (*summarize(memory), memory.mode) for slot, memory in memories.items()}, expected)
            copy = memories[split_slot].dupe()
            copy.number = 900
            self.assertTrue(radio.get_memory(900).empty)  # Later drivers write only a slot that they have read.
            radio.set_memory(copy)
            new = radio.get_memory(40)
            self.assertTrue(new.empty)
            new.empty, new.name, new.freq, new.mode, new.tuning_step = False, "NEW", 145612500, "NFM", 12.5
            new.duplex, new.offset, new.tmode, new.rtone = "-", 600000, "Tone", 254.1
            radio.set_memory(new)
            radio.erase_memory(20)
        self.assertEqual(ask(port, "ME 900"), "ME 900" + ask(port, f"ME {split_slot:03}")[6:])
        self.assertEqual(ask(port, "ME 040"), "ME 040,0145612500,4,2,0,1,0,0,41,08,000,00600000,1,0000000000,0,0")
        self.assertEqual([ask(port, question) for question in ("MN 900", "MN 040", "ME 020")], ["MN 900,ISS", "MN 040,NEW", "N"])

    def test_driver_programs_the_tm_v71(self):
        self.program_mobile("TMV71Radio", TM_V71, 5, "tm-v71")

    def test_driver_programs_the_tm_d710(self):
        self.program_mobile("TMD710Radio", TM_D710, 8, "tm-d710")

    def test_driver_programs_the_tm_d710g(self):
        self.program_mobile("TMD710GRadio", TM_D710, 8, "tm-d710", "--quirk", "g-version", "--quirk", "bare-replies")

    def test_loads_our_export(self):
        self.cli("convert", self.write_file("list.csv", LIST + MORE), "list.twinband", "--radio", "tm-d700")
        self.cli("convert", "list.twinband", "out.csv")
        # Debian 12's CHIRP opens files in a mode that its Python no longer has.
        generic_csv.open = lambda path, mode="r", **options: open(path, mode.replace("U", ""), **options)
        radio = generic_csv.CSVRadio(str(self.home / "out.csv"))
        self.assertEqual(radio.errors, [])
        self.assertEqual({slot: summarize(radio.get_memory(slot)) for slot in EXPECTED}, EXPECTED)
        self.assertEqual(radio.get_memory(9).offset, 144490000)


class Emulate(Case):
    def test_serial_number(self):
        self.assertEqual(ask(self.emulate("tm-v71", "--serial", "C1234567"), "AE"), "AE C1234567,K01")
        for model, number in (("tm-v71", "1,2"), ("tm-v7", "C1234567")):
            self.assertIn("serial number", self.cli("emulate", "--radio", model, "--serial", number, status=2).stderr)

    def test_replays_a_tm_d710g(self):
        port = self.emulate("tm-v7", "--replay", self.write_file("report.txt", "> ID\n< ID TM-D710G\n> ME 001\n< ME 001,1\n"))
        self.assertEqual([ask(port, question) for question in ("ID", "ME 001", "ME 002")], ["ID TM-D710G", "ME 001,1", "N"])


main()
