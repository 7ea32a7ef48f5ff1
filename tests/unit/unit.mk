# One Check program for each test_*.c. `make unit-kernel` runs test_kernel.c alone.

UNIT_NAMES := $(patsubst tests/unit/test_%.c,%,$(wildcard tests/unit/test_*.c))
UNIT_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/unit/support/*.c))

.PHONY: unit
unit: $(addprefix unit-,$(UNIT_NAMES))

unit-%: $(BUILD)/tests/unit/test_%
	$<

$(BUILD)/tests/unit/libsupport.a: $(UNIT_SUPPORT)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/tests/unit/test_%: $(BUILD)/tests/unit/test_%.o $(BUILD)/tests/unit/libsupport.a $(BUILD)/libjamb.a
	$(LINK) -o $@ $^ $(TEST_LDFLAGS) $(CORE_LIBS) $(shell pkg-config --libs check jansson)

SCARCITY_LDFLAGS := -Wl,--wrap=arena_alloc_slowly,--wrap=aligned_alloc,--wrap=mmap,--wrap=munmap
$(BUILD)/tests/unit/test_library $(BUILD)/tests/unit/test_export_failures: TEST_LDFLAGS = $(SCARCITY_LDFLAGS)
