# SPDX-License-Identifier: GPL-2.0
"""The bindings judge the selftests' panels as the driver does (tests/selftests/descriptions.c)."""

import tempfile
import unittest
from pathlib import Path

import devicetree
import panels
import schema
from host import run


class Corpus(unittest.TestCase):
    corpus: dict[str, panels.Panel]
    complaints: dict[str, str]

    @classmethod
    def setUpClass(cls) -> None:
        cls.corpus = panels.load()
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        schema.processed()
        for name, panel in cls.corpus.items():
            # A panel may borrow a part from another.
            source = devicetree.source([panel])
            lenders = [other for other in cls.corpus.values() if other is not panel and
                       f"&p_{other.name.replace('-', '_')}_" in source]
            run("dtc", "-q", "-o", folder / f"{name}.dtb",
                stdin="/dts-v1/;\n" + devicetree.source([panel, *lenders]))
        cls.complaints = schema.complaints(*folder.iterdir())

    def test_admit_what_the_driver_takes(self) -> None:
        good = [name for name, panel in self.corpus.items() if "refused" not in panel.facts]
        self.assertGreater(len(good), 50)
        for name in good:
            with self.subTest(name):
                self.assertEqual(self.complaints.get(name), None)

    def test_reject_what_the_driver_refuses(self) -> None:
        bad = {name: panel for name, panel in self.corpus.items() if "refused" in panel.facts}
        self.assertGreater(len(bad), 50)
        for name, panel in bad.items():
            with self.subTest(name):
                # The mark must go once a binding learns to see the fault.
                self.assertEqual(name in self.complaints, not panel.facts.get("driver-only"),
                                 self.complaints.get(name, "the binding admits it"))
