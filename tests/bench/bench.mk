# `make bench` times jamb beside web-ifc and ifc-lite.
#   FILES="a.ifc b.ifc"   the models; by default it generates some
#   PARTS="peers http"    any of peers, report, scaling and http; by default all
#   THREADS=4             for the command line, beside one thread; by default one for each core

BENCH := $(BUILD)/bench

.PHONY: bench
bench: build-packages
	$(MAKE) all $(BENCH)/stopwatch tests/bench/node_modules/.complete
	JAMB=$(BUILD)/jamb BENCH_FOLDER=$(BENCH) PARTS='$(PARTS)' THREADS='$(THREADS)' node tests/bench/bench.js $(FILES)

$(BENCH)/stopwatch: $(BUILD)/tests/bench/stopwatch.o
	@mkdir -p $(@D)
	$(LINK) -o $@ $^

tests/bench/node_modules/.complete: tests/bench/package-lock.json
	cd tests/bench && npm ci
	touch $@
