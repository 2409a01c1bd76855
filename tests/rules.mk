include tests/bench/rules.mk
