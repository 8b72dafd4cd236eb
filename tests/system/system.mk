# What the library asks of the operating system: entropy, large blocks, and nothing that harms the program.

TEST_PACKAGES += gcc g++ clang valgrind strace libjemalloc2 libmimalloc2.0
CHECKS += check-system
PORT_CHECKS += system declarations guest

SYSTEM := $(BUILD)/system
SYSTEM_INPUTS := $(HEADERS) $(wildcard tests/system/*.* tests/support/*)
SYSTEM_INCLUDES := -I. -Itests -DTEST_STANDALONE -DHK_USE_XXHASH=0
SYSTEM_FLAGS := $(WARNINGS) $(SYSTEM_INCLUDES)
SYSTEM_RUNNER := tests/support/standalone.c
SYSTEM_CHECKS := $(addprefix entropy-,linux android apple freebsd wasi windows other) \
    $(addprefix blocks-,plain c++ sanitized) pages leaks stale calls

.PHONY: check-system

check-system: $(SYSTEM_CHECKS:%=$(SYSTEM)/%.ok)

$(PORT)/system.ok: $(patsubst %,$(SYSTEM)/blocks-%.ok,tcc i686 i686-lfs aarch64 s390x) \
    $(SYSTEM)/freeing-tcc.ok $(SYSTEM)/freeing-other.ok
	@mkdir -p $(@D) && touch $@

$(PORT)/declarations.ok: $(SYSTEM_INPUTS) tests/files/windows.c
	$(port_check)
	@tests/system/declarations.sh $(WARNINGS)
	@touch $@

$(PORT)/guest.ok: $(SYSTEM_INPUTS) tests/files/round_trip.c $(SINGLE)
	$(port_check)
	@tests/system/guest.sh $(BUILD) $(WARNINGS)
	@touch $@

# Runs the command $(1), which is silent unless it fails.
system_run = $(1) > $@.log 2>&1 || { echo "$(1)"; cat $@.log; exit 1; }

define system_check
@mkdir -p $(@D)
@echo "system: $(basename $(@F))"
endef

PLATFORM_linux :=
PLATFORM_android := -D__ANDROID__ -D__ANDROID_API__=24 -Itests/system/old_android -DTEST_CALL='"arc4random_buf"'
PLATFORM_apple := -U__linux__ -D__APPLE__ -U__nonnull -DTEST_CALL='"arc4random_buf"'
PLATFORM_freebsd := -U__linux__ -D__FreeBSD__=14 -DTEST_CALL='"arc4random_buf"'
PLATFORM_wasi := -U__linux__ -D__wasi__ -DTEST_CALL='"getentropy"'
PLATFORM_windows := -U__linux__ -D_WIN32 '-D__declspec(x)=' -DTEST_CALL='"rand_s"'
PLATFORM_other := -U__linux__ -DTEST_CALL='"fopen"'
ENTROPY_MOCKS := getrandom getentropy arc4random_buf fopen gettimeofday

$(SYSTEM)/entropy-%.ok: $(SYSTEM_INPUTS)
	$(system_check)
	@clang -std=c11 $(SYSTEM_FLAGS) $(PLATFORM_$*) tests/system/entropy.c $(SYSTEM_RUNNER) \
	    $(ENTROPY_MOCKS:%=-Wl,--wrap=%) -o $@.program
	@$(call system_run,$@.program)
	@touch $@

# HERE builds the test, THERE the other file, and EMULATOR runs them.
$(SYSTEM)/blocks-%.ok: HERE = gcc
$(SYSTEM)/blocks-%.ok: THERE = $(HERE) -std=c99 -O2 $(WARNINGS) -DHK_NO_HUGE_PAGES
$(SYSTEM)/blocks-c++.ok: THERE = g++ -x c++ -std=c++11 -O2 $(WARNINGS)
$(SYSTEM)/blocks-tcc.ok: THERE = tcc -Wall -Werror
$(SYSTEM)/blocks-sanitized.ok: HERE = gcc $(SANITIZE)
$(SYSTEM)/blocks-i686.ok: HERE = i686-linux-gnu-gcc -static
$(SYSTEM)/blocks-i686-lfs.ok: HERE = i686-linux-gnu-gcc -static -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64
$(SYSTEM)/blocks-i686.ok $(SYSTEM)/blocks-i686-lfs.ok: EMULATOR = qemu-i386
$(SYSTEM)/blocks-aarch64.ok $(SYSTEM)/blocks-s390x.ok: HERE = $*-linux-gnu-gcc -static
$(SYSTEM)/blocks-aarch64.ok $(SYSTEM)/blocks-s390x.ok: EMULATOR = qemu-$*
$(SYSTEM)/blocks-%.ok: $(SYSTEM_INPUTS)
	$(system_check)
	@$(THERE) $(SYSTEM_INCLUDES) -c tests/system/elsewhere.c -o $@.o
	@$(HERE) -std=c11 $(SYSTEM_FLAGS) tests/system/blocks.c $(SYSTEM_RUNNER) $@.o -z noexecstack -o $@.program
	@$(call system_run,$(EMULATOR) $@.program)
	@touch $@

# The loader only warns of a missing library, so ldd must show it.
$(SYSTEM)/pages.ok: $(SYSTEM_INPUTS)
	$(system_check)
	@gcc -std=c11 -O1 $(SYSTEM_FLAGS) tests/system/pages.c $(SYSTEM_RUNNER) -Wl,--wrap=mmap,--wrap=mremap,--wrap=madvise \
	    -o $@.program
	@set -e; for malloc in libc.so.6 libjemalloc.so.2 libmimalloc.so.2; do \
	    LD_PRELOAD=$$malloc ldd $@.program | grep -q "$$malloc =>"; \
	    $(call system_run,LD_PRELOAD=$$malloc $@.program); done
	@touch $@

# The file is built with no sanitizer, as a library would be.
$(SYSTEM)/leaks.ok: $(SYSTEM_INPUTS)
	$(system_check)
	@gcc -std=c99 $(SYSTEM_FLAGS) -c tests/system/leak.c -o $@.o
	@set -e; for sanitizer in address leak; do gcc -fsanitize=$$sanitizer $@.o -o $@.program; \
	    LSAN_OPTIONS=use_stacks=0:use_registers=0 tests/system/leaks.sh $@.program; done
	@gcc $@.o -o $@.program
	@tests/system/leaks.sh valgrind -q --leak-check=full --error-exitcode=1 $@.program
	@touch $@

$(SYSTEM)/stale.ok: $(SYSTEM_INPUTS)
	$(system_check)
	@set -e; for compiler in gcc clang; do \
	    $$compiler -std=c99 $(SYSTEM_FLAGS) -fsanitize=address tests/system/stale.c -o $@.program; \
	    tests/system/stale.sh $@.program; done
	@gcc -std=c99 -O2 $(SYSTEM_FLAGS) tests/system/stale.c -o $@.program
	@tests/system/stale.sh valgrind -q --error-exitcode=1 $@.program
	@touch $@

$(SYSTEM)/calls.ok: $(SYSTEM_INPUTS) docs/guide.md
	$(system_check)
	@tests/system/calls.sh $(WARNINGS)
	@touch $@

$(SYSTEM)/freeing-tcc.ok: COMPILE := tcc -Wall -Werror
$(SYSTEM)/freeing-other.ok: COMPILE := gcc -std=c11 $(WARNINGS) -U__GCC_ATOMIC_POINTER_LOCK_FREE
$(SYSTEM)/freeing-%.ok: $(SYSTEM_INPUTS)
	$(system_check)
	@$(COMPILE) $(SYSTEM_INCLUDES) tests/system/freeing.c $(SYSTEM_RUNNER) -pthread -o $@.program
	@$(call system_run,$@.program)
	@touch $@
