# Checks every way of installing.

TEST_PACKAGES += cmake meson pkg-config git
CHECKS += check-install

check-install: $(SINGLE) dist
	@tests/install/install.sh $(SINGLE) $(BUILD)/hashkit-$(VERSION).tar.gz
