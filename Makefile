PYTHON ?= python3
BIN := .venv/bin

.PHONY: run install demo test check bench art reference

# The bot if .env has a token, else the offline table.
run: .venv/.run
	$(BIN)/atomic-d6

install: .venv/.run

demo: .venv/.run
	$(BIN)/atomic-d6 demo

test: .venv/.dev
	$(BIN)/python -m pytest -n auto --maxprocesses 4 --dist worksteal

check: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: .venv/.dev
	$(BIN)/python -m benchmarks

art: .venv/.run
	$(BIN)/python -m bot.art

reference: .venv/.run
	$(BIN)/python -m bot.slash.reference docs/commands.md

# A stamp holds the folder that it was made in, so a project that has been moved is installed again.
.PHONY: $(shell grep -sLxF '$(CURDIR)' .venv/.run .venv/.dev)

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "This needs Python 3.11 or later. Try: make PYTHON=python3.11")'
	@$(PYTHON) -m venv .venv || { echo "On Debian or Ubuntu, install python3-venv and try again."; exit 1; }

.venv/.run: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[demo,postgres]'
	@echo '$(CURDIR)' >$@

.venv/.dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev]'
	@echo '$(CURDIR)' | tee $@ >.venv/.run
