"""The window as a process: what a screen reader is told, signals, and a crash."""

import os
import signal
import subprocess

from harness import BUILD, DATA, Case, Relay, main, wait_until

try:
    import pyatspi
    from gi.repository import GLib
except ImportError:
    pyatspi = None
else:
    pyatspi.setTimeout(60000, 60000)

# AT-SPI has renamed the role.
BUTTONS = ("push button", "button")
CONTROLS = (*BUTTONS, "toggle button", "check box", "combo box", "text", "entry", "slider", "spin button",
            "level bar", "progress bar", "table cell", "list item")


def walk(node):
    yield node
    # A table's rows are all alike, and slow to fetch.
    for index in range(min(node.childCount, 3 if node.getRoleName() in ("table", "list") else 40)):
        child = node.getChildAtIndex(index)
        if child is not None:
            yield from walk(child)


def is_named(node):
    """GTK gives the name of its type to a widget that has no other."""
    return node.getRoleName() in CONTROLS and node.name and not node.name.startswith(("Gtk", "Adw", "Tb"))


def list_nameless(root):
    return [
        [node.getRoleName(), node.name, [inner.name for inner in walk(node)][:9]] for node in walk(root)
        if node.getRoleName() in CONTROLS and not is_named(node) and not is_named(node.parent)
        and not (node.childCount == 1 and is_named(node[0]))
        and node.getState().contains(pyatspi.STATE_VISIBLE)
    ]


def xdotool(*args):
    return subprocess.check_output(["xdotool", *map(str, args)], text=True)


class Process(Case):
    def launch(self, *args, settings=""):
        if pyatspi is None:
            self.skipTest("pyatspi is not installed")
        keyfile = self.home / "config" / "glib-2.0" / "settings" / "keyfile"
        keyfile.parent.mkdir(parents=True, exist_ok=True)
        keyfile.write_text(f"[io/github/twinband/Twinband]\n{settings}\n")
        self.env.update(GSETTINGS_BACKEND="keyfile")
        self.process = self.start(BUILD / "src" / "twinband", *args, process_group=0)
        desktop = pyatspi.Registry.getDesktop(0)
        self.app = self.look(lambda: next(
            (app for app in desktop if app and app.get_process_id() == self.process.pid and app.childCount), None))
        self.window = self.app[0]

    def look(self, condition):
        """Waits for it, looking again whenever a widget goes away in the middle of a look."""
        def attempt():
            self.assertIsNone(self.process.poll())
            try:
                return condition()
            except GLib.GError:
                return None
        return wait_until(attempt)

    def act(self, node, name):
        actions = node.queryAction()
        wait_until(lambda: any(actions.getName(i) == name and actions.doAction(i) for i in range(actions.nActions)))

    def find(self, name):
        return self.look(lambda: next((node for node in walk(self.app) if node.name == name), None))

    def click(self, label):
        # GTK 4.8 puts the label with its mnemonic before the name.
        self.act(self.look(lambda: next((node for node in walk(self.app) if node.getRoleName() in BUTTONS
                                         and node.name.endswith(label)), None)), "click")

    def press(self, *keys):
        window = xdotool("search", "--sync", "--onlyvisible", "--pid", self.process.pid).split()[-1]
        xdotool("windowfocus", "--sync", window, "key", *keys)

    def connect(self):
        self.act(self.window, "win.connect")
        self.click("Connect")
        self.look(lambda: self.app.childCount == 1)

    def assert_named(self, root):
        # In a tuple, so that an empty list ends the wait too.
        (nameless,) = self.look(lambda: (list_nameless(root),))
        # These belong to libadwaita: the unused search of the preferences, and the value of a combo row.
        self.assertEqual([node for node in nameless if node[1] != "GtkSearchEntry" and node[2][:2] != ["", ""]], [])

    def test_every_control_has_a_name(self):
        self.launch(DATA / "version-1.twinband", settings="port='demo:tm-d700'\nallow-ptt=true")
        self.find("Frequency 438.950")
        self.connect()
        sidebar = self.find("Pages")
        # The headings are children too, and a hidden page has a position but is no child.
        pages = [node for node in sidebar if node.getRoleName() == "list item"]
        self.assertEqual([pages[0].name, pages[-1].name], ["Front Panel", "Traffic"])
        sidebar.querySelection().selectChild(0)
        self.find("Squelch")
        for page in pages[1:]:
            self.press("ctrl+Page_Down")
            self.look(lambda: page.getState().contains(pyatspi.STATE_SELECTED))
        self.assert_named(self.window)
        for keys, title in ((["ctrl+comma"], "Preferences"), (["F1"], "Help"), (["ctrl+shift+r"], "Write to the TM-D700")):
            self.press(*keys)
            self.assert_named(self.look(lambda: next((node for node in self.app if node.name == title), None)))
            self.press("Escape")
            self.look(lambda: self.app.childCount == 1)

    def test_french_can_be_chosen_in_any_locale(self):
        for locale in ("C", "C.UTF-8", "de_DE.UTF-8"):
            self.env.update(LOCPATH=str(self.home), LC_ALL=locale)
            self.launch(DATA / "version-1.twinband", settings="language='fr'")
            self.look(lambda: any(node.name.startswith("Fréquence 438") for node in walk(self.app)))
            self.process.terminate()
            self.process.wait()

    def transmit(self, relay, settings=""):
        self.launch(DATA / "version-1.twinband", settings=f"port='{relay.port}'\nallow-ptt=true\n{settings}")
        self.connect()
        self.find("Pages").querySelection().selectChild(0)
        self.find("CTRL")
        box = self.find("Hold to Talk").queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        xdotool("mousemove", box.x + box.width // 2, box.y + box.height // 2, "mousedown", 1)
        self.addCleanup(xdotool, "mouseup", 1)
        wait_until(lambda: "TX" in relay.commands)

    def test_signals_end_a_transmission(self):
        for ending in (signal.SIGINT, signal.SIGTERM):
            relay = Relay(self.emulate("tm-v7"))
            self.transmit(relay)
            self.process.send_signal(ending)
            self.assertEqual(self.process.wait(), 0)
            xdotool("mouseup", 1)
            self.assertEqual(next(sent for sent in relay.commands[relay.commands.index("TX") + 1:] if sent != "AI"), "RX")

    def test_ctrl_z_and_an_unconfirmed_release(self):
        def pull_cable(command):
            if command == "RX":
                raise ConnectionError

        relay = Relay(self.emulate("tm-v7"), pull_cable)
        self.transmit(relay, "ptt-limit=uint32 2")
        self.process.send_signal(signal.SIGTSTP)
        wait_until(lambda: "RX" in relay.commands)
        self.process.terminate()
        self.assertEqual(self.process.wait(), 1)

    def test_closed_streams_are_filled(self):
        process = self.start("sh", "-c", 'exec "$@" <&- >&- 2>&-', "sh", BUILD / "src" / "twinband")
        xdotool("search", "--sync", "--onlyvisible", "--pid", process.pid)
        self.assertEqual([os.readlink(f"/proc/{process.pid}/fd/{fd}") for fd in range(3)], ["/dev/null"] * 3)

    def test_unsaved_work_survives_a_crash(self):
        self.launch(DATA / "version-1.twinband")
        self.find("Frequency 438.950")
        self.press(*"439", "Return")
        wait_until(lambda: list(self.home.glob("state/twinband/unsaved/*.twinband")))
        self.process.kill()
        self.process.wait()
        self.launch()
        self.click("Recover")
        self.find("Frequency 439.000")


main()
