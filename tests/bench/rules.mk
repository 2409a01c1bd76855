BENCH_DIR := $(BUILD)/bench
BENCH_ENTRANTS := $(addprefix $(BENCH_DIR)/,floor peak textbook memmem std-bm hyperscan)
BENCH_SUBMITTED := $(patsubst %,$(BENCH_DIR)/%.submitted,cyclic-shift aho-find.leti \
    $(foreach tool,kmp-find bm-find z-find,$(tool).leti $(tool).mai-words $(tool).mai-numbers))
BENCH_COMPILE = $(CXX) -std=c++17 -O2 -static

.PHONY: bench

bench: all $(BENCH_DIR)/bench $(BENCH_ENTRANTS) $(if $(filter --quick --tools,$(BENCH)),,$(BENCH_SUBMITTED))
	@$(BENCH_DIR)/bench $(BUILD) $(BENCH)

$(BENCH_DIR)/bench: $(wildcard tests/bench/*.?pp) tests/support/strings.hpp tests/support/records.hpp src/judge/generator/strings.hpp
	@mkdir -p $(@D)
	$(BENCH_COMPILE) -Itests -Isrc -o $@ $(filter %.cpp,$^)

$(BENCH_DIR)/%: tests/bench/entrants/%.cpp tests/bench/entrants/peer.hpp
	@mkdir -p $(@D)
	$(BENCH_COMPILE) -o $@ $<
	@$(FRESH_COPY)

$(BENCH_DIR)/hyperscan: tests/bench/entrants/hyperscan.cpp tests/bench/entrants/peer.hpp
	@mkdir -p $(@D)
	$(BENCH_COMPILE) -o $@ $< -lhs && $(FRESH_COPY) || \
	    echo "skipping Hyperscan: it needs the Debian package libhyperscan-dev"

$(BENCH_DIR)/%.submitted: $(BUILD)/submit/.done
	@mkdir -p $(@D)
	$(BENCH_COMPILE) -o $@ $(BUILD)/submit/$*.cpp
	@$(FRESH_COPY)

$(BENCH_DIR)/bench $(BENCH_ENTRANTS): | build-folder
