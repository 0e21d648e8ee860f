"""serve, tnc kiss and satellite, with Hamlib's and Dire Wolf's own programs at the other end."""

import contextlib
import fcntl
import os
import select
import shutil
import signal
import socket
import subprocess
from pathlib import Path

from harness import CLI, MODELS, Case, Relay, ask, main, open_raw, wait_until

# All that Gpredict 2.3-72 sent in 32 seconds of duplex, in which each of its dials was turned once.
GPREDICT = Path(__file__).with_name("gpredict-duplex.txt")
DONE = "RPRT 0\n"
REFUSED = "RPRT -9\n"


def nearest_grid(hertz):
    return min((round(hertz / step) * step for step in (5000, 6250)), key=lambda grid: abs(grid - hertz))


class Client(socket.socket):
    def ask(self, line):
        """It reads once, as Gpredict does. An empty reply is a closed connection."""
        try:
            self.sendall(line.encode("latin-1") + b"\n")
            return self.recv(4096).decode()
        except ConnectionError:
            return ""


class Sharing(Case):
    def start_radio(self, model, *args):
        self.radio = self.start(CLI, "emulate", "--radio", model, *args, stdout=subprocess.PIPE)
        self.path = self.radio.stdout.readline().strip()

    def aired(self):
        self.radio.terminate()
        self.radio.wait()
        return self.radio.stdout.read().splitlines()

    def serve(self, model, *args):
        self.start_radio(model)
        self.start_server(*args)
        self.sent.clear()

    def start_server(self, *args, stderr=subprocess.PIPE):
        """A group of its own lets it be stopped, as a shell's job can be."""
        self.sent = []
        # The check of the link comes at any time.
        self.relay = Relay(self.path, lambda command: command == "AI" or self.sent.append(command))
        self.server = self.start(CLI, "serve", "--port", self.relay.port, "--listen", "0", *args, process_group=0,
                                 stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=stderr)
        self.address = self.server.stdout.readline().strip()
        self.assertRegex(self.address, r"^127\.0\.0\.1:\d+$")

    def since_keying(self):
        return self.sent[self.sent.index("TX"):]

    def stop_serving(self):
        self.server.terminate()
        self.assertEqual(self.server.wait(), 0, self.server.stderr.read())

    def await_remark(self, text):
        while text not in (line := self.server.stderr.readline()):
            self.assertNotEqual(line, "", f"it never said: {text}")

    def connect(self, side=0):
        client = Client()
        self.addCleanup(client.close)
        client.settimeout(30)
        client.connect(("127.0.0.1", int(self.address.split(":")[1]) + side))
        return client

    def need(self, program):
        if shutil.which(program) is None:
            self.skipTest(f"{program} is not installed")

    def rigctl(self, words):
        said = subprocess.check_output(["rigctl", "-m", "2", "-r", self.address, *words.split()], text=True,
                                       stderr=subprocess.STDOUT, timeout=60)
        # Hamlib 4.5 prints a level as 1.000000, and 4.6 as 1.
        return [word.removesuffix(".000000") for word in said.split()]

    def test_gpredict_in_duplex(self):
        for model in MODELS:
            self.serve(model)
            client = self.connect()
            tuned, changes = {}, []
            for line in GPREDICT.read_text().splitlines():
                letter = line[0]
                if letter in "FI" and tuned.get(letter) != nearest_grid(int(line[1:])):
                    tuned[letter] = nearest_grid(int(line[1:]))
                    # The downlink is on 70 cm, so it goes to side B although the uplink was to have that.
                    changes.append((int(letter == "F"), tuned[letter], 0))
                self.assertEqual(client.ask(line), f"{tuned[letter.upper()]}\n" if letter in "fi" else DONE, line)
            writes = [command[4:].split(",") for command in self.sent if command.startswith("BUF") and "," in command]
            self.assertEqual([(int(side), int(hertz), int(shift)) for side, hertz, _, shift, *_ in writes], changes)
            self.assertEqual(len(changes), 4)
            self.assertEqual({command.split()[0] for command in self.sent}, {"BUF", "VMC"})
            self.stop_serving()
            self.assertEqual(self.aired(), [])

    def test_what_other_gpredicts_send(self):
        self.serve("tm-d700")
        client = self.connect()
        for line, reply in (("\\set_vfo_opt 1", "RPRT -11\n"), ("\\chk_vfo", "0\n"), ("S 1 Sub", DONE), ("\x8b", "0\n"),
                            ("AOS", DONE), ("F  145960000", DONE), ("I  435250000", DONE), ("LOS", DONE)):
            self.assertEqual(client.ask(line), reply, line)
        # The microphone's key moves to the uplink, and control stays.
        self.assertEqual([command for command in self.sent if command.startswith("BC")], ["BC 0,1"])
        client.sendall(b"f\nq\n")
        self.assertEqual(client.makefile().read(), "145960000\n" + DONE)

    def test_each_side_has_its_port(self):
        self.serve("tm-v7")
        first, second = self.connect(0), self.connect(1)
        self.assertEqual((first.ask("f"), second.ask("f")), ("146940000\n", "446100000\n"))
        self.assertEqual(self.sent, [])
        first.sendall(b"F 145850000\n")
        self.assertEqual(second.ask("F 436796000"), DONE)
        self.assertEqual(first.recv(99).decode(), DONE)
        self.assertEqual((first.ask("f"), second.ask("f")), ("145850000\n", "436795000\n"))
        self.assertEqual((first.ask("V VFOB"), first.ask("f"), second.ask("v")), (DONE, "436795000\n", "VFOB\n"))
        self.stop_serving()
        self.assertEqual([ask(self.path, question)[:17] for question in ("BUF 0", "BUF 1", "BC")],
                         ["BUF 0,00145850000", "BUF 1,00436795000", "BC 0,0"])

    def test_rigctl_with_every_command(self):
        self.need("rigctl")
        self.serve("tm-d700", "--allow-ptt")
        self.assertEqual(self.rigctl("f v s m t _ get_dcd get_powerstat l RAWSTR l STRENGTH"),
                         "145725000 VFOA 0 VFOA FM 12000 0 TM-D700 0 1 0 -54".split())
        self.assertEqual(self.rigctl("V VFOB f"), ["433450000"])
        self.assertEqual(self.sent, [])
        # Each question has a rigctl of its own, since one that has set a value answers from its cache.
        for order, wire, question, answer in (
            ("F 145501000", "BUF 0,00145500000,3,0,0,0,1,0,09,0010,16,000600000,0", "f", "145500000"),
            ("M AM 0", "BUF 0,00145500000,3,0,0,0,1,0,09,0010,16,000600000,1", "m", "AM 12000"),
            ("M FM 0", "BUF 0,00145500000,3,0,0,0,1,0,09,0010,16,000600000,0", "m", "FM 12000"),
            ("R +", "BUF 0,00145500000,3,1,0,0,1,0,09,0010,16,000600000,0", "r", "+"),
            ("O 1000000", "BUF 0,00145500000,3,1,0,0,1,0,09,0010,16,001000000,0", "o", "1000000"),
            ("C 670", "BUF 0,00145500000,3,1,0,1,0,0,01,0010,16,001000000,0", "c u TONE u TSQL", "670 1 0"),
            ("set_ctcss_sql 1000", "BUF 0,00145500000,3,1,0,0,1,0,01,0010,13,001000000,0", "get_ctcss_sql c", "1000 0"),
            ("D 25", "BUF 0,00145500000,3,1,0,0,0,1,01,0020,13,001000000,0", "d", "25"),
            ("U TSQL 1", "BUF 0,00145500000,3,1,0,0,1,0,01,0020,13,001000000,0", "u TSQL d", "1 0"),
            ("U TSQL 0", "BUF 0,00145500000,3,1,0,0,0,0,01,0020,13,001000000,0", "u TSQL", "0"),
            ("U TONE 1", "BUF 0,00145500000,3,1,0,1,0,0,01,0020,13,001000000,0", "c", "670"),
            ("L AF 1", "AG 0,3F", "l AF", "1"),
            ("L SQL 0.5", "SQ 0,10", "l SQL", f"{16 / 31:f}"),
            ("L RFPOWER 0", "PC 0,2", "l RFPOWER", "0"),
            ("T 1 T 0", "TX", "t", "0"),
            ("S 1 VFOB I 435101000", "BUF 1,00435100000,6,0,0,0,0,0,09,0010,09,001600000,0", "S 1 VFOB i s f",
             "435100000 1 VFOB 145500000"),
            ("S 1 VFOA X AM 0", "BUF 0,00145500000,3,1,0,1,0,0,01,0020,13,001000000,1", "S 1 VFOA x", "AM 12000"),
        ):
            self.sent.clear()
            self.assertEqual(self.rigctl(order), [], order)
            self.assertIn(wire, self.sent, order)
            self.assertEqual(self.rigctl(question), answer.split(), question)
        self.stop_serving()
        self.assertEqual(self.aired(), ["TX 0"])

    def test_rigctl_with_every_other_radio(self):
        self.need("rigctl")
        for model in ("tm-v7", "th-d7", "th-d7g", "th-g71"):
            self.serve(model)
            self.assertEqual(self.rigctl("F 145512000"), [])
            self.assertEqual(self.rigctl("f"), ["145512500"])
            self.stop_serving()
            self.assertEqual(ask(self.path, "BUF 0")[:17], "BUF 0,00145512500")

    def test_duplex_transmits_on_the_uplink_whichever_vfo_is_chosen(self):
        self.serve("tm-d700", "--allow-ptt")
        client = self.connect()
        for line in ("S 1 VFOB", "F 145960000", "V VFOB", "F 435250000", "T 1", "T 0", "V VFOA"):
            self.assertEqual(client.ask(line), DONE, line)
        self.assertEqual((client.ask("f"), client.ask("i")), ("145960000\n", "435250000\n"))
        self.stop_serving()
        self.assertEqual(self.aired(), ["TX 1"])

    def test_bad_values_reach_nothing(self):
        self.serve("tm-v7")
        client = self.connect()
        for line, code in (("F 7100000", -1), ("F -145500000", -1), ("F nan", -1), ("F " + "9" * 40, -1), ("F", -1),
                           ("M USB 0", -1), ("C 671", -1), ("O 1234", -1), ("R x", -1), ("L AF 2", -1), ("D 23", -11),
                           ("V VFOC", -16), ("\\send_cmd TX", -11), ("w TX", -11), ("T 1", -9), ("I 145500000", -9)):
            self.assertEqual(client.ask(line), f"RPRT {code}\n", line)
        self.assertEqual(self.sent, [])

    def test_replies_of_several_lines(self):
        self.serve("tm-v7")
        client = self.connect()
        self.assertEqual(client.ask("+f"), "get_freq:\nFrequency: 146940000\nRPRT 0\n")
        # As rigctld 4.5.4 and 4.6.2 answer.
        self.assertEqual(client.ask("\\get_lock_mode"), "0\n" + DONE)

    def test_a_web_page_does_nothing(self):
        self.serve("tm-d700", "--allow-ptt")
        for start in ("POST / HTTP/1.1\r\nHost: localhost\r\n\r\n", "GET /" + "a" * 999 + " HTTP/1.1\r\n", "T / HTTP/1.1\r\n",
                      "\x16\x03\x01\x02\x00\n"):
            self.assertEqual(self.connect().ask(start + "F 145500000\nT 1"), "", start)
        self.assertEqual(self.connect().ask("t"), "0\n")
        self.assertEqual(self.sent, [])

    def test_limits(self):
        self.serve("tm-d700")
        clients = [self.connect() for _ in range(9)]
        self.assertEqual([client.ask("t") for client in clients], ["0\n"] * 8 + [""])
        self.assertEqual(clients[0].ask("F " + "0" * 200), "")
        with self.assertRaises(ConnectionError):
            for _ in range(10000):
                clients[1].sendall(b"F 145500000\nF 145600000\n" * 1000)
        # This one never reads a reply.
        with self.assertRaises(ConnectionError):
            for _ in range(100000):
                clients[2].sendall(b"\\dump_state\n" * 100)
        self.assertEqual((clients[3].ask("t"), self.connect().ask("t")), ("0\n", "0\n"))

    def test_a_client_killed_while_transmitting(self):
        self.need("rigctl")
        self.serve("tm-d700", "--allow-ptt")
        other = self.connect()
        talker = self.start("rigctl", "-m", "2", "-r", self.address, "T", "1", "pause", "100")
        wait_until(lambda: other.ask("t") == "1\n")
        self.assertEqual((other.ask("T 1"), other.ask("T 0"), other.ask("t")), (REFUSED, DONE, "1\n"))
        talker.kill()
        wait_until(lambda: other.ask("t") == "0\n")
        self.assertEqual(self.sent, ["BC", "VMC 0", "BUF 0", "TX", "RX"])

    def test_the_time_limit_is_not_restarted_by_asking_again(self):
        self.serve("tm-v7", "--allow-ptt", "--ptt-limit", "1")
        client = self.connect()
        self.assertEqual(client.ask("T 1"), DONE)
        wait_until(lambda: client.ask("T 1") == REFUSED and "RX" in self.sent)
        self.assertEqual(self.since_keying(), ["TX", "RX"])

    def test_a_signal_ends_the_transmission(self):
        self.serve("tm-d700", "--allow-ptt")
        self.assertEqual(self.connect().ask("T 1"), DONE)
        self.stop_serving()
        self.assertEqual(self.since_keying()[:2], ["TX", "RX"])

    def test_ctrl_z_does_not_defeat_the_time_limit(self):
        self.serve("tm-v7", "--allow-ptt", "--ptt-limit", "1")
        client = self.connect()
        self.assertEqual(client.ask("T 1"), DONE)
        for stop in (signal.SIGTSTP, signal.SIGTTIN, signal.SIGTTOU):
            self.server.send_signal(stop)
        wait_until(lambda: "RX" in self.sent)
        self.assertEqual(client.ask("T 0"), DONE)
        self.server.send_signal(signal.SIGTSTP)
        wait_until(lambda: os.waitid(os.P_PID, self.server.pid, os.WSTOPPED | os.WNOHANG))

    def test_an_unread_pipe_does_not_defeat_the_time_limit(self):
        unread, full = os.pipe()
        self.addCleanup(os.close, unread)
        self.addCleanup(os.close, full)
        self.start_radio("tm-v7")
        self.start_server("--allow-ptt", "--ptt-limit", "1", stderr=full)
        client = self.connect()
        self.assertEqual(client.ask("T 1"), DONE)
        os.read(unread, 4096)
        os.write(full, bytes(fcntl.fcntl(full, fcntl.F_GETPIPE_SZ)))
        self.assertEqual(self.connect().ask("v"), "VFOA\n")
        wait_until(lambda: "RX" in self.sent)
        self.server.terminate()
        self.assertEqual(self.server.wait(), 0)
        self.assertTrue(os.get_blocking(full))

    def test_quitting_with_the_cable_out_warns(self):
        self.start_radio("tm-v7")
        self.server = self.start(CLI, "serve", "--port", self.path, "--listen", "0", "--allow-ptt",
                                 stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.address = self.server.stdout.readline().strip()
        client = self.connect()
        self.assertEqual(client.ask("T 1"), DONE)
        self.assertEqual(self.aired(), ["TX 0"])
        self.await_remark("may still be transmitting")
        self.assertEqual(client.ask("T 0"), "RPRT -6\n")
        self.server.terminate()
        self.assertEqual(self.server.wait(), 1)
        self.assertIn("may still be transmitting", self.server.stderr.read())

    def test_a_crash_is_made_good_at_the_next_start(self):
        self.serve("tm-d700", "--allow-ptt")
        client = self.connect()
        self.assertEqual(client.ask("T 1"), DONE)
        self.server.kill()
        self.relay.thread.join(30)
        self.assertNotIn("RX", self.sent)
        reader = Relay(self.path)
        self.cli("status", "--port", reader.port)
        reader.thread.join(30)
        self.assertIn("RX", reader.commands)
        self.start_server()
        self.assertIn("RX", self.sent)
        self.sent.clear()
        self.assertEqual(self.connect().ask("T 0"), DONE)
        wait_until(lambda: "RX" in self.sent)
        self.stop_serving()
        self.assertEqual(list(self.home.glob("state/twinband/transmitting/*")), [])

    def test_closed_streams_do_not_become_the_port(self):
        self.start_radio("tm-v7")
        server = self.start("sh", "-c", 'exec "$@" <&- >&- 2>&-', "sh", CLI, "serve", "--port", self.path, "--listen", "0")
        descriptors = Path(f"/proc/{server.pid}/fd")

        def has_port():
            # A descriptor may be closed between the listing and the look at it.
            with contextlib.suppress(FileNotFoundError):
                return any(os.readlink(fd) == self.path for fd in descriptors.iterdir())

        wait_until(has_port)
        self.assertEqual([os.readlink(descriptors / fd) for fd in "012"], ["/dev/null"] * 3)

    def test_the_earlier_tuning_is_offered_back(self):
        self.serve("tm-d700")
        client = self.connect()
        for line in ("S 1 VFOB", "F 145960000", "I 435250000", "q"):
            self.assertEqual(client.ask(line), DONE)
        self.await_remark("Press Enter")
        print(file=self.server.stdin, flush=True)
        wait_until(lambda: self.sent[-1] == "BC 0,0")
        self.stop_serving()
        self.assertEqual([ask(self.path, question)[:17] for question in ("VMC 0", "MC 0", "BUF 1")],
                         ["VMC 0,2", "MC 0,003", "BUF 1,00433450000"])

    def test_addresses(self):
        for address in ("example.org:4532", "65535", "127.0.0.1:", "-1"):
            self.assertIn("not an address", self.cli("serve", "--port", "demo:tm-v7", "--listen", address, status=2).stderr)
        # The port is missing, so nothing ever listens there.
        for address, warns in (("192.0.2.1:4532", True), ("[::1]:4532", False), ("4532", False)):
            remarks = self.cli("serve", "--port", self.home / "missing", "--listen", address, status=1).stderr
            self.assertEqual("no password" in remarks, warns)
        with socket.create_server(("127.0.0.1", 0)) as taken:
            result = self.cli("serve", "--port", "demo:tm-v7", "--listen", str(taken.getsockname()[1]), status=1)
        self.assertIn("Cannot listen", result.stderr)
        self.assertEqual(result.stdout, "")

    def leave_kiss(self):
        """The TNC greets once it has dealt with all that came before."""
        port = os.open(self.path, os.O_RDWR | os.O_NOCTTY)
        self.addCleanup(os.close, port)
        os.write(port, b"\xc0\xff\xc0")
        self.assertTrue(select.select([port], [], [], 30)[0])

    def send_frame(self):
        """From N0CALL to APRS. Returns its bytes, as AX.25 defines them, after KISS's own first one."""
        kissutil = self.start("kissutil", "-p", self.path, "-s", "9600", stdin=subprocess.PIPE, stdout=subprocess.DEVNULL)
        # It opens the port in a thread of its own, and drops what is typed before.
        wait_until(lambda: any(os.path.realpath(fd) == self.path for fd in Path(f"/proc/{kissutil.pid}/fd").iterdir()))
        kissutil.communicate("N0CALL>APRS:hello\n", timeout=30)
        self.leave_kiss()
        to, source = (bytes(letter << 1 for letter in call) for call in (b"APRS  ", b"N0CALL"))
        return b"\0" + to + b"\xe0" + source + b"\xe1\x03\xf0hello"

    def test_kissutil_is_all_that_goes_on_the_air(self):
        self.need("kissutil")
        for quirks in ((), ("--quirk", "tnc-converse"), ("--quirk", "tnc-kiss")):
            self.start_radio("tm-d700", *quirks)
            advice = self.cli("tnc", "kiss", "--speed", "9600", "--port", self.path).stdout
            self.assertIn(f"kissutil -p {self.path} -s 9600", advice)
            frame = self.send_frame()
            self.assertEqual(self.aired(), ["KISS frame " + frame.hex()])

    def test_connecting_says_that_it_ended_kiss(self):
        self.start_radio("tm-d700", "--quirk", "tnc-kiss")
        self.assertIn("KISS mode, which connecting has ended", self.cli("status", "--restore-kiss", "--port", self.path).stderr)
        port = open_raw(self.path)
        os.write(port, b"\xc0\x00back\xc0")
        os.close(port)
        self.assertIn("--restore-kiss", self.cli("status", "--port", self.path).stderr)
        self.assertNotIn("KISS", self.cli("status", "--restore-kiss", "--port", self.path).stderr)
        self.assertEqual(self.aired(), ["KISS frame " + b"\0back".hex()])

    def test_kiss_needs_a_tnc(self):
        self.assertIn("TNC", self.cli("tnc", "kiss", "--port", "demo:tm-v7", status=1).stderr)

    def add_satellite(self, model, *args):
        self.start_radio(model, "--empty")
        self.cli("read", "--port", self.path, "sky.twinband")
        self.cli("satellite", "sky.twinband", *args)
        self.cli("write", "--port", self.path, "--yes", "--strict", "sky.twinband")

    def get_set(self, address, first=1):
        """The frequency in kHz, the shift and the tone switch of five memories."""
        records = [ask(self.path, f"MR {address},{slot:03}").split(",") for slot in range(first, first + 5)]
        return [(int(record[3]) // 1000, record[5:6], record[7:8]) for record in records]

    def test_satellite_as_splits(self):
        self.add_satellite("tm-d700", "so-50")
        self.assertEqual(self.get_set("0,0"), [(khz, ["0"], ["1"]) for khz in (436805, 436800, 436795, 436790, 436785)])
        self.assertEqual([khz for khz, *_ in self.get_set("0,1")], [145850] * 5)
        self.assertEqual([ask(self.path, f"MNA 0,00{slot}") for slot in (1, 5)], ["MNA 0,001,SO-50 1", "MNA 0,005,SO-50 5"])

    def test_satellite_as_a_set_for_each_band(self):
        self.add_satellite("tm-v7", "Fox-1 Cliff", "--uplink", "435.3", "--downlink", "145,92", "--tone", "67")
        self.assertEqual(self.get_set("0,0"), [(145920, ["0"], ["0"])] * 5)
        self.assertEqual(self.get_set("1,0"), [(khz, ["0"], ["1"]) for khz in (435290, 435295, 435300, 435305, 435310)])
        self.assertEqual([ask(self.path, f"MNA {band},002")[-2:] for band in (0, 1)], ["D2", "U2"])

    def test_satellite_that_cannot_be_added_leaves_the_file(self):
        self.cli("read", "--port", "demo:tm-d700", "sky.twinband")
        before = (self.home / "sky.twinband").read_bytes()
        self.assertIn("SO-50", self.cli("satellite", "sky.twinband", "Sputnik", status=2).stderr)
        self.cli("satellite", "sky.twinband", "X", "--uplink", "high", "--downlink", "145.9", status=2)
        self.cli("satellite", "sky.twinband", "X", "--uplink", "145.9", "--downlink", "2401", status=1)
        self.assertEqual((self.home / "sky.twinband").read_bytes(), before)


main()
