# Checks that valid programs build in unusual surroundings, that the library keeps its layers, and
# that it stays light.

TEST_PACKAGES += libncurses-dev
CHECKS += check-layers check-weight
.PHONY: check-builds

check-builds:
	@tests/builds/builds.sh $(WARNINGS)

check-layers:
	@tests/builds/layers.sh

check-weight:
	@tests/builds/weight.sh
