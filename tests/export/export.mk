# The command line, and the files that it writes as other programs read them.

.PHONY: export-tests
export-tests: $(BUILD)/jamb node-modules
	node tests/export/run.js $(BUILD)/jamb
