# SPDX-License-Identifier: GPL-2.0
"""What the doctor's checks give."""
import textwrap
from dataclasses import dataclass


@dataclass
class Finding:
    """A fact. With a remedy it is a fault."""
    fact: str
    remedy: str = ""

    def __str__(self) -> str:
        if not self.remedy:
            return f"ok     {self.fact}"
        return f"FAULT  {self.fact}\n" + textwrap.indent(self.remedy, " " * 7)
