# Line coverage of the library under the Criterion suite.

# Functions that nothing calls are kept, so that they count as missed.
$(eval $(call criterion_suite,coverage,$(SUITE_SOURCES),-O0 --coverage -fkeep-inline-functions,.))

.PHONY: coverage

coverage: deps ## Show the share of the library's lines that the tests run, and fail below 95%
	@$(MAKE) $(PARALLEL) CC=gcc $(BUILD)/coverage/suite
	@find $(BUILD)/coverage -name '*.gcda' -delete
	@$(BUILD)/coverage/suite $(CRITERION_FLAGS)
	@find $(BUILD)/coverage -name '*.gcda' | xargs -n 1 gcov --stdout 2> /dev/null | \
	    awk -v missed=$(BUILD)/coverage/missed.txt -f tests/coverage/coverage.awk
