# Line coverage of the library under the Criterion suite.

$(eval $(call criterion_suite,coverage,$(SUITE_SOURCES),-O0 --coverage,.))

# Never linked, so the attribute that refuses some calls is switched off.
$(BUILD)/coverage/everything.o: tests/coverage/everything.c $(HEADERS)
	@mkdir -p $(@D)
	@$(CC) -O0 --coverage -fkeep-inline-functions -fkeep-static-functions '-Derror(message)=unused' -I. -Itests -c $< -o $@

.PHONY: coverage

coverage: deps ## Show the share of the library's lines that the tests run, and fail below 95%
	@$(MAKE) $(PARALLEL) CC=gcc $(BUILD)/coverage/suite $(BUILD)/coverage/everything.o
	@find $(BUILD)/coverage -name '*.gcda' -delete
	@$(BUILD)/coverage/suite $(CRITERION_FLAGS)
	@find $(BUILD)/coverage -name '*.gcno' | xargs -n 1 gcov --stdout 2> /dev/null | \
	    awk -v missed=$(BUILD)/coverage/missed.txt -f tests/coverage/coverage.awk
