# `make api-tests` drives the running service with curl. ONLY=uploads runs one file of it.

.PHONY: api-tests load-test http-bench
api-tests: $(BUILD)/jamb node-modules
	tests/api/run.sh $< $(ONLY)

load-test: $(BUILD)/jamb
	tests/api/load.sh $<

# make http-bench FILES="a.ifc b.ifc"
http-bench: $(BUILD)/jamb
	python3 tests/api/speed.py $< $(or $(FILES),tests/api/wall.ifc samples/house.ifc)

# The unit tests of the service's own parts.
$(BUILD)/tests/unit/test_form: $(addprefix $(BUILD)/api/,form.o problem.o system.o text.o)
$(BUILD)/tests/unit/test_sandbox: $(BUILD)/service/sandbox.o $(BUILD)/api/system.o
