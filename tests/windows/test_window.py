"""twinband.exe, driven by mouse. Wine has no screen reader's interface, so the screen is read by OCR."""

import csv
import gettext
import os
import re
import shutil
import subprocess
import time
from difflib import SequenceMatcher

from harness import DATA, main, wait_until
from windows_case import WindowsCase, get_wine
from wine import BUILD

PICTURES = BUILD / "pictures"
SETTINGS = r"HKCU\Software\GSettings\io\github\twinband\Twinband"
ZOOM = 2
WIDTH = 1280
BLUE = bytes.fromhex("3584e4")
# What is said of Wine's gaps: keyboard layouts, monitors' properties, fonts, and the chooser's shortcuts and drives.
OF_WINE = "[Ll]ayout|device node property|pango_font_description_to_string|shell item|^wine: "


def xdotool(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True, timeout=30, stdout=subprocess.DEVNULL)


def grab_screen(format):
    return subprocess.check_output(["import", "-window", "root", "-depth", "8", f"{format}:-"])


def read_screen(language):
    """Each word and its centre. Light letters on a dark button are made dark too."""
    picture = subprocess.check_output(
        "convert ppm:- -colorspace gray ( +clone -scale 12.5% -statistic median 3x3 -scale 800% ) -compose difference "
        f"-composite -negate -level 35%,90% -resize {ZOOM}00% pgm:-".split(), input=grab_screen("ppm"))
    table = subprocess.run(["tesseract", "-", "-", "-l", language, "--psm", "11", "tsv"], input=picture, capture_output=True,
                           env=dict(os.environ, OMP_THREAD_LIMIT="1"), check=True).stdout.decode()
    return [(re.sub(r"\.+$", "…", row["text"]).replace("'", "’"), (int(row["left"]) + int(row["width"]) // 2) // ZOOM,
             (int(row["top"]) + int(row["height"]) // 2) // ZOOM)
            for row in csv.DictReader(table.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE) if row["text"].strip()]


class Window(WindowsCase):
    def open_window(self, language, *switched_on):
        self.language = language
        self.use_wine(get_wine({"en": "C.UTF-8", "fr": "fr_FR.UTF-8"}[language]))
        self.catalogue = gettext.translation("twinband", self.wine.installation / "share" / "locale", [language], fallback=True)
        self.wine.call("wine", "reg", "delete", SETTINGS, "/f", check=False)
        for key in switched_on:
            self.wine.call("wine", "reg", "add", SETTINGS, "/v", key, "/t", "REG_DWORD", "/d", "1", "/f")
        self.addCleanup(lambda: (self.wine.shut_down(), self.wine.boot()))
        self.log = self.home / "log"
        self.window = self.launch(*self.wine.without_locale(self.wine.window), stdout=subprocess.DEVNULL,
                                  stderr=self.enterContext(self.log.open("w")))
        self.addCleanup(self.take_picture, "last")

    def take_picture(self, name):
        PICTURES.mkdir(exist_ok=True)
        subprocess.run(["import", "-window", "root", PICTURES / f"{self.language}-{name}.png"], check=True)

    def look(self):
        return read_screen({"en": "eng", "fr": "fra"}[self.language])

    def see(self, text):
        """Waits for the translation of a text, and returns where it ends."""
        wanted = self.catalogue.gettext(text).replace("_", "")
        length = len(wanted.split())

        def find():
            words = self.look()
            # OCR takes a letter for another here and there.
            likeness, *centre = max(((SequenceMatcher(None, wanted, " ".join(word[0] for word in words[i:i + length])).ratio(),
                                      *words[i + length - 1][1:]) for i in range(len(words) - length + 1)), default=(0,))
            return likeness >= 0.8 and centre
        try:
            return wait_until(find, 25)
        except TimeoutError:
            self.fail(f"{wanted} is not in: {' '.join(word[0] for word in self.look())}")

    def click_at(self, x, y, times=1):
        xdotool("mousemove", x, y, "sleep", 0.2, "click", "--repeat", times, "--delay", 80, 1, "sleep", 0.5)

    def click(self, text, times=1):
        self.click_at(*self.see(text), times)

    def click_blue_button(self):
        """The one that the window suggests, whose letters OCR often misses."""
        start = wait_until(lambda: re.search(BLUE * 50, grab_screen("rgb"))).start()
        self.click_at(start // 3 % WIDTH + 25, start // 3 // WIDTH + 15)

    def enter(self, text):
        # xdotool borrows a key for an accented letter, and gives it back after the delay.
        for part in re.findall(r"[ -~]+|.", text):
            xdotool("type", "--delay", 40 if part.isascii() else 1000, part)
        xdotool("key", "Return")

    def rename(self, old, new):
        self.click(old, 2)
        self.enter(new)
        self.see(new)

    def choose_file(self, title, path):
        """In the chooser of Windows, which Wine puts in the screen's corner."""
        xdotool("search", "--sync", "--onlyvisible", "--name", f"^{self.catalogue.gettext(title)}$", "sleep", 1)
        self.click_at(500, 468, 2)
        xdotool("key", "Home", "shift+End")
        self.enter(self.wine.name(path))

    def open_menu(self):
        self.click_at(1058, 28)

    def assert_silent(self):
        self.assertEqual([line for line in self.log.read_text().splitlines() if not re.search(OF_WINE, line)], [])

    def program_a_radio(self, language):
        self.open_window(language)
        self.plug_in("tm-v7")
        file = shutil.copy(DATA / "club.v7", self.wine.documents / "relais d’été.v7")
        self.click("_Open a File…")
        self.choose_file("Open a File", file)
        self.rename("Tour", "SUMMIT")

        self.click_blue_button()  # Write…
        self.click("Serial port")
        self.take_picture("connect")
        self.click_blue_button()  # Connect
        self.see("Erased or lost")
        self.take_picture("plan")
        self.click_blue_button()  # Write
        wait_until(lambda: self.cable.count("MW") > 0 and not list((self.wine.data / "interrupted").iterdir()))
        time.sleep(1)
        self.take_picture("written")

        pdf = self.wine.documents / "liste d’été.pdf"
        self.open_menu()
        self.click("Export")
        self.click("PDF, for printing")
        self.choose_file("Export", pdf)
        wait_until(pdf.exists)
        text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
        self.assertRegex(text, r"SUMMIT +145[.,]725")
        self.assertIn(self.catalogue.gettext("Frequency"), text)
        self.assert_silent()
        self.assertEqual(self.ask_radio("MNA 0,001"), "MNA 0,001,SUMMIT")
        self.assertEqual(self.aired(), [])

    def test_programming_in_english(self):
        self.program_a_radio("en")

    def test_programming_in_french(self):
        self.program_a_radio("fr")

    def visit_every_page(self, language):
        self.open_window(language)
        self.see("_Open a File…")
        self.take_picture("welcome")
        self.click_at(*max((word[1:] for word in self.look() if word[0] == "TM-D700"), key=lambda centre: centre[1]))
        self.see("Stations")
        time.sleep(2)
        rows = sorted({y // 16: y for _, x, y in self.look() if 40 < x < 150 and 55 < y < 680}.values())
        self.assertGreater(len(rows), 12)
        for number, y in enumerate(rows):
            self.click_at(100, y)
            time.sleep(1)
            self.take_picture(f"page-{number:02}")
        for item, text in (("Preferences", "Appearance"), ("Print…", "Print the Channels"), ("About Twinband", "Twinband"),
                           ("Help", "Protocol notes"), ("Keyboard Shortcuts", "Read the radio")):
            self.open_menu()
            self.click(item)
            self.see(text)
            self.take_picture(item.split()[0].strip("…").lower())
            xdotool("key", "Escape", "sleep", 1)
        self.assert_silent()

    def test_every_page_in_english(self):
        self.visit_every_page("en")

    def test_every_page_in_french(self):
        self.visit_every_page("fr")

    def test_logging_off_releases_and_keeps_the_work(self):
        self.open_window("en", "allow-ptt")
        self.plug_in("tm-v7")
        self.click_blue_button()  # Read from Radio…
        self.click("Serial port")
        self.click_blue_button()  # Connect
        # The columns move as the rows come in.
        wait_until(lambda: self.cable.count("DM") > 0)
        time.sleep(3)
        self.rename("Summit", "UNSAVED")
        self.click("Front Panel")
        # Hold to Talk, which OCR cannot read.
        xdotool("mousemove", 1070, self.see("Share the radio")[1], "mousedown", 1)
        self.addCleanup(xdotool, "mouseup", 1)
        wait_until(lambda: self.cable.count("TX") > 0)
        self.assertNotIn(b"\rRX\r", self.cable.sent.partition(b"\rTX")[2])
        self.wine.call("wineboot", "--end-session", "--kill")
        self.window.wait(30)
        self.assertIn(b"\rRX\r", self.cable.sent.partition(b"\rTX")[2])
        self.assertIn("name=UNSAVED", next((self.wine.data / "unsaved").glob("*.twinband")).read_text())


main()
