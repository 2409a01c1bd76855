# The test, lint and fuzz targets; README.md here says what each checks.

.PHONY: test test-programs test-submit test-toolchains test-dist submitted-programs fuzz lint strict tidy format

# These targets build much, so they use every core unless -j says otherwise.
IN_PARALLEL = --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))

TEST_SOURCES := $(wildcard tests/*.cpp tests/support/*.cpp)
TEST_OBJECTS := $(TEST_SOURCES:%.cpp=$(BUILD)/obj/%.o)
TEST_FLAGS = -Itests -isystem $(BUILD)/doctest -DDOCTEST_CONFIG_SUPER_FAST_ASSERTS

$(TEST_OBJECTS): EXTRA_FLAGS = $(TEST_FLAGS) -O1
$(TEST_OBJECTS): $(BUILD)/doctest/.found

$(BUILD)/doctest/.found: $(DOCTEST)
	@CXX='$(CXX) $(CPPFLAGS)' DOCTEST='$(DOCTEST)' sh tests/find-doctest.sh $(@D)
	@touch $@

$(BUILD)/unit-tests: $(TEST_OBJECTS) $(SHARED_OBJECTS)
	$(LINK) -o $@ $^ $(LDLIBS)

# Submissions are compiled as a judge would compile them.
SUBMISSIONS ?= $(TOOLS)
ALL_SUBMISSIONS = $(TOOLS) $(subst /,.,$(patsubst data/%/,%,$(wildcard data/*/*/)))
SUBMIT_CXX ?= $(CXX) -O2 -std=c++17
SUBMIT_BIN ?= $(BUILD)/submitted
SUBMITTED = $(SUBMISSIONS:%=$(SUBMIT_BIN)/%.exe)

$(SUBMIT_BIN)/%.exe: $(BUILD)/submit/.done
	@mkdir -p $(@D)
	$(SUBMIT_CXX) -Wall -Wextra $(SUBMIT_WERROR) -o $@ $(BUILD)/submit/$*.cpp

submitted-programs: $(SUBMITTED)
	@sh tests/golden.sh submissions $^

test-programs: all $(BUILD)/unit-tests $(SUBMITTED)

test:
	@$(MAKE) $(IN_PARALLEL) test-programs
	@sh tests/golden.sh tools $(BUILD)
	@sh tests/golden.sh submissions $(SUBMITTED)
	@CXX='$(CXX)' sh tests/submit_test.sh $(BUILD)/submit
	@NEEDLEWORK_BUILD='$(abspath $(BUILD))' $(BUILD)/unit-tests

test-submit:
	@$(MAKE) $(IN_PARALLEL) submitted-programs SUBMISSIONS='$(ALL_SUBMISSIONS)' SUBMIT_WERROR=-Werror

test-toolchains: submit
	@MAKE='$(MAKE) $(IN_PARALLEL)' sh tests/toolchains.sh $(BUILD)

test-dist: dist
	@MAKE='$(MAKE)' sh tests/dist_test.sh $(BUILD)/$(DIST).tar.gz

FUZZ_RUNS ?= 30000

$(BUILD)/format-fuzzer: $(addprefix $(BUILD)/obj/tests/,fuzz/formats.o support/model.o support/solve.o) $(SHARED_OBJECTS)
	$(LINK) -fsanitize=fuzzer -o $@ $^

$(BUILD)/obj/tests/fuzz/formats.o: EXTRA_FLAGS = -Itests

fuzz:
	@$(MAKE) $(IN_PARALLEL) $(BUILD)/fuzz/format-fuzzer BUILD=$(BUILD)/fuzz CXX=clang++ \
	    CXXFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
	$(BUILD)/fuzz/format-fuzzer -seed=1 -runs=$(FUZZ_RUNS) -max_len=200 -len_control=20 -verbosity=0 \
	    -dict=tests/fuzz/formats.dict -artifact_prefix=$(BUILD)/fuzz/ -print_funcs=0 -print_final_stats=1

ALL_CODE := $(shell find src tests -name '*.[ch]pp' | sort)
STRICT_FLAGS := -std=c++17 -Isrc -O2 -Wall -Wextra -Wconversion -Wshadow -Werror

lint: $(BUILD)/doctest/.found
	clang-format --dry-run --Werror $(ALL_CODE)
	shellcheck .ci/run src/submit/*.sh tests/*.sh
	@$(MAKE) $(IN_PARALLEL) strict tidy

strict: $(addprefix strict/,$(filter src/%.cpp,$(ALL_CODE)))
tidy: $(addprefix tidy/,$(filter %.cpp,$(ALL_CODE)))

strict/%:
	g++ $(STRICT_FLAGS) -c -o /dev/null $*
	clang++ $(STRICT_FLAGS) -fsyntax-only $*

tidy/%:
	clang-tidy --quiet $* -- -std=c++17 -Isrc $(TEST_FLAGS) -fno-caret-diagnostics

format:
	clang-format -i $(ALL_CODE)

include tests/bench/rules.mk
