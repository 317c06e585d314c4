PYTHON ?= python3
BIN := .venv/bin
LOWEST ?= build/lowest
# In the order of their names, the slowest files do not come last.
TESTS ?= -n auto --dist loadfile --no-loadscope-reorder

.PHONY: demo test test-lowest test-install lint bench docs

demo: .venv/installed
	$(BIN)/codecheck report examples/building.toml -o build/building.pdf

# Each worker has one core, so threads of its own would only wait for one another.
test: .venv/installed-dev
	OMP_NUM_THREADS=1 $(BIN)/pytest -q $(TESTS)

# Runs the tests with every dependency at its lower bound, and with the newest of whatever those depend on.
test-lowest: $(LOWEST)/installed
	NUMBA_CACHE_DIR=$(abspath $(LOWEST))/numba $(LOWEST)/bin/pytest -q $(TESTS)

# Installs a wheel, and then the last commit from a git URL, each in a new environment, and runs every command there.
test-install:
	$(PYTHON) tests/installed_commands.py wheel git

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Rewrites the generated pages, and builds the manual as a site in build/manual. Any warning or broken link fails it.
docs: .venv/installed-docs
	$(BIN)/python docs/write_coverage.py
	$(BIN)/python docs/write_project_keys.py
	$(BIN)/python docs/write_python_reference.py
	$(BIN)/python docs/build_site.py build/manual

bench: .venv/installed-bench
	$(BIN)/python -m benchmarks

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@

$(LOWEST)/installed: pyproject.toml
	$(PYTHON) -m venv $(LOWEST)
	sed -nE '/^\[project\]/,/^\[project.scripts\]/s/.*"([a-z0-9-]+)(\[[a-z]+\])?>=([0-9.]+)".*/\1==\3/p' $< > $(LOWEST)/pins.txt
	$(LOWEST)/bin/python -m pip install --quiet --constraint $(LOWEST)/pins.txt --editable ".[dev]"
	touch $@
