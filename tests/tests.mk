# The test suites.

TEST_PACKAGES := gcc g++ clang libcriterion-dev libxxhash-dev
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
SUITE_SOURCES := $(wildcard tests/hash/*.c tests/inspect/*.c) tests/support/harness.c
SUITE_OBJECTS := $(SUITE_SOURCES:%.c=$(BUILD)/sanitized/%.o)

.PHONY: deps test

deps: ## Install what the tests need, if it is missing
	@.make/install-packages $(TEST_PACKAGES)

test: | $(AFTER_DEPS) ## Run the tests
	@$(MAKE) $(PARALLEL) $(BUILD)/sanitized/suite
	$(BUILD)/sanitized/suite

$(BUILD)/sanitized/%.o: %.c
	@mkdir -p $(@D)
	$(CC) -std=c11 -g -Og -fno-inline $(WARNINGS) $(SANITIZE) -I. -Itests -MMD -MP -c $< -o $@

$(BUILD)/sanitized/suite: $(SUITE_OBJECTS)
	$(CC) $(SANITIZE) $^ -lcriterion -lm -o $@

-include $(SUITE_OBJECTS:.o=.d)
