# make judge and make report; the READMEs here and in ../report describe them.

.PHONY: judge report

JUDGE := $(BUILD)/judge/judge

$(JUDGE): $(BUILD)/obj/src/judge.layer.o $(BUILD)/obj/src/report.layer.o
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(LDLIBS)

# The settings reach the judge as they were typed, with their quotes and dollars.
unexport TASK PROGRAM SEED TIME_LIMIT KEEP
judge report: export JUDGE_TASK := $(value TASK)
judge report: export JUDGE_PROGRAM := $(value PROGRAM)
judge report: export JUDGE_SEED := $(value SEED)
judge report: export JUDGE_TIME_LIMIT := $(value TIME_LIMIT)
judge report: export JUDGE_KEEP := $(value KEEP)
judge report: export JUDGE_CXX := $(CXX)

# Without a task, the judge only lists the tasks, and needs no tool for that.
JUDGE_NEEDS = $(JUDGE) $(if $(value TASK),$(PROGRAMS))
NOT_BUILT = $(filter-out $(wildcard $(JUDGE_NEEDS)),$(JUDGE_NEEDS))

judge report:
	@$(if $(NOT_BUILT),echo 'Building the $(if $(value TASK),tools and the )judge; this is needed only once' >&2)
	+@$(QUIETLY) $(JUDGE_NEEDS) $(if $(filter report,$@),submit)
	@exec $(JUDGE) $(BUILD) $(filter report,$@)
