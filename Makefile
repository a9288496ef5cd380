# QGIS runs on the system's Python, which may not be the first on PATH.
PYTHON ?= /usr/bin/python3
TOOLS := .venv/bin
export PYTHONDONTWRITEBYTECODE := 1
export INPUT SYSTEM ID

.PHONY: run test lint

run:
	@.ci/install run
	@$(PYTHON) .ci/try_it.py --input="$$INPUT" --system="$$SYSTEM" --id="$$ID"

test:
	@.ci/install run test
	$(PYTHON) -m pytest -q $(ARGS)

lint: .venv/ready
	$(TOOLS)/ruff check .
	$(TOOLS)/ruff format --check .
	.ci/typecheck

# The tools see the system's numpy and pyproj, and bring none of their own.
.venv/ready: .ci/tools.txt
	@.ci/install venv
	$(PYTHON) -m venv --system-site-packages .venv
	$(TOOLS)/pip install -q -r .ci/tools.txt
	@touch $@
