# Programs written for each release, in a folder of its number. They must go on building and passing as they are,
# so SHA256SUMS forbids editing them: if one fails, mend the library.

CHECKS += check-released

RELEASES := $(patsubst %/,%,$(filter-out tests/released/,$(sort $(dir $(wildcard tests/released/*/*)))))
RELEASED_SOURCES := $(wildcard $(RELEASES:%=%/*.c) $(RELEASES:%=%/*.cpp))

check-released: $(RELEASED_SOURCES:tests/%=$(BUILD)/%.ok) $(BUILD)/examples/explore $(BUILD)/examples/freeze
	@set -e; for release in $(RELEASES); do \
	    (cd $$release && sha256sum --check --quiet SHA256SUMS); $$release/commands.sh $(BUILD)/examples/explore; done
	@echo "released: $(notdir $(RELEASES))"

$(BUILD)/released/%.c.ok: COMPILE = $(CC) -std=c11
$(BUILD)/released/%.cpp.ok: COMPILE = $(CXX) -std=c++11
$(BUILD)/released/%.ok: tests/released/% $(HEADERS) $(wildcard $(RELEASES:%=%/*.h))
	@mkdir -p $(@D)
	@echo "released $*"
	@$(COMPILE) $(WARNINGS) -I. $< -o $(@:.ok=.program)
	@$(@:.ok=.program)
	@touch $@
