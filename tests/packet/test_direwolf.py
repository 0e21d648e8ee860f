"""Dire Wolf's decode_aprs, which shares no code with Twinband, reads the same packets the same way."""

import json
import random
import re
import shutil
import subprocess

import seeded
from harness import BUILD, Case, main

EACH = 400
MILE, FOOT, INCH = 1.609344, 0.3048, 25.4
TYPES = {"Position": "position", "MIC-E": "position", "Raw GPS": "position", "Object": "object", "Item": "item",
         "APRS Message": "message", "ACK": "ack", "REJ": "reject", "Status": "status", "Weather": "weather",
         "Positionless Weather": "weather", "Ultimeter": "weather", "Telemetry": "telemetry",
         "Station Capabilities": "capabilities", "General Query": "query"}
HEADING = re.compile(rf"^(Killed )?({'|'.join(TYPES)})\b.*", re.M)
# Our key, its pattern in Dire Wolf's words, how to convert that, and how far rounding may set the two apart.
NUMBERS = [
    ("speed", r", (\d+) MPH", lambda mph: mph * MILE, 0.9),
    ("course", r", course (\d+)", lambda degrees: degrees % 360, 1),
    ("altitude", r", alt (-?\d+) ft", lambda feet: feet * FOOT, 0.25),
    ("frequency", r", ([\d.]+) MHz", lambda megahertz: megahertz * 1e6, 1),
    ("offset", r", ([-+]\d+)[kM]", lambda number: number * (1e6 if abs(number) < 10 else 1e3), 0),
    ("tone", r", PL ([\d.]+)", float, 0),
    ("dcs", r", DCS (\d+)", float, 0),
    ("wind_speed", r"wind ([\d.]+) mph", lambda mph: mph * MILE, 0.15),
    ("wind_direction", r"direction (\d+)", float, 1),
    ("wind_gust", r"gust (\d+)", lambda mph: mph * MILE, 0.06),
    ("temperature", r"temperature (-?[\d.]+)", lambda fahrenheit: (fahrenheit - 32) / 1.8, 0.06),
    ("rain_hour", r"rain ([\d.]+) in last hour", lambda inches: inches * INCH, 0.06),
    ("rain_day", r"rain ([\d.]+) in last 24", lambda inches: inches * INCH, 0.06),
    ("humidity", r"humidity (\d+)", float, 0),
    ("pressure", r"barometer ([\d.]+)", lambda inches: inches * 33.8639, 0.5),
]
# How Dire Wolf 1.7 puts what 1.6 says.
REWORDED = [
    (r"\d+ km/h \((\d+ MPH)\)", r"\1"),
    (r"alt -?\d+ m \((-?\d+ ft)\)", r"alt \1"),
    (r'^APRS Message, (?:number "(.*?)"|with no number), from ".*?" to ', r"APRS Message \1 for "),
    (r'^Bulletin with identifier "', 'APRS Message  for "BLN'),
    (r'^".*?" (ACK|REJ)\w+ message number "(.*?)" from ', r"\1 message \2 for "),
    (r'^(Use of "APRS" in the destination|Tell the sender ).*\n', ""),
]


def ask_ours(lines):
    text = "".join("\t".join(map(str, line)) + "\n" for line in lines)
    return subprocess.check_output([BUILD / "tests" / "codec-peer"], input=text, text=True).splitlines()


def ask_direwolf(lines):
    """What it says of each frame in hexadecimal: the monitor's line, then its reading."""
    output = subprocess.check_output(["decode_aprs"], input="\n".join(lines) + "\n", encoding="utf-8", errors="replace")
    output = re.sub(r"\x1b\[[0-9;]*[a-zA-Z]", "", output)
    for newer, older in REWORDED:
        output = re.sub(newer, older, output, flags=re.M)
    return [block.strip("\n") for block in re.findall(r"^-{19}\n(.*?)(?=^[0-9a-f]{2} [0-9a-f]{2} |\Z)", output, re.M | re.S)]


def read_position(block):
    found = re.search(r"^([NS]) (\d+) ([\d.]+), ([EW]) (\d+) ([\d.]+)", block, re.M)
    return found and [(int(found[i + 1]) + float(found[i + 2]) / 60) * (-1 if found[i] in "SW" else 1) for i in (1, 4)]


