.PHONY: test-avx512 vector-cases

VECTOR_CASES := $(BUILD)/vector-cases

$(BUILD)/lanes$(EXE): $(BUILD)/obj/tests/vector/lanes.o $(BUILD)/static-flags
	$(LINK) $(STATIC) -o $@ $<

vector-cases: all
	@sh tests/vector/cases.sh $(BUILD) $(VECTOR_CASES)

test-avx512: vector-cases $(BUILD)/lanes$(EXE)
	+@$(QUIETLY) all $(BUILD)/covered/lanes BUILD=$(BUILD)/covered CXX=g++ CXXFLAGS='-O1 --coverage'
	@sh tests/vector/coverage.sh $(BUILD)/covered $(VECTOR_CASES)
	@if [ "$$($(BUILD)/lanes$(EXE))" = 64 ]; then sh tests/vector/check.sh $(BUILD) $(VECTOR_CASES) 64; \
	 else sh tests/vector/bochs.sh $(BUILD) $(VECTOR_CASES) $(BUILD)/bochs; fi
