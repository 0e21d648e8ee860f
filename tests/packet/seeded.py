"""Seeded APRS packets of every kind. Each maker returns a destination and the packet's text."""

import functools
import operator
import string

TONES = [67, 71, 77, 88, 94, 100, 103, 123, 131, 146, 159, 162, 199, 203, 250, 254]
CODES = string.ascii_letters + "#$&'-<>[^"


def call_sign(r):
    call = r.choice(["W", "K", "F", "DL", "VE"]) + r.choice(string.digits) + "".join(r.choices(string.ascii_uppercase, k=3))
    return call + r.choice(["", f"-{r.randint(1, 15)}"])


def words(r):
    return " ".join(r.choices(["On", "my", "way", "net", "<b>", "R&D", 'say "hi"', "C:\\", "club", "QRV"], k=r.randint(1, 5)))


def base_91(value, width):
    return "".join(chr(33 + value // 91**place % 91) for place in reversed(range(width)))


def time(r):
    return f"{r.randint(1, 23):02}{r.randint(0, 23):02}{r.randint(0, 59):02}{r.choice('zh/')}"


def frequency(r):
    hertz = r.choice([145000, 146400, 438000, 442000]) + 5 * r.randrange(200)
    text = r.choice([f"{hertz / 1000:.3f}MHz", f"{hertz // 10 / 100:.2f} MHz"])
    return text + " " + repeater_details(r)


def repeater_details(r):
    tone = r.choice([f"T{r.choice(TONES):03}", f"C{r.choice(TONES):03}", f"D{r.choice([23, 125, 754]):03}", "Toff"])
    return f"{tone} {r.choice('+-')}{r.choice([60, 160, 500, 760]):03}"


def comment(r):
    altitude = r.choice(["", f" /A={r.randrange(40000):06}"])
    extra_digits = r.choice(["", "", f"!W{r.randrange(100):02}!", f"!w{base_91(r.randrange(91 * 91), 2)}!"])
    return r.choice(["", "", frequency(r) + " "]) + "Here " + words(r) + altitude + extra_digits


def plain(r, code=None, withheld=0):
    def angle(width, limit, signs):
        digits = f"{r.randrange(1, limit):0{width}}{r.randrange(6000):04}"
        digits = digits[:len(digits) - withheld].ljust(len(digits))
        return f"{digits[:-2]}.{digits[-2:]}{r.choice(signs)}"

    return angle(2, 90, "NS") + r.choice("/\\A7") + angle(3, 180, "EW") + (code or r.choice(CODES))


def compressed(r):
    motion = r.choice([" sT", base_91(r.randrange(90), 1) + base_91(r.randrange(70), 1) + "[",
                       base_91(r.randrange(5500), 2) + "S", "{?!"])
    return r.choice("/\\Ac") + base_91(r.randrange(1, 380926 * 180), 4) + base_91(r.randrange(190463 * 360), 4) \
        + r.choice(CODES) + motion


def place(r):
    if r.random() < 0.3:
        return compressed(r) + words(r)
    return plain(r) + r.choice(["", f"{r.randint(1, 360):03}/{r.randrange(200):03}", "PHG5130"]) + comment(r)


def position(r):
    return "APRS", r.choice(["!", "=", "/" + time(r), "@" + time(r)]) + place(r)


def ambiguous(r):
    return "APRS-2", "!" + plain(r, withheld=r.randint(1, 4)) + words(r)


def mic_e(r):
    degrees, minutes, speed, course = r.randrange(180), r.randrange(60), r.randrange(200), r.randint(1, 360)
    withheld = r.choice([0, 0, 0, 1, 2, 3])
    flags = [r.random() < 0.5 for _ in range(6)]
    flags[4] = not 10 <= degrees < 100
    digits = f"{r.randrange(1, 90):02}{r.randrange(6000):04}"
    destination = "".join("LZ"[flag] if i >= 6 - withheld else chr(ord(digit) + 32 * flag)
                          for i, (digit, flag) in enumerate(zip(digits, flags)))
    degrees += 90 if degrees < 10 else 0 if degrees < 100 else -20 if degrees < 110 else -100
    numbers = [degrees, minutes + 60 * (minutes < 10), r.randrange(100),
               speed // 10 + r.choice([0, 80]), speed % 10 * 10 + course // 100 + r.choice([0, 4]), course % 100]
    prefix, suffix = r.choice([("]", ""), ("]", "="), (">", ""), (">", "="), (">", "^"), ("`", "_%"), ("'", "|3")])
    text = r.choice(["", base_91(10000 + r.randrange(3000), 3) + "}"]) + r.choice(["", frequency(r) + " "]) + "Here " + words(r)
    return destination + r.choice(["", "-2"]), \
        r.choice("`'") + "".join(chr(28 + n) for n in numbers) + r.choice(CODES) + r.choice("/\\") + prefix + text + suffix


def nmea(r):
    where = f"{r.randrange(1, 90):02}{r.uniform(0, 59.9):07.4f},{r.choice('NS')}," \
            f"{r.randrange(180):03}{r.uniform(0, 59.9):07.4f},{r.choice('EW')}"
    sentence = r.choice([f"GPRMC,063909,A,{where},{r.uniform(0, 99):.1f},{r.uniform(1, 359):.1f},291099,13.6,E",
                         f"GPGGA,102705,{where},1,04,2.0,{r.uniform(0, 3000):.1f},M,47.6,M,,"])
    return r.choice(["GPSLV", "GPS"]), f"${sentence}*{functools.reduce(operator.xor, sentence.encode()):02X}"


def name(r):
    return r.choice(["LEADER", "AID #2", "Fire 1234", "HAM"])


def an_object(r):
    return "APRS", f";{name(r):9}{r.choice('**_')}{time(r)}{place(r)}"


def repeater(r):
    return "APRS", f";{r.uniform(145, 147.9):.2f}-AB*111111z{plain(r, 'r')}{repeater_details(r)} R25m Club"


def item(r):
    return "APRS", f"){name(r)}{r.choice('!!_')}{place(r)}"


def message(r):
    number = r.randrange(99999)
    return "APRS", f":{call_sign(r):9}:" + r.choice([words(r), f"{words(r)}{{{number}", f"ack{number}", f"rej{number}"])


def bulletin(r):
    return "APRS", f":BLN{r.randrange(10)}     :{words(r)}"


def status(r):
    return "APRS", ">" + r.choice(["", "092345z"]) + "Here " + words(r)


def weather(r):
    fields = f"g{r.randrange(99):03}t{r.randint(-40, 120):03}r{r.randrange(200):03}p{r.randrange(999):03}" \
             f"P{r.randrange(999):03}h{r.randint(1, 99):02}b{r.randint(9000, 10600):05}"
    direction, speed = r.randint(1, 359), r.randrange(80)
    starts = [f"_10090556c{direction:03}s{speed:03}", f"@{time(r)}{plain(r, '_')}{direction:03}/{speed:03}"]
    return "APRS", r.choice(starts) + fields


def ultimeter(r):
    return "APRS", f"!!{r.randrange(999):04X}{r.randrange(250):04X}{r.randrange(999):04X}0000----03E9--------002105140000005D"


def other(r):
    return "APRS", r.choice([f"T#{r.randrange(999):03},135,159,255,087,079,01001000", "<IGATE,MSG_CNT=1", "?APRS?"])


MAKERS = [position, ambiguous, mic_e, nmea, an_object, repeater, item, message, bulletin, status, weather, ultimeter, other]


def frame(source, destination, path, text):
    addresses = b""
    for address in (destination, source, *path):
        call, _, ssid = address.rstrip("*").partition("-")
        addresses += bytes(ord(c) << 1 for c in call.ljust(6)) + bytes([0x60 | int(ssid or 0) << 1 | 0x80 * ("*" in address)])
    return addresses[:-1] + bytes([addresses[-1] | 1, 0x03, 0xF0]) + text.encode()
