# SPDX-License-Identifier: GPL-2.0
"""The parts of the sed15xx command."""


class Failure(Exception):
    """An error whose text is all that the user needs."""
