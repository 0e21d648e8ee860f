"""Adds up the cases in Meson's test log. A program that fails counts as at least one failure."""

import json
import re
import sys


def main() -> None:
    passed = failed = skipped = 0
    with open(sys.argv[1], encoding="utf-8") as log:
        for program in map(json.loads, log):
            cases = re.findall(r"^(?:not )?ok .*", program["stdout"], re.M) or ["ok"] * (program["result"] == "OK")
            skips = sum("# SKIP" in case for case in cases)
            failures = sum(case.startswith("not") for case in cases)
            passed += len(cases) - skips - failures
            failed += max(failures, program["result"] not in ("OK", "SKIP"))
            skipped += max(skips, program["result"] == "SKIP")
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))


main()
