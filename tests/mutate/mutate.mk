# SPDX-License-Identifier: GPL-2.0

.PHONY: mutate lint-mutants
mutate:
	@export PYTHONPATH=tests/rig && $(RIG_PYTHON) tests/mutate/mutate.py $(MUTANT)

lint: lint-mutants
lint-mutants:
	@export PYTHONPATH=tests/rig && $(RIG_PYTHON) tests/mutate/mutate.py --check
