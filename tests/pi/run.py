#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Usage: run.py [FILE[.CASE]...]. Run the test_*.py beside this file, and print TAP."""

import os
import signal
import sys
import time
import unittest
from pathlib import Path
from typing import Any, Iterator

from host import RigError, run_main, say


def name_of(test: unittest.TestCase) -> str:
    parts = test.id().split(".")
    if len(parts) != 3:
        return test.id()
    return ".".join(part.removeprefix("test_") for part in parts[::2])


def flatten(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for test in suite:
        yield from flatten(test) if isinstance(test, unittest.TestSuite) else [test]


class Tap(unittest.TestResult):
    def __init__(self) -> None:
        super().__init__()
        self.verdicts: list[bool] = []
        self.running = False
        self.since = time.monotonic()

    def report(self, test: unittest.TestCase) -> None:
        faults = self.errors + self.failures + self.skipped
        self.errors, self.failures, self.skipped = [], [], []
        for part, text in faults:
            print(*(f"# {line}" for line in [part.id(), *text.splitlines()]), sep="\n")
        if os.environ.get("V"):
            print(f"# {time.monotonic() - self.since:.1f} s")
        self.since = time.monotonic()
        self.verdicts.append(not faults)
        print(f"{'not ok' if faults else 'ok'} {len(self.verdicts)} {name_of(test)}", flush=True)

    def startTest(self, test: unittest.TestCase) -> None:
        self.running = True

    def stopTest(self, test: unittest.TestCase) -> None:
        self.running = False
        self.report(test)

    def addError(self, test: unittest.TestCase, err: Any) -> None:
        super().addError(test, err)
        # A signal. Stopping in good order ends the guests.
        if err[0] is SystemExit:
            self.stop()
        # A file's or a class's set-up has failed.
        if not self.running:
            self.report(test)


def main() -> int:
    tests = list(flatten(unittest.defaultTestLoader.discover(str(Path(__file__).parent))))
    names = [{name_of(test), name_of(test).partition(".")[0]} for test in tests]
    wanted = set(sys.argv[1:])
    if errors := unittest.defaultTestLoader.errors:
        raise RigError("\n".join(map(str, errors)))
    if unknown := wanted.difference(*names):
        files = sorted({min(pair, key=len) for pair in names})
        raise RigError(f"no test is named {min(unknown)}; there are: {' '.join(files)}")

    signal.signal(signal.SIGINT, signal.getsignal(signal.SIGTERM))
    start = time.monotonic()
    print("TAP version 13")
    tap = Tap()
    unittest.TestSuite(test for test, pair in zip(tests, names)
                       if not wanted or wanted & pair).run(tap)
    print(f"1..{len(tap.verdicts)}")
    say(f"{time.monotonic() - start:.0f} s")
    print(f"{tap.verdicts.count(True)} passed, {tap.verdicts.count(False)} failed")
    return 0 if all(tap.verdicts) else 1


if __name__ == "__main__":
    run_main(main)
