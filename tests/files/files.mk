# Saved tables: their tests, the format's document, the example freeze, other machines, and a fuzzer.

FILES := $(BUILD)/files
FREEZE := $(BUILD)/examples/freeze
FILE_SUPPORT := tests/files/saved.c tests/support/ledger.c
FILE_TESTS := $(addprefix tests/files/,saved.c hostile.c damage.c index.c kinds.c parameters.c samples.c streams.c \
    widths.c)
FILE_INPUTS := $(HEADERS) $(wildcard tests/files/*.h tests/support/*.h)

TEST_PACKAGES += python3
CHECKS += check-files check-format check-freeze

# A suite of its own, unoptimised, as the main one is compiled again for each header and processor.
$(eval $(call criterion_suite,files,$(FILE_TESTS) tests/support/ledger.c tests/support/harness.c,-g1 -O0 $(SANITIZE),.))

.PHONY: check-files check-format check-freeze

check-files: $(FILES)/suite
	$< $(CRITERION_FLAGS)

FILE_COVERAGE := $(patsubst %.c,$(BUILD)/coverage/%.o,$(filter-out %/kinds.c,$(FILE_TESTS)))
$(BUILD)/coverage/suite: $(FILE_COVERAGE)
-include $(FILE_COVERAGE:.o=.d)

check-format:
	@cd tests/files/version1 && sha256sum --quiet -c SHA256SUMS
	@python3 -B tests/files/read_format.py

check-freeze: $(FREEZE)
	@tests/files/freeze.sh $<

$(FILES)/keywords.h: examples/freeze.csv $(FREEZE)
	@mkdir -p $(@D)
	@$(FREEZE) make --numbers --array keyword_bytes $< $@

# The analyser spends its whole budget on each test. It has the full one for the programs here.
$(patsubst %,$(BUILD)/tidy/%.ok,$(FILE_TESTS) $(wildcard tests/bench/contestants/files_*) \
    tests/bench/contestants/keywords.cpp): ANALYSER_BUDGET := -Xclang -analyzer-config -Xclang max-nodes=5000
$(BUILD)/tidy/tests/files/rom.c.ok: TIDY_FLAGS = -I$(FILES)
$(BUILD)/tidy/tests/files/rom.c.ok: $(FILES)/keywords.h

PORT_CHECKS += $(addprefix samples-,i686 s390x tcc) file-builds

$(BUILD)/portability/samples-i686.ok: RUN := qemu-i386
$(BUILD)/portability/samples-s390x.ok: RUN := qemu-s390x
$(BUILD)/portability/samples-%.ok: tests/files/samples.c $(FILE_SUPPORT) tests/support/standalone.c $(FILE_INPUTS)
	$(port_check)
	@$(if $(RUN),$*-linux-gnu-gcc -std=c11 -static $(WARNINGS) -Wno-psabi,tcc -Wall -Werror) -DTEST_STANDALONE \
	    -I. -Itests $(filter %.c,$^) -o $@.program
	@$(RUN) $@.program > $@.log || { cat $@.log; exit 1; }
	@touch $@

$(BUILD)/portability/file-builds.ok: tests/files/builds.sh tests/files/rom.c tests/files/round_trip.c \
    $(FILES)/keywords.h $(SINGLE)
	$(port_check)
	@$< $(BUILD) $(WARNINGS)
	@touch $@

FILE_FUZZER := $(patsubst %.c,$(BUILD)/fuzz/%.o,tests/files/fuzz.c tests/files/hostile.c $(FILE_SUPPORT))
$(filter $(BUILD)/fuzz/tests/files/%,$(FILE_FUZZER)): $(FILE_INPUTS)

# It starts from the samples.
$(BUILD)/fuzz/files.fuzzer: $(FILE_FUZZER)
	@mkdir -p $@-corpus
	@cp tests/files/version1/*.hk $@-corpus
	@clang $(SANITIZE) -fsanitize=fuzzer $^ -o $@
