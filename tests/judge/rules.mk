# make judge; README.md here describes it.

.PHONY: judge test-judge

JUDGE := $(BUILD)/judge/judge

$(JUDGE): $(BUILD)/obj/tests/judge.layer.o
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(LDLIBS)

$(BUILD)/judge/faulty: $(BUILD)/obj/tests/judge/faulty/solutions.o
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(LDLIBS)

# The settings reach the judge as they were typed, with their quotes and dollars.
unexport TASK PROGRAM SEED TIME_LIMIT KEEP
judge: export JUDGE_TASK := $(value TASK)
judge: export JUDGE_PROGRAM := $(value PROGRAM)
judge: export JUDGE_SEED := $(value SEED)
judge: export JUDGE_TIME_LIMIT := $(value TIME_LIMIT)
judge: export JUDGE_KEEP := $(value KEEP)

judge:
	+@$(QUIETLY) all $(JUDGE)
	@exec $(JUDGE) $(BUILD)

$(BUILD)/logs/judge: all submit $(JUDGE) $(BUILD)/judge/faulty
	sh tests/judge/test.sh $(BUILD) $(LOGGED)

# One submission for each algorithm and each shape of input; JUDGED=all takes every one.
JUDGED ?= kmp-find z-find bm-find.boj-1786 z-find.itmo-z cyclic-shift.timus-1423 aho-find \
    bm-find.mai-numbers.apostolico-giancarlo aho-find.mai-words aho-find.mai-numbers-joker \
    aho-find.leti-joker-except aho-find.cses-2103 aho-find.kattis-stringmultimatching

test-judge: $(addprefix judged/,$(if $(filter all,$(JUDGED)),$(ALL_SUBMISSIONS),$(JUDGED)))

judged/%: $(SUBMIT_BIN)/%.exe all $(JUDGE)
	@verdict=$$(JUDGE_TASK=$* JUDGE_PROGRAM=$< JUDGE_TIME_LIMIT=10 $(JUDGE) $(BUILD) 2>&1); \
	    status=$$?; printf '%-42s %s\n' $* "$$verdict"; exit $$status
