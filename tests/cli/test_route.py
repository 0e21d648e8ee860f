"""Choosing a list's rows along a route, and numbering them from a chosen slot."""

import re

from harness import Case, main

# On the equator, a degree is 111.2 km.
LIST = ("Call,Output,Shift,Lat,Lon\nLast,145.600,-0.6,0.1,3\nOff,145.625,-0.6,2,2\nUHF,430.100,+1.6,0,2\n"
        "First,145.650,-0.6,-0.2,1\nLost,145.675,-0.6,,\n")
EAST = ("--via", "0,0", "--via", "0,4")
NUMBERED = "No,Name,Frequency\n7,B,145.525\n2,A,145.500\n3,Bad,#REF!\n9,C,433.500\n"


def points(tag, *longitudes):
    return "".join(f'<{tag} lat="0" lon="{longitude}"><ele>5</ele></{tag}>' for longitude in longitudes)


def segment(*longitudes):
    return f"<trkseg>{points('trkpt', *longitudes)}</trkseg>"


class Route(Case):
    def convert(self, *args, text=LIST):
        result = self.cli("convert", self.write_file("list.csv", text), "-", "--to", "twinband", "--verbose", *args)
        self.report, self.output = result.stderr, result.stdout
        return ", ".join(" ".join(found) for found in re.findall(r"^\[(.*)\]\n(?:\w.*\n)*?name=(.*)", result.stdout, re.M))

    def gpx(self, body):
        return self.write_file("way.gpx", f'<?xml version="1.0"?>\n<gpx xmlns="http://www.topografix.com/GPX/1/1">{body}</gpx>')

    def names(self, *args):
        return re.sub(r"Channel \d+ ", "", self.convert(*args))

    def test_places(self):
        self.assertEqual(self.names(*EAST, "--within", "23"), "First, UHF, Last")
        self.assertIn("3 of 5 channels are taken, in their order along the route. Rows with no position: 1", self.report)
        self.assertEqual(self.names(*EAST, "--within", "22"), "UHF, Last")
        self.assertEqual(self.names("--via", "JJ20AA", "--via", "-0.01,0", "--within", "30"), "Last, UHF, First")

    def test_nearest_to_the_route_in_order_along_it(self):
        self.assertEqual(self.names("--via", "0,4", "--via", "0,0", "--nearest", "2"), "Last, UHF")
        self.assertEqual(self.names(*EAST, "--nearest", "2", "--within", "5"), "UHF")

    def test_gpx(self):
        for body, expected in (
            (f"<trk>{segment(0, 4)}</trk>", "First, UHF, Last"),
            (f"<trk>{segment(0, 4, 0)}</trk>", "First, UHF, Last"),
            (f"<trk>{segment(4, 2.5)}{segment()}{segment(1.5, 0)}</trk>", "Last, First"),
            (f"<trk>{segment(0, 1.5)}</trk><trk>{segment(2.5, 4)}</trk>", "First, Last"),
            (f"{points('wpt', 0)}<rte>{points('rtept', 4, 1.5)}</rte>", "Last, UHF"),
            (points("wpt", 0, 2.5), "First, UHF"),
            (f"<rte>{points('rtept', 0, 4)}</rte><trk>{segment(1.5, 4)}</trk>", "UHF, Last"),
        ):
            self.assertEqual(self.names("--via", self.gpx(body), "--within", "30"), expected, body)
        self.assertIn("Only the track is followed", self.report)

    def test_place_then_track(self):
        track = self.gpx(f"<trk>{segment(2.5, 4)}</trk>")
        self.assertEqual(self.names("--via", "0,0", "--via", track, "--within", "30"), "First, UHF, Last")

    def test_bad_gpx(self):
        self.write_file("list.csv", LIST)
        for body, message in (("", "not a GPX file"), ("<trk>", "damaged"), (segment(1, "nan"), "Point 2"),
                              (segment(181, 1), "Point 1"), (segment(1, ""), "Point 2")):
            result = self.cli("convert", "list.csv", "out.csv", "--via", self.gpx(body), "--within", "9", status=1)
            self.assertRegex(result.stderr, "way.gpx: .*" + message)
        self.assertFalse((self.home / "out.csv").exists())

    def test_misuse(self):
        self.write_file("list.csv", LIST)
        for args in (EAST, (*EAST, "--within", "0"), (*EAST, "--within", "9", "--near", "JN18"), ("--within", "9"),
                     ("--via", "JN18", "--within", "9"), (*EAST, "--via", "nowhere", "--within", "9"),
                     ("--first-slot", "0"), ("--first-slot", "-1"), ("--first-slot", "x"),
                     ("--first-slot", "201", "--radio", "tm-d700")):
            self.cli("convert", "list.csv", "out.csv", *args, status=2)
        self.assertFalse((self.home / "out.csv").exists())

    def test_first_slot_in_both_banks(self):
        self.assertEqual(self.convert(*EAST, "--within", "30", "--first-slot", "51", "--radio", "tm-v7"),
                         "VHF 051 First, VHF 052 Last, UHF 051 UHF")
        self.assertNotIn("ratio", self.report)
        self.assertEqual(self.convert(*EAST, "--within", "30", "--first-slot", "101", "--radio", "tm-v7"),
                         "VHF 101 First, VHF 102 Last, UHF 101 UHF")
        self.assertRegex(self.report, "ratio of 90:90.*140:140")

    def test_first_slot_alone(self):
        self.assertEqual(self.convert("--first-slot", "20", text=NUMBERED), "Channel 020 A, Channel 021 B, Channel 022 C")
        self.assertNotIn("003", self.output)
        self.assertEqual(self.convert("--first-slot", "1", "--radio", "tm-d700", text=NUMBERED),
                         "Memory 001 A, Memory 002 B, Memory 003 C")
        self.assertEqual(self.convert("--first-slot", "0", "--radio", "th-d7", text=NUMBERED),
                         "Memory 000 A, Memory 001 B, Memory 002 C")

    def test_first_slot_of_a_codeplug(self):
        self.convert("--radio", "tm-d700", text=NUMBERED.replace("3,Bad,#REF!\n", ""))
        codeplug = self.output + "\n[Call A]\nfrequency=145.575\n"
        self.assertEqual(self.convert("--first-slot", "7", text=codeplug), "Memory 007 A, Memory 008 B, Memory 009 C")
        self.assertIn("145.575", self.output)
        self.assertEqual(self.convert("--first-slot", "7", "--radio", "tm-v7", text=codeplug), "VHF 007 A, VHF 008 B, UHF 007 C")
        self.convert("--first-slot", "999", text=codeplug)
        self.assertRegex(self.report, "433.5.*no place for it")

    def test_what_does_not_fit(self):
        args = (*EAST, "--within", "30", "--first-slot", "199", "--radio", "tm-d700")
        self.assertEqual(self.convert(*args), "Memory 199 First, Memory 200 UHF, Memory 201 Last")
        self.assertRegex(self.report, "201: .*file only")
        self.cli("convert", "list.csv", "out.twinband", "--strict", *args, status=1)


main()