class DireWolf(Case):
    def setUp(self):
        if not shutil.which("decode_aprs"):
            self.skipTest("decode_aprs is not installed")

    def compare(self, ours, block):
        heading = HEADING.search(block)
        reading = block[heading.start():]
        kind = "bulletin" if '"BLN' in heading[0] else TYPES[heading[2]]
        self.assertEqual((ours["type"], ours.get("killed", False)), (kind, bool(heading[1])))

        where = read_position(reading)
        self.assertEqual("latitude" in ours, bool(where))
        for key, theirs in zip(("latitude", "longitude"), where or []):
            self.assertAlmostEqual(ours[key], theirs, delta=5e-6)
        values = {**ours, **ours.get("weather", {})}
        values.setdefault("tone", values.get("ctcss"))
        for key, pattern, convert, delta in NUMBERS:
            found = re.search(pattern, reading)
            self.assertEqual(values.get(key) is not None, bool(found), key)
            if found:
                self.assertAlmostEqual(values[key], convert(float(found[1])), delta=delta, msg=key)

        if kind in ("object", "item"):
            self.assertIn(f', "{ours["name"]}",', heading[0])
        if "addressee" in ours:
            self.assertIn(f'essage {ours.get("id", "")} for "{ours["addressee"]}"', heading[0])
        if "MIC-E" in heading[0]:
            self.assertTrue(heading[0].endswith(ours["mic_e_status"]))
        # We keep a frequency and a station's power in the comment, and Dire Wolf keeps a message's ID.
        if kind in ("position", "object", "item", "message", "bulletin", "status") and not heading[2] == "Raw GPS":
            theirs = re.sub(r"\{\d+$|(<0x20>|<0x0d>)+$", "", reading.splitlines()[-1]).strip()
            self.assertEqual(re.sub(r"^(PHG\d{4})?(.* [-+]\d{3} (R25m )?)?", "", ours["text"]), theirs)

    def test_decoding(self):
        r = random.Random(1)
        packets = [(seeded.call_sign(r), *maker(r)) for maker in seeded.MAKERS for _ in range(EACH)]
        paths = [[], ["WIDE2-2"], ["DIGI-3*", "WIDE2-1"]]
        frames = [seeded.frame(source, to, r.choice(paths), text) for source, to, text in packets]
        theirs = ask_direwolf([frame.hex(" ") for frame in frames])
        # Dire Wolf 1.6 does not look inside a third-party packet, so it gets the bare one.
        relayed = [seeded.frame("N0GATE", "APRS", [], f"}}{source}>{to},TCPIP,N0GATE*:{text}\r") for source, to, text in packets]
        ours = ask_ours(("decode", frame.hex()) for frame in frames + relayed)
        self.assertEqual((len(theirs), len(ours)), (len(packets), 2 * len(packets)))

        for line, block in zip(ours, theirs * 2):
            packet = json.loads(line)
            try:
                self.assertTrue(block.startswith(packet.get("origin", packet["source"]) + ">"))
                if "origin" not in packet:
                    self.assertEqual(packet["raw"], block.splitlines()[0])
                self.compare(packet, block)
            except AssertionError as error:
                self.fail(f"{error}\n{line}\n{block}")

    def test_what_we_send(self):
        r = random.Random(2)
        messages = [("message", seeded.call_sign(r), seeded.words(r), r.randint(1, 99999)) for _ in range(EACH)]
        acks = [("ack", seeded.call_sign(r), r.randint(1, 99999)) for _ in range(EACH)]
        places = [(r.uniform(-90, 90), r.uniform(-180, 180)) for _ in range(EACH)] + [(48.99999, -0.99999), (-90, 180)]
        positions = [("position", *where, "/>", seeded.words(r)) for where in places]
        sent = messages + acks + positions
        blocks = ask_direwolf(ask_ours(sent))
        self.assertEqual(len(blocks), len(sent))

        for (kind, *meant), block in zip(sent, blocks):
            line, heading, *rest = block.splitlines()
            self.assertTrue(line.startswith("N0CALL-9>APZTWB,WIDE1-1,WIDE2-1:"), block)
            if kind == "message":
                self.assertIn(f'APRS Message {meant[2]} for "{meant[0]}"', heading)
                self.assertIn(rest, ([meant[1]], [f"{meant[1]}{{{meant[2]}"]))
            elif kind == "ack":
                self.assertIn(f'ACK message {meant[1]} for "{meant[0]}"', heading)
            else:
                self.assertRegex(heading, "(?i)^Position, .*car")
                self.assertEqual(rest[1:], [meant[3]])
                for ours, theirs in zip(meant, read_position(block)):
                    self.assertAlmostEqual(ours, theirs, delta=0.00501 / 60)


main()
