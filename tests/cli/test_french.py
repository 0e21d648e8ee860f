"""In French, people see French and decimal commas; files and the radio see the same bytes."""

import gettext
import shutil
import subprocess
import tempfile
import unittest

from harness import BUILD, Case, Relay, main

LOCALES = tempfile.TemporaryDirectory()
BUILT = subprocess.run(["localedef", "-i", "fr_FR", "-f", "UTF-8", f"{LOCALES.name}/fr_FR.UTF-8"]).returncode == 0


class French(Case):
    def speak_french(self):
        if not BUILT:
            self.skipTest("the locale sources are not installed")
        self.env.update(LOCPATH=LOCALES.name, LC_ALL="fr_FR.UTF-8")

    def test_shown_and_accepted(self):
        self.speak_french()
        self.assertIn("145,725 MHz", self.cli("tune", "--port", "demo:tm-d700", "145,725").stdout)
        self.assertIn("17 canaux", self.cli("read", "--port", "demo:tm-d700", "a.twinband").stderr)
        self.assertIn("Décalage", self.cli("show", "a.twinband").stdout)
        self.assertIn("sauvegarde", self.cli("--help").stdout)

    def test_without_the_locale_installed(self):
        self.env.update(LOCPATH=str(self.home), LC_ALL="fr_FR.UTF-8")
        self.assertIn("17 canaux", self.cli("read", "--port", "demo:tm-d700", "a.twinband").stderr)

    def test_language_decides_where_the_locale_names_none(self):
        del self.env["LC_ALL"]
        for locale, language, expected in (
            ("C.UTF-8", "fr", "17 canaux"), ("C.utf8", "br:fr", "17 canaux"), ("br_FR.UTF-8", "br:fr", "17 canaux"),
            ("C.UTF-8", "", "17 channels"), ("fr_FR.UTF-8", "en", "17 channels"), ("C", "fr", "17 channels"),
        ):
            with self.subTest(locale=locale, language=language):
                self.env.update(LOCPATH=str(self.home), LANG=locale, LANGUAGE=language)
                self.assertIn(expected, self.cli("read", "--port", "demo:tm-d700", "a.twinband").stderr)

    def test_wording(self):
        french = gettext.translation("twinband", BUILD / "po", ["fr"])
        for english, expected in (
            ("Find it", "Automatique"), ("Hide Empty", "Masquer les vides"), ("Tune to This", "Aller sur ce canal"),
            ("What to do", "Action"), ("_What to do", "_Action"),
            ("None of what differs can be written.", "Aucune modification ne peut être écrite."),
        ):
            self.assertEqual(french.gettext(english), expected)

    @unittest.skipUnless(shutil.which("pdftotext"), "pdftotext is not installed")
    def test_card(self):
        self.speak_french()
        self.cli("read", "--port", "demo:tm-d700", "--to", "pdf-card", "card.pdf")
        text = subprocess.check_output(["pdftotext", "-layout", self.home / "card.pdf", "-"], text=True)
        self.assertRegex(text, r"003 +R5 Tower +145,725 +145,125 +CTCSS 110,9")
        self.assertIn("Page 1 sur 1", text)
        self.assertNotIn("Décalage", text)

    def produce(self):
        outputs = {}
        for name in ("twinband", "chirp", "mcp-v7", "rcv7", "tmv", "tmv-2011"):
            self.cli("read", "--port", "demo:tm-v7", "--to", name, name)
            outputs[name] = (self.home / name).read_bytes()
        relay = Relay(self.emulate("tm-d700", "--empty"))
        self.cli("write", "--port", relay.port, "--yes", "tmv")
        return outputs, relay.commands

    def test_same_bytes(self):
        english = self.produce()
        self.speak_french()
        # A radio that has been met is asked other questions.
        shutil.rmtree(self.home / "data")
        self.assertEqual(self.produce(), english)


main()
