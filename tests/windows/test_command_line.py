"""twinband-cli.exe, as the installer leaves it."""

import os
import re
import select
import socket
import subprocess
import termios
import tty
from concurrent.futures import ThreadPoolExecutor

from harness import CLI, DATA, MODELS, SOURCE, main, wait_until
from windows_case import WindowsCase, get_wine
from wine import BUILD, PORT

FORMATS = ("twinband", "chirp", "mcp-v7", "rcv7", "tmv", "tmv-2011", "pdf")
LIST = "Name,Frequency\n" + "".join(f"NEW{i},145.{200 + 25 * i}\n" for i in range(12))


def list_channels(codeplug):
    return re.findall(r"^\[(?:Memory|VHF|UHF) \d+\].*?\n\n", codeplug + "\n", re.M | re.S)


def read_pdf(pdf):
    return subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True).stdout


class Console:
    """Wine makes a console of a terminal."""

    def __init__(self, case, *args):
        self.near, far = os.openpty()
        case.addCleanup(os.close, self.near)
        self.process = case.launch(case.wine.cli, *args, stdin=far, stdout=far, stderr=far, start_new_session=True,
                                   preexec_fn=lambda: os.close(os.open(os.ttyname(0), os.O_RDWR)))
        case.addCleanup(os.close, far)
        self.shown = b""

    def read(self):
        while select.select([self.near], [], [], 0)[0]:
            self.shown += os.read(self.near, 4096)
        return re.sub(r"\033\[[0-9;?]*[A-Za-z]", " ", self.shown.decode(errors="replace"))

    def see(self, pattern):
        return wait_until(lambda: re.search(pattern, self.read()))[0]

    def type(self, text):
        # Wine takes the keyboard over only when the program first reads it.
        wait_until(lambda: not termios.tcgetattr(self.near)[tty.LFLAG] & termios.ICANON)
        os.write(self.near, text.encode())

    def wait(self):
        wait_until(lambda: self.read() and self.process.poll() is not None)
        return self.process.returncode


