# The command line, and the files that it writes as other programs read them.

.PHONY: export-tests
export-tests: $(BUILD)/jamb node-modules
	$(NODE_TEST) $(wildcard tests/export/*.test.js)
