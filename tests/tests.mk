# `make test` and `make lint`. Each suite's own rules are in its folder.

PARALLEL = -j$$(nproc) --output-sync=target --no-print-directory
CHECKED = SANITIZE=address,undefined BUILD=$(BUILD)/checked
UNIT_PROGRAMS = $(addprefix $(BUILD)/tests/unit/test_,$(UNIT_NAMES))

.PHONY: test test-build lint lint-format lint-javascript lint-types lint-python lint-shell lint-openapi

test: test-packages
	$(MAKE) node-modules
	$(MAKE) test-build
	$(MAKE) export-tests browser-tests
	$(MAKE) test-build $(CHECKED)

# What is run on the plain and on the checked build alike.
test-build:
	$(MAKE) $(PARALLEL) all $(UNIT_PROGRAMS)
	$(MAKE) $(PARALLEL) unit
	$(MAKE) api-tests

sources = $(sort $(shell find api core deploy samples service tests -name '$(1)'))

lint: lint-packages
	$(MAKE) node-modules
	$(MAKE) $(PARALLEL) --keep-going lint-format lint-javascript lint-types lint-python lint-shell \
		lint-openapi $(addprefix tidy/,$(call sources,*.c))

lint-format: node-modules
	@clang-format --dry-run --Werror $(call sources,*.[ch])
	node_modules/.bin/prettier --check --log-level warn service/web tests/browser

# `make tidy/core/jamb.c` checks one file.
tidy/%.c: %.c
	@clang-tidy --quiet $< -- $(LANGUAGE) $(CPPFLAGS) -fno-caret-diagnostics

lint-javascript: node-modules
	node_modules/.bin/eslint --max-warnings 0 .

lint-types: node-modules
	node_modules/.bin/tsc --project service/web

# Scripts in different folders are different programs, so mypy takes them a folder at a time.
lint-python:
	flake8 --max-line-length 110 $(call sources,*.py)
	for folder in $(sort $(dir $(call sources,*.py))); do mypy --strict $$folder*.py || exit; done

lint-shell:
	shellcheck --external-sources --source-path=SCRIPTDIR .ci/run $(call sources,*.sh)

lint-openapi: node-modules
	REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true node_modules/.bin/redocly lint openapi.yaml
