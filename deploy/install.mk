# make install, make uninstall and make dist.

PREFIX ?= /usr/local
OBJCOPY ?= objcopy
INSTALLED = $(DESTDIR)$(PREFIX)
DIST = jamb-$(VERSION)

.PHONY: install uninstall dist

# One object, with the tessellator inside and only jamb_* visible, so that no name clashes with a caller's.
$(BUILD)/public/libjamb.a: $(CORE_OBJECTS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -r -nostdlib -o $(@D)/jamb.o $^ $(filter %.a,$(CORE_LIBS))
	$(OBJCOPY) --wildcard --keep-global-symbol='jamb_*' $(@D)/jamb.o
	rm -f $@
	$(AR) rcs $@ $(@D)/jamb.o

install: $(BUILD)/jamb $(BUILD)/public/libjamb.a
	install -D -m 755 $(BUILD)/jamb "$(INSTALLED)/bin/jamb"
	install -D -m 644 $(BUILD)/public/libjamb.a "$(INSTALLED)/lib/libjamb.a"
	install -D -m 644 core/jamb.h "$(INSTALLED)/include/jamb.h"
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' deploy/jamb.pc.in >$(BUILD)/public/jamb.pc
	install -D -m 644 $(BUILD)/public/jamb.pc "$(INSTALLED)/lib/pkgconfig/jamb.pc"

uninstall:
	rm -f $(foreach file,bin/jamb lib/libjamb.a include/jamb.h lib/pkgconfig/jamb.pc,"$(INSTALLED)/$(file)")

# What is committed, so that no data folder or token file can slip in.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=$(DIST)/ --output=$(BUILD)/$(DIST).tar.gz HEAD
