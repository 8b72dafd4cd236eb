# Saved tables: their tests, the format's document, the example freeze, other machines, and a fuzzer.

FILES := $(BUILD)/files
FREEZE := $(BUILD)/examples/freeze
FILE_SUPPORT := tests/files/saved.c tests/support/ledger.c
FILE_TESTS := $(addprefix tests/files/,saved.c hostile.c damage.c index.c kinds.c parameters.c paths.c samples.c \
    streams.c widths.c)
FILE_INPUTS := $(HEADERS) $(wildcard tests/files/*.h tests/support/*.h)

TEST_PACKAGES += python3
CHECKS += check-files check-file-faults check-format check-freeze

# A suite of its own, unoptimised, as the main one is compiled again for each header and processor.
$(eval $(call criterion_suite,files,$(FILE_TESTS) tests/support/ledger.c tests/support/harness.c,-g1 -O0 $(SANITIZE),.))

.PHONY: check-files check-file-faults check-format check-freeze

check-files: $(FILES)/suite
	$< $(CRITERION_FLAGS)

FILE_MOCKS := statx stat64 fchown fsetxattr fchmod fsync fcntl mkostemps madvise

check-file-faults: $(patsubst %,$(FILES)/faults-%.ok,linux apple other)

$(FILES)/faults-%.ok: tests/files/faults.c $(FILE_SUPPORT) tests/support/standalone.c $(FILE_INPUTS)
	$(system_check)
	@$(CC) -std=c11 $(SYSTEM_FLAGS) $(PLATFORM_$*) $(filter %.c,$^) $(FILE_MOCKS:%=-Wl,--wrap=%) -o $@.program
	@$(call system_run,$@.program)
	@touch $@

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

$(BUILD)/tidy/tests/files/rom.c.ok: TIDY_FLAGS = -I$(FILES)
$(BUILD)/tidy/tests/files/rom.c.ok: $(FILES)/keywords.h

PORT_CHECKS += $(addprefix files-,i686 s390x tcc musl msan lto wine) file-builds

# Where the code is the same as above, the samples and the calls of the system are enough.
FILE_ESSENTIALS := tests/files/samples.c tests/files/paths.c $(FILE_SUPPORT)
FILE_STRICT := -std=c11 $(WARNINGS) -Wno-psabi
WINE := WINEPREFIX=$(abspath $(BUILD))/wine WINEDEBUG=-all LC_ALL=C.UTF-8

$(PORT)/files-%.ok: SOURCES = $(FILE_ESSENTIALS)
$(PORT)/files-i686.ok $(PORT)/files-s390x.ok: COMPILE = $*-linux-gnu-gcc -static $(FILE_STRICT)
$(PORT)/files-i686.ok: RUN := qemu-i386
$(PORT)/files-s390x.ok: RUN := qemu-s390x
$(PORT)/files-tcc.ok: COMPILE := tcc -Wall -Werror
$(PORT)/files-musl.ok: COMPILE := musl-gcc $(FILE_STRICT)
$(PORT)/files-lto.ok: COMPILE := gcc -O2 -flto=auto $(FILE_STRICT)
$(PORT)/files-msan.ok: COMPILE := clang -fsanitize=memory $(FILE_STRICT)
$(PORT)/files-msan.ok: RUN = $(FIXED_ADDRESSES)
$(PORT)/files-musl.ok $(PORT)/files-msan.ok: SOURCES = $(FILE_TESTS) tests/support/ledger.c
$(PORT)/files-wine.ok: COMPILE := x86_64-w64-mingw32-gcc $(FILE_STRICT)
$(PORT)/files-wine.ok: RUN := $(WINE) tests/files/wine.sh
$(PORT)/files-wine.ok: SOURCES = $(filter-out %/paths.c %/streams.c,$(FILE_TESTS)) tests/files/windows.c \
    tests/support/ledger.c
$(PORT)/files-%.ok: $(wildcard tests/files/*.c) $(FILE_INPUTS)
	$(port_check)
	@$(COMPILE) -DTEST_STANDALONE -I. -Itests $(SOURCES) tests/support/standalone.c -o $@.exe
	@$(RUN) $@.exe > $@.log 2>&1 || { cat $@.log; exit 1; }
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
