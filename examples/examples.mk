# The examples, each built as its own first lines say: alone, beside the single header.
