# SPDX-License-Identifier: GPL-2.0
# The long soak, and the bindings' verdict on the test panels.

.PHONY: soak lint-corpus
soak:
	@$(MAKE) --no-print-directory test TEST=soak.full

lint: lint-corpus
lint-corpus:
	@$(RIG_PYTHON) tests/rig/corpus.py
