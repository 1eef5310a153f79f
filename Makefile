PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
# Three even on two cores, since the browser tests often wait.
WORKERS ?= 3
PARALLEL := -n $(WORKERS) --dist worksteal
# These never touch the tests' database, so one run of their tests is enough.
WITHOUT_STORAGE := text metrics analysis formats charts installed scripts
# These only lay out pages or compute from loaded records, the same on every database.
WITHOUT_STORAGE += browser/test_every_page.py browser/test_layout.py dashboards/test_metaevaluation.py
WITHOUT_STORAGE += views/reports/test_latex.py
# These try a second browser on what Chromium does with both databases.
WITHOUT_STORAGE += firefox
# The stateful test runs on both databases. These are further sequences of the same steps.
SECOND_SEED := AnySequence-8-2

.PHONY: run test lint

run: .venv/installed
	$(BIN)/evaltool serve --demo --port $(PORT)

# The tests run in several processes already.
test: export OPENBLAS_NUM_THREADS = 1
test: .venv/installed-dev
	DATABASE_URL= $(BIN)/pytest $(PARALLEL)
	$(BIN)/python -m tests.on_postgresql $(PARALLEL) $(WITHOUT_STORAGE:%=--ignore tests/%) \
		--deselect 'tests/services/test_any_sequence.py::test_any_sequence_of_steps[$(SECOND_SEED)]'

lint: .venv/installed-dev node_modules/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

node_modules/installed: package.json
	npm install --silent --no-audit --no-fund
	@touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("evaltool needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet -c constraints.txt -e .
	@touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet -c constraints.txt -e '.[dev]'
	@touch $@ .venv/installed
