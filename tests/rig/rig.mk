# SPDX-License-Identifier: GPL-2.0
# The tests in QEMU. Documentation/testing.md has their settings.

RIG_PYTHON = tests/rig/need.sh python3 python3-yaml && /usr/bin/python3 -B

.PHONY: test test-debug coverage lint
test:
	@$(RIG_PYTHON) tests/rig/suite.py stock

test-debug:
	@$(RIG_PYTHON) tests/rig/suite.py debug

coverage:
	@$(RIG_PYTHON) tests/rig/line_coverage.py

lint:
	@$(RIG_PYTHON) tests/rig/lint.py $(CHECK)
