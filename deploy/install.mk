# make install, make uninstall and make dist.

PREFIX ?= /usr/local
OBJCOPY ?= objcopy
INSTALLED = $(DESTDIR)$(PREFIX)
DIST = jamb-$(VERSION)

.PHONY: install uninstall dist

# One object, with the tessellator inside and only jamb_* visible, so that no name clashes with a caller's.
# `sudo make install` makes these files, so they get no folder of their own: `make clean` could not empty it.
$(BUILD)/libjamb-public.a: $(CORE_OBJECTS)
	$(CC) $(CFLAGS) -r -nostdlib -o $(@:.a=.o) $^ $(filter %.a,$(CORE_LIBS))
	$(OBJCOPY) --wildcard --keep-global-symbol='jamb_*' $(@:.a=.o)
	rm -f $@
	$(AR) rcs $@ $(@:.a=.o)

install: $(BUILD)/jamb $(BUILD)/libjamb-public.a
	install -D -m 755 $(BUILD)/jamb "$(INSTALLED)/bin/jamb"
	install -D -m 644 $(BUILD)/libjamb-public.a "$(INSTALLED)/lib/libjamb.a"
	install -D -m 644 core/jamb.h "$(INSTALLED)/include/jamb.h"
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' deploy/jamb.pc.in >$(BUILD)/jamb.pc
	install -D -m 644 $(BUILD)/jamb.pc "$(INSTALLED)/lib/pkgconfig/jamb.pc"
	rm $(BUILD)/jamb.pc

uninstall:
	rm -f $(foreach file,bin/jamb lib/libjamb.a include/jamb.h lib/pkgconfig/jamb.pc,"$(INSTALLED)/$(file)")

# What is committed, so that no data folder or token file can slip in.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=$(DIST)/ --output=$(BUILD)/$(DIST).tar.gz HEAD
