# make            build the five tools in build/
# make test       run all the tests
# make submit     write the one-file judge submissions to build/submit/
# make install    copy the tools to $(DESTDIR)$(PREFIX)/bin; make uninstall removes them
# make dist       write a source tarball to build/
# The other checks and the benchmark are in tests/rules.mk and tests/README.md.

CXXFLAGS ?= -O2
PREFIX ?= /usr/local
BUILD ?= build

TOOLS := kmp-find cyclic-shift z-find bm-find aho-find
PROGRAMS := $(TOOLS:%=$(BUILD)/%)
SHARED_SOURCES := src/algorithms.cpp $(wildcard src/io/*.cpp src/formats/*.cpp src/explain/*.cpp src/cli/*.cpp)
SHARED_OBJECTS := $(SHARED_SOURCES:%.cpp=$(BUILD)/obj/%.o)

COMPILE = $(CXX) -std=c++17 -Isrc -D_FILE_OFFSET_BITS=64 -ftree-vectorize -ffunction-sections \
    -fdata-sections $(CPPFLAGS) $(CXXFLAGS)
LINK = $(CXX) $(CXXFLAGS) $(LDFLAGS)

# Loading the shared C++ library takes longer than searching 5 MB, so the tools are static where a
# static program links and runs. `make STATIC=` turns that off.
STATIC_FLAGS := -static -Wl,--gc-sections
STATIC ?= $$(cat $(BUILD)/static-flags)

.PHONY: all submit install uninstall dist clean always
.DELETE_ON_ERROR:

all: $(PROGRAMS)

$(PROGRAMS): $(BUILD)/%: $(BUILD)/obj/src/tools/%.o $(SHARED_OBJECTS) $(BUILD)/static-flags
	$(LINK) $(STATIC) -o $@ $(filter %.o,$^) $(LDLIBS)

$(BUILD)/obj/%.o: %.cpp $(BUILD)/commands
	@mkdir -p $(@D)
	$(COMPILE) $(EXTRA_FLAGS) -MMD -MP -c -o $@ $<

# Rewritten only when the compiler or its flags change, which then rebuilds everything.
$(BUILD)/commands: always
	@mkdir -p $(@D)
	@printf '%s\n' '$(subst ','\'',$(COMPILE) $(LINK) $(STATIC))' > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(BUILD)/static-flags: $(BUILD)/commands
	@echo 'int main() { delete new int; }' > $@.cpp
	@if $(if $(findstring -fsanitize,$(LINK)),false,true) && \
	    ($(LINK) $(STATIC_FLAGS) -o $@.probe $@.cpp && $@.probe) > /dev/null 2>&1; \
	 then echo '$(STATIC_FLAGS)'; fi > $@
	@rm -f $@.cpp $@.probe

submit: $(BUILD)/submit/.done

$(BUILD)/submit/.done: $(wildcard src/*.?pp src/*/*.?pp src/submit/*)
	sh src/submit/bundle.sh src $(@D)
	@touch $@

install: all
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 $(PROGRAMS) "$(DESTDIR)$(PREFIX)/bin"

uninstall:
	rm -f $(foreach tool,$(TOOLS),"$(DESTDIR)$(PREFIX)/bin/$(tool)")

DIST = needlework-$(shell sed -n 's/.* version = "\(.*\)";/\1/p' src/cli/version.hpp)

dist:
	rm -rf $(BUILD)/$(DIST)
	mkdir -p $(BUILD)/$(DIST)
	cp -R src tests data Makefile README.md .ci .clang-format .clang-tidy $(BUILD)/$(DIST)
	tar -czf $(BUILD)/$(DIST).tar.gz -C $(BUILD) $(DIST)
	rm -rf $(BUILD)/$(DIST)

clean:
	rm -rf $(BUILD)

-include tests/rules.mk
-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d)
