# Checks the README and the docs.

CHECKS += check-docs

check-docs: $(SINGLE)
	@tests/docs/docs.sh $(CC) -std=c11 $(WARNINGS) -fsanitize=address,undefined -fno-sanitize-recover=all -I$(BUILD)
