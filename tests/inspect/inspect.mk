# Checks the output that is meant for other tools.

TEST_PACKAGES += gdb graphviz
CHECKS += check-tools

$(BUILD)/specimen: tests/inspect/tools/specimen.c $(HEADERS)
	@mkdir -p $(@D)
	@$(CC) -std=c11 -g $(WARNINGS) -DTEST_STANDALONE -I. -Itests $< -o $@

check-tools: $(BUILD)/specimen $(BUILD)/examples/explore
	@tests/inspect/tools/tools.sh $^
