# Formatting and static analysis of all code, tests and benchmarks too.

LINT_PACKAGES := clang-format clang-tidy clang shellcheck pyflakes3
CODE := $(sort $(HEADERS) $(shell find tests examples -name '*.[ch]' -o -name '*.[ch]pp' 2>/dev/null))
TIDY_SOURCES := $(filter %.c %.cpp,$(CODE))
TIDY_STAMPS := $(TIDY_SOURCES:%=$(BUILD)/tidy/%.ok)

.PHONY: lint format lint-format lint-scripts lint-tidy

lint: | $(AFTER_DEPS) ## Run clang-format, clang-tidy and the scripts' linters on all code
	@.make/install-packages $(LINT_PACKAGES) $(TEST_PACKAGES) $(BENCH_PACKAGES)
	@$(MAKE) $(PARALLEL) lint-format lint-scripts lint-tidy

format: ## Reformat all code
	clang-format -i $(CODE)

lint-format:
	@clang-format --dry-run --Werror $(CODE)

lint-scripts:
	@shellcheck --severity=warning .ci/run .make/install-packages $(shell find tests examples -name '*.sh')
	@pyflakes3 $(shell find hashkit tests -name '*.py')

lint-tidy: $(TIDY_STAMPS)

$(BUILD)/tidy/tests/bench/%: TIDY_FLAGS = $(BENCH_INCLUDES)

$(BUILD)/tidy/%.ok: % $(filter %.h %.hpp,$(CODE)) .clang-tidy
	@mkdir -p $(@D)
	@echo "clang-tidy $<"
	@clang-tidy --quiet $< -- $(if $(filter %.c,$<),-std=c11,-std=c++20) -I. -Itests $(TIDY_FLAGS) \
	    > $@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@