class CommandLine(WindowsCase):
    def setUp(self):
        super().setUp()
        (self.wine.documents / "liste d’été.csv").write_text(LIST)

    def test_read_write_restore(self):
        for model in MODELS:
            self.plug_in(model)
            before = self.read_from_linux()
            saved = self.wine.documents / f"{model} Ж 無線.twinband"
            self.on_port("read", self.wine.name(saved))
            self.assertEqual(saved.read_bytes(), before.encode())

            self.on_port("write", "--yes", "liste d’été.csv")
            self.assertEqual(re.findall(r"name=(.*)", "".join(list_channels(self.read_from_linux()))),
                             [f"NEW{i}" for i in range(12)])

            backup, = (self.wine.data / "backups").glob(f"{model}_*")
            self.assertIn(self.wine.name(backup), self.exe("backups").stdout)
            self.on_port("write", "--yes", self.wine.name(backup))
            self.assertEqual(self.read_from_linux(), before)
            self.assertEqual(self.aired(), [])

    def test_cable_pulled_during_a_write(self):
        for model in MODELS:
            self.plug_in(model)
            before = self.read_from_linux()
            self.cable.plug(pull_when=lambda sent: sent.count(b"\rMW ") == 3)
            self.assertIn("Check the cable", self.on_port("write", "--yes", "liste d’été.csv", status=1).stderr)
            self.assertIn("another COM number", self.on_port("read", "x.twinband", status=1).stderr)
            self.assertNotEqual(self.read_from_linux(), before)

            said = self.on_port("read", "x.twinband").stderr
            self.on_port("write", "--yes", re.search(r"To undo it, write (.*)", said)[1])
            self.assertEqual(self.read_from_linux(), before)
            self.assertNotIn("interrupted", self.on_port("read", "x.twinband").stderr)

    def test_speed_is_found_behind_a_tnc(self):
        self.plug_in("tm-d700", "--baud", "38400", "--quirk", "strict-speed", "--quirk", "tnc-transparent")
        # Only the emulator's own terminal knows its speed.
        self.cable.pull()
        self.wine.plug(self.cable.radio)
        self.assertIn("145.725", self.exe("status", "--port", r"\\.\com41").stdout)
        self.assertIn("Speed=38400", next((self.wine.data / "ports").iterdir()).read_text())
        self.assertEqual(self.aired(), [])

    def test_ports_and_their_advice(self):
        self.assertRegex(self.exe("ports").stdout, rf"^{PORT} +Serial port\ndemo:")
        # Wine lets any number of programs open a terminal, but refuses a folder as Windows does a port in use.
        self.wine.plug(self.home)
        self.assertIn("only one program", self.on_port("status", status=1).stderr)
        self.wine.plug(self.home / self.write_file("plain", ""))
        self.assertIn("is not a serial port", self.on_port("status", status=1).stderr)
        self.assertIn("Windows does not have", self.exe("emulate", "--radio", "tm-v7", status=1).stderr)

    def test_demo_radios(self):
        for model in re.findall(r"demo:\S+", self.cli("ports").stdout):
            self.assertEqual(self.exe("read", "--port", model, "--to", "twinband", "-").stdout, self.snapshot(model))

    def convert_both_ways(self, sample, format):
        command = ["convert", sample.name, "-", "--to", format, "--verbose"]
        results = (subprocess.run([CLI, *command], cwd=sample.parent, env=self.env, capture_output=True),
                   self.wine.run(self.wine.cli, *command, cwd=sample.parent, text=False))
        # A PDF holds the time at which it was made.
        return [(each.returncode, read_pdf(each.stdout) if format == "pdf" else each.stdout, each.stderr) for each in results]

    def assert_converts_alike(self, samples):
        jobs = [(sample, format) for sample in samples for format in FORMATS]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            results = list(pool.map(lambda job: self.convert_both_ways(*job), jobs))
        print(f"# {len(samples)} files, {sum(linux[0] == 0 for linux, _ in results)} of {len(jobs)} conversions possible")
        self.assertGreater(sum(linux[0] == 0 for linux, _ in results), len(samples))
        for job, (linux, windows) in zip(jobs, results):
            self.assertEqual(windows, linux, job)

    def test_fixtures_convert_alike(self):
        self.assert_converts_alike(sorted([*DATA.glob("club*"), *DATA.glob("*.twinband")]))

    def test_samples_convert_alike(self):
        samples = SOURCE.parent / "shared" / "samples"
        if not samples.is_dir():
            self.skipTest("The real samples are not beside the source tree")
        self.assert_converts_alike(sorted(path for path in samples.rglob("*") if path.is_file()))

    def test_code_pages_convert_alike(self):
        for encoding, name in (("cp1252", "Crêt d’Eau œ €"), ("cp1250", "Łódź Śnieżka Žďár"), ("cp1251", "Репитер Москва"),
                               ("koi8-r", "Репитер Москва"), ("cp1253", "Αναμεταδότης"), ("cp932", "東京レピータ"),
                               ("utf-16", "Crêt 東京"), ("utf-32", "Crêt 東京")):
            (self.home / f"{encoding}.csv").write_text("Name,Frequency,Comment\n" + f"A,145.5,{name}\n" * 9, encoding)
            linux, windows = self.convert_both_ways(self.home / f"{encoding}.csv", "twinband")
            self.assertIn(name.encode(), windows[1])
            self.assertEqual(windows, linux)
            self.assertEqual(*self.convert_both_ways(self.home / f"{encoding}.csv", "tmv"))

    def test_one_file_is_not_taken_for_another(self):
        (self.wine.documents / "other.csv").touch()
        self.exe("convert", "liste d’été.csv", "other.csv", "--to", "pdf")
        self.exe("convert", "liste d’été.csv", ".\\LISTE D’ÉTÉ.CSV", "--to", "pdf", status=2)
        self.assertEqual((self.wine.documents / "liste d’été.csv").read_text(), LIST)

    def test_console(self):
        self.plug_in("tm-v7")
        (self.wine.documents / "Ж 無.csv").write_text("Name,Frequency,Comment\nA,145.5,Crêt Ж\n")
        Console(self, "show", "Ж 無.csv").see(r"Crêt\s+Ж")
        for answer, status in (("n\r", 1), ("\x03", 1), ("y\r", 0)):
            self.assertEqual(self.cable.count("MW"), 0)
            console = Console(self, "write", "--port", PORT, "Ж 無.csv")
            console.see(r"\[y/N\]")
            console.type(answer)
            self.assertEqual(console.wait(), status, answer)
        self.assertIn(",00145500000,", self.ask_radio("MR 0,0,001"))

    def test_language_follows_windows(self):
        french = get_wine("fr_FR.UTF-8")
        self.assertIn("Poste de démo", french.run(*french.without_locale(french.cli), "ports").stdout)
        self.assertIn("Demo radio", self.wine.run(*self.wine.without_locale(self.wine.cli), "ports").stdout)
        # A decimal comma must not reach a file.
        for format in ("twinband", "chirp"):
            self.assertEqual(french.run(french.cli, "convert", DATA / "club.v7", "-", "--to", format).stdout.splitlines(),
                             self.cli("convert", DATA / "club.v7", "-", "--to", format).stdout.splitlines())

    def serve(self, model):
        self.plug_in(model)
        self.server = self.launch(self.wine.cli, "serve", "--port", PORT, "--listen", "0", "--allow-ptt",
                                  stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.address = self.server.stdout.readline().strip()

    def rigctl(self, words):
        return subprocess.check_output(["rigctl", "-m", "2", "-r", self.address, *words.split()], text=True, timeout=60).split()

    def test_rigctl_across_a_pulled_cable(self):
        for model in MODELS:
            self.serve(model)
            self.assertEqual(self.rigctl("F 145500000"), [])
            self.cable.pull()
            self.assertTrue(any("Cable unplugged" in line for line in self.server.stderr))
            self.cable.plug()
            self.assertTrue(any("answers again" in line for line in self.server.stderr))
            self.assertEqual(self.rigctl("f"), ["145500000"])
            self.server.kill()
            self.assertIn("BUF 0,00145500000", self.ask_radio("BUF 0"))
            self.assertEqual(self.aired(), [])

    def key(self):
        client = self.enterContext(socket.create_connection(self.address.split(":"), 30))
        client.sendall(b"T 1\n")
        self.assertEqual(client.recv(99), b"RPRT 0\n")
        self.assertTrue(self.cable.sent.endswith((b"\rTX\r", b"\rTX\rAI\r")), self.cable.sent)

    def assert_released(self):
        self.assertIn(b"\rRX\r", self.cable.sent.partition(b"\rTX")[2])
        self.assertEqual(list((self.wine.data / "transmitting").iterdir()), [])

    def test_ctrl_c_releases(self):
        self.plug_in("tm-v7")
        console = Console(self, "serve", "--port", PORT, "--listen", "0", "--allow-ptt")
        self.address = console.see(r"127\.0\.0\.1:\d+(?=\s)")
        self.key()
        console.type("\x03")
        self.assertEqual(console.wait(), 0)
        self.assert_released()

    def test_closed_console_releases(self):
        self.serve("tm-v7")
        self.key()
        self.assertEqual(self.wine.run(BUILD / "tests" / "close-console.exe", "twinband-cli.exe").returncode, 0)
        self.assertEqual(self.server.wait(30), 0)
        self.assert_released()

    def test_logging_off_releases(self):
        self.serve("tm-v7")
        self.key()
        self.addCleanup(lambda: (self.wine.shut_down(), self.wine.boot()))
        self.wine.call("wineboot", "--end-session", "--kill")
        self.assertEqual(self.server.wait(30), 0)
        self.assert_released()


main()
