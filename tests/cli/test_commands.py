"""The commands, flags and exit codes that scripts rely on."""

import os
import pty
import re
import shutil
import subprocess
import unittest

from harness import CLI, DATA, MODELS, SOURCE, Case, Relay, ask, main, obey_permissions

LIST = "Name,Frequency,Duplex,Offset,Tone,rToneFreq\nA long name,146.94,-,0.6,Tone,100.0\n"


class Commands(Case):
    def test_usage_errors(self):
        for args in (
            [], ["fly"], ["read"], ["read", "x"], ["show"], ["show", "a", "b"], ["show", "--nope", "a"],
            ["convert", "a", "b.what"], ["emulate"], ["emulate", "--radio", "tm-v7", "--quirk", "what"],
            ["read", "--port", "demo:tm-v7", "--baud", "300", "x"], ["tune", "--port", "demo:tm-v7", "loud"],
            ["tnc", "--port", "demo:tm-d700", "fast"], ["write", "--port", "demo:tm-v7", DATA / "club.v7"],
        ):
            with self.subTest(args=args):
                result = self.cli(*args, status=2)
                self.assertEqual(result.stdout, "")
                self.assertNotEqual(result.stderr, "")

    def test_every_option_is_documented_and_completed(self):
        manual = (SOURCE / "data" / "twinband-cli.1").read_text().replace("\\-", "-")
        commands = re.findall(r"^  ([a-z]+) ", self.cli("--help").stdout, re.M)
        self.assertGreaterEqual(len(commands), 13)
        for command in commands:
            options = re.findall(r"^ +(?:-., )?(--[a-z-]+)", self.cli(command, "--help").stdout, re.M)
            script = f'. data/twinband-cli.bash; COMP_WORDS=("{CLI}" {command} --); COMP_CWORD=2;'
            script += f'_twinband_cli "{CLI}" -- {command}; echo "${{COMPREPLY[*]}}"'
            completed = subprocess.check_output(["bash", "-c", script], cwd=SOURCE, text=True).split()
            self.assertIn(f"\n.B {command}", manual.replace(".BI", ".B").replace('"', ""))
            for option in options:
                self.assertIn(option, manual)
                self.assertIn(option, completed)

    def test_read_write_clone(self):
        for model in MODELS:
            source, target = self.emulate(model, "--quirk", "chatter"), self.emulate(model, "--empty")
            self.cli("read", "--port", source, "--twice", f"{model}.twinband")
            self.assertIn("to add", self.cli("write", "--port", target, "--dry-run", f"{model}.twinband").stdout)
            self.assertEqual(ask(target, "MR 0,0,001"), "N")
            self.cli("write", "--port", target, "--yes", f"{model}.twinband")
            self.assertEqual(self.snapshot(target), self.snapshot(source))
        self.assertEqual(len(self.cli("backups").stdout.splitlines()), 2)

    def test_dangerous_setting_needs_its_own_word(self):
        port = self.emulate("tm-d700")
        name = self.write_file("beacon.twinband", "[Twinband]\nversion=1\nradio=tm-d700\n[Settings]\ndigipeater=1\n")
        args = ("write", "--port", port, "--yes", "--keep-others", name)
        result = self.cli(*args, status=1)
        self.assertIn("--confirm digipeater", result.stderr)
        self.assertNotIn("nothing to change", result.stdout)
        self.assertEqual(ask(port, "DIG"), "DIG 0")
        self.cli(*args, "--confirm", "digipeater")
        self.assertEqual(ask(port, "DIG"), "DIG 1")

    def test_odd_radio_is_read_with_warnings_and_one_tip(self):
        port = self.emulate("tm-d700", "--quirk", "odd-records", "--quirk", "wont-tell")
        first = self.cli("read", "--port", port, "odd.twinband").stderr
        self.assertRegex(first, "(?s)would not tell.*not understood.*menu 1-9-5")
        self.assertNotIn("menu 1-9-5", self.cli("read", "--port", port, "odd.twinband").stderr)
        self.assertIn("nothing to change", self.cli("write", "--port", port, "--yes", "odd.twinband").stdout)
        self.assertIn("Memory 040: problem", self.cli("check", "odd.twinband", status=1).stdout)

    def test_directory_nearest_first(self):
        rows = [f"R{i},145.600,-0.6,{i / 100},0.0,{'DMR' if i % 2 else 'FM'}" for i in range(600, 0, -1)]
        name = self.write_file("all.csv", "\n".join(["Call,Output,Shift,Lat,Lon,Mode", *rows]))
        args = ("convert", name, "-", "--to", "chirp", "--radio", "tm-d700")

        def names(*options):
            return [row.split(",")[1] for row in self.cli(*args, *options).stdout.splitlines()[1:]]

        self.assertEqual(names("--near", "0,0", "--nearest", "2"), ["R2", "R4"])
        self.assertEqual(names("--near", "JJ00AA", "--within", "8"), ["R2", "R4", "R6"])
        self.cli(*args, "--within", "5", status=2)
        self.cli(*args, "--near", "home", status=2)
        self.assertLessEqual(len(self.cli(*args).stderr.splitlines()), 25)
        self.assertGreater(len(self.cli(*args, "--verbose").stderr.splitlines()), 300)

    def test_doubt_leads_and_fails_strict(self):
        name = self.write_file("list.csv", "Call,Output,Offset\nA name too long,145.600,0.6\n")
        self.assertRegex(self.cli("convert", name, "out.twinband", "--radio", "tm-v7").stderr, "^Doubt: ")
        self.cli("convert", name, "strict.twinband", "--strict", status=1)
        self.assertFalse((self.home / "strict.twinband").exists())

    def test_sheet_and_encoding(self):
        self.assertIn("S20", self.cli("show", DATA / "club-fr.ods", "--sheet", "3").stdout)
        (self.home / "list.csv").write_bytes("Name;Frequency\nŽďár;145,5\n".encode("cp1250"))
        self.assertIn("Žďár", self.cli("show", "list.csv", "--encoding", "windows-1250").stdout)
        self.assertIn("cannot be read as", self.cli("show", "list.csv", "--encoding", "nope", status=1).stderr)

    def test_write_adapts_and_keeps_others(self):
        port = self.emulate("tm-v7")
        name = self.write_file("list.csv", LIST)
        self.cli("write", "--port", port, "--yes", "--strict", name, status=1)
        self.assertEqual(ask(port, "MNA 0,001"), "MNA 0,001,CALLING")
        self.assertIn("A long", self.cli("write", "--port", port, "--yes", "--keep-others", name).stderr)
        self.assertEqual(ask(port, "MR 0,0,001"), "MR 0,0,001,00146940000,0,2,0,1,0,0,13,000,09,,0")
        self.assertEqual(ask(port, "MNA 0,002"), "MNA 0,002,Summit")
        self.cli("write", "--port", port, "--yes", name)
        self.assertEqual(ask(port, "MR 0,0,002"), "N")
        self.assertEqual(ask(port, "DM 03"), "DM 03,73")

    def test_emptying_needs_force(self):
        port = self.emulate("tm-d700")
        name = self.write_file("empty.twinband", "[Twinband]\nversion=1\nradio=tm-d700\n")
        self.assertIn("--force", self.cli("write", "--port", port, "--yes", name, status=1).stderr)
        self.assertNotEqual(ask(port, "MR 0,0,001"), "N")
        self.cli("write", "--port", port, "--yes", "--force", name)
        self.assertEqual(ask(port, "MR 0,0,001"), "N")

    def test_terminal_asks_and_shows_progress(self):
        port = self.emulate("tm-v7")
        for answer, status, name in ((b"n\n", 1, "CALLING"), (b"y\n", 0, "A long")):
            master, slave = pty.openpty()
            process = self.start(CLI, "write", "--port", port, self.write_file("list.csv", LIST),
                                 stdin=slave, stdout=slave, stderr=slave)
            os.close(slave)
            os.write(master, answer)
            screen = b""
            with self.assertRaises(OSError):
                while True:
                    screen += os.read(master, 4096)
            os.close(master)
            self.assertEqual(process.wait(), status)
            self.assertRegex(screen.decode(), r"(?s)\rReading \[.*\] \d+/\d+.*Write this to the radio\?")
            self.assertEqual(ask(port, "MNA 0,001"), f"MNA 0,001,{name}")

    def test_no_backup_no_write(self):
        port = self.emulate("tm-v7")
        folder = self.home / "data" / "twinband" / "backups"
        folder.mkdir(parents=True, mode=0o500)
        relay = Relay(port)
        result = self.cli("write", "--port", relay.port, "--yes", DATA / "club.v7", status=1,
                          preexec_fn=obey_permissions)
        self.assertIn("No backup could be saved", result.stderr)
        self.assertEqual([command for command in relay.commands if command[:2] in ("MW", "CW", "VW")], [])

    def test_check_and_diff(self):
        header = "[Twinband]\nversion=1\nradio=tm-v7\n[VHF 001]\nfrequency=146.520\n"
        good, bad = self.write_file("good.twinband", header), self.write_file("bad.twinband", header + "step=25\n")
        self.assertEqual(self.cli("check", good).stdout, "0 problems\n")
        self.assertIn("VHF 001: problem", self.cli("check", bad, status=1).stdout)
        self.assertEqual(self.cli("diff", good, good).stdout, "")
        self.assertIn("5 kHz → 25 kHz", self.cli("diff", good, bad, status=1).stdout)
        self.assertIn("146.520", self.cli("show", good).stdout)
        self.assertIn("none.csv", self.cli("show", "none.csv", status=1).stderr)

    def test_convert(self):
        name = self.write_file("list.csv", LIST)
        old = self.write_file("out.v7", "old")
        self.assertIn("A long", self.cli("convert", name, old, "--strict", status=1).stderr)
        self.assertEqual((self.home / old).read_text(), "old")
        self.cli("convert", name, "out.twinband", "--radio", "tm-d700")
        self.assertIn("name=A long n\n", (self.home / "out.twinband").read_text())

        pair = self.write_file("pair.csv", "145.000,145.600\n145.025,145.625\n")
        self.assertIn(",145.600000,-,0.600000,", self.cli("convert", pair, "-", "--to", "chirp").stdout)
        unclear = self.write_file("unclear.csv", "151.000,151.600\n151.025,151.625\n")
        self.assertIn("--columns", self.cli("convert", unclear, "out.csv", status=1).stderr)
        self.assertIn(",151.600000,-,0.600000,",
                      self.cli("convert", unclear, "-", "--to", "chirp", "--columns", "transmit,frequency").stdout)

    @unittest.skipUnless(shutil.which("pdftotext"), "pdftotext is not installed")
    def test_pdf(self):
        self.cli("read", "--port", "demo:tm-v7", "list.pdf")
        text = subprocess.check_output(["pdftotext", "-layout", self.home / "list.pdf", "-"], text=True)
        self.assertRegex(text, r"002 +Summit +146\.940 .*146\.340 .*100\.0")
        self.assertNotIn("5550100", text)

    def test_status_tune_and_tnc(self):
        port = self.emulate("tm-d700")
        self.assertRegex(self.cli("status", "--port", port).stdout, r"A: 145\.725 MHz.*R5 Tower")
        self.cli("tune", "--port", port, "438.95", "--side", "b", "--shift", "-", "--offset", "7.6",
                 "--tone", "94.8", "--step", "25", "--power", "low")
        self.assertRegex(ask(port, "BUF 1"), r"^BUF 1,00438950000,6,2,0,1,0,0,11,\d+,\d+,007600000,0$")
        self.assertEqual(ask(port, "PC 1"), "PC 1,2")
        self.assertIn("tone burst", self.cli("tune", "--port", port, "145.6", "--side", "a", "--tone", "1750").stderr)
        self.assertRegex(ask(port, "BUF 0"), r"^BUF 0,00145600000,\d,0,0,0,0,0,")
        self.cli("tune", "--port", port, "50.1", status=1)
        self.cli("tnc", "--port", port, "aprs", "--speed", "9600")
        self.assertEqual((ask(port, "TNC"), ask(port, "PKSA")), ("TNC 1", "PKSA 1"))
        self.cli("tnc", "--port", "demo:tm-v7", "aprs", status=1)

    def test_diagnosis_can_be_replayed(self):
        self.cli("diagnose", "--port", self.emulate("tm-v7", "--quirk", "wide-uhf"), "report.txt")
        self.assertNotIn("5550100", (self.home / "report.txt").read_text())
        self.assertIn(",00300,", ask(self.emulate("tm-v7", "--replay", "report.txt"), "FL"))

    def test_debug_log_is_private_and_appended_to(self):
        for _ in range(2):
            self.cli("status", "--port", "demo:tm-d700", "--debug")
        logs = list((self.home / "state" / "twinband").glob("TMD700????????.DBG"))
        self.assertEqual(sum(log.read_text().count("Received,ID TM-D700") for log in logs), 2)
        self.assertEqual(logs[0].stat().st_mode & 0o077, 0)


main()
