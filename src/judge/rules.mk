# make judge and make report; the READMEs here and in ../report describe them.

.PHONY: judge report

JUDGE := $(BUILD)/judge/judge
REPORTER := $(BUILD)/judge/report
JUDGE_PARTS := judging builder verdict runner checker generator problem support
JUDGE_OBJECTS := $(JUDGE_PARTS:%=$(BUILD)/obj/src/judge/%.layer.o)

# GCC 8 keeps std::filesystem in a library of its own.
FILESYSTEM_LIBRARY = $(if $(filter 8 8.%,$(shell $(CXX) -dumpversion)),-lstdc++fs)

# They show text as the tools do, and so link with the tools' code.
$(JUDGE) $(REPORTER): $(BUILD)/judge/%: $(JUDGE_OBJECTS) $(BUILD)/obj/src/%.layer.o $(SHARED_OBJECTS) $(BUILD)/static-flags
	@mkdir -p $(@D)
	$(LINK) $(STATIC) -o $@ $(filter %.o,$^) $(LDLIBS) $(FILESYSTEM_LIBRARY)

$(REPORTER): $(BUILD)/obj/src/report/word.layer.o

# The settings reach the judge as they were typed, with their quotes and dollars.
# Some have names that other programs use too, and so are not taken from the environment.
typed = $(if $(filter command,$(origin $1)),$(value $1))
unexport TASK PROGRAM SEED TIME_LIMIT KEEP INPUT_FILE OUTPUT_FILE WITH_SUBMISSION
unexport ANSWER_AFTER ANSWER_LINES TYPE_BEFORE TYPE_AFTER ARGS MEMORY_LIMIT ENCODING
judge report: export JUDGE_TASK := $(value TASK)
judge report: export JUDGE_PROGRAM := $(value PROGRAM)
judge report: export JUDGE_SEED := $(value SEED)
judge report: export JUDGE_TIME_LIMIT := $(value TIME_LIMIT)
judge report: export JUDGE_MEMORY_LIMIT := $(call typed,MEMORY_LIMIT)
judge report: export JUDGE_KEEP := $(value KEEP)
judge report: export JUDGE_INPUT_FILE := $(call typed,INPUT_FILE)
judge report: export JUDGE_OUTPUT_FILE := $(call typed,OUTPUT_FILE)
judge report: export JUDGE_ANSWER_AFTER := $(value ANSWER_AFTER)
judge report: export JUDGE_ANSWER_LINES := $(value ANSWER_LINES)
judge report: export JUDGE_TYPE_BEFORE := $(value TYPE_BEFORE)
judge report: export JUDGE_TYPE_AFTER := $(value TYPE_AFTER)
judge report: export JUDGE_ARGS := $(call typed,ARGS)
judge report: export JUDGE_ENCODING := $(call typed,ENCODING)
judge report: export JUDGE_WITH_SUBMISSION := $(value WITH_SUBMISSION)
judge report: export JUDGE_CXX := $(CXX)
judge report: export JUDGE_CC := $(if $(filter default,$(origin CC)),,$(CC))

# Without a task, the judge only lists the tasks, and needs no tool for that.
JUDGE_NEEDS = $(BUILD)/judge/$@ $(if $(value TASK),$(PROGRAMS))
NOT_BUILT = $(filter-out $(wildcard $(JUDGE_NEEDS)),$(JUDGE_NEEDS))

judge report:
	$(if $(findstring mingw,$(TARGET)),$(error make $@ needs POSIX, which MinGW lacks; use WSL, or the MSYS shell of MSYS2))
	@$(if $(NOT_BUILT),echo 'Building the $(if $(value TASK),tools and the )judge; this is needed only once' >&2)
	+@$(QUIETLY) $(JUDGE_NEEDS) $(if $(filter report,$@),submit)
	@exec $(BUILD)/judge/$@ $(BUILD)
