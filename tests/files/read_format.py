"""A reader written from docs/format.md alone, which shows that the page is enough to read the samples."""
import struct
from pathlib import Path

WORD = 2**64 - 1
G = 0x9E3779B97F4A7C15
STRING = 6


def number(data, at, size):
    return int.from_bytes(data[at:at + size], "little")


def width(x):
    return max(1, (x.bit_length() + 7) // 8)


def mix(x):
    x &= WORD
    x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9 & WORD
    x = (x ^ x >> 27) * 0x94D049BB133111EB & WORD
    return x ^ x >> 31


def fold(a, b):
    return a * b & WORD ^ a * b >> 64


def checksum(data):
    lanes = [(j + 1) * G for j in range(4)]
    for i in range((len(data) + 31) // 32 * 4):
        lanes[i % 4] = mix(lanes[i % 4] + number(data, 8 * i, 8))
    total = len(data)
    for lane in lanes:
        total = mix(total + lane)
    return total


def hash_number(stored, seed):
    h = mix(number(stored, 0, 8) ^ seed)
    return mix(h ^ number(stored, 8, 8)) if len(stored) == 16 else h


def hash_string(stored, seed):
    s, size = stored[:-1], len(stored) - 1
    state = (seed + size) * seed & WORD
    a = b = 0
    if size > 16:
        for i in range(0, size - 16, 16):
            state = fold(number(s, i, 8) ^ seed, number(s, i + 8, 8) ^ state)
        a, b = number(s, size - 16, 8), number(s, size - 8, 8)
    elif size >= 4:
        d = size // 8 * 4
        a = number(s, 0, 4) << 32 | number(s, d, 4)
        b = number(s, size - 4, 4) << 32 | number(s, size - 4 - d, 4)
    elif size >= 1:
        a = s[0] << 16 | s[size // 2] << 8 | s[-1]
    return mix(fold(a ^ seed, b ^ state))


class Table:
    """Keys and values are their stored bytes."""

    def __init__(self, data):
        (magic, version, self.flags, length, self.n, self.seed, record_bytes, self.key_type, self.value_type,
         self.key_size, self.value_size, parts, self.buckets, self.spare_count, header_sum) = struct.unpack_from(
             "<8sIIQQQQBBHIIHHQ", data)
        assert magic == bytes.fromhex("89484B540D0A1A0A") and version == 1 and length == len(data)
        assert header_sum == checksum(data[:64]) and number(data, length - 8, 8) == checksum(data[:-8])
        self.strings = [self.key_type, self.value_type].count(STRING)
        at = 72

        def section(items, size):
            nonlocal at
            at += items * size
            return [number(data, start, size) for start in range(at - items * size, at, size)]

        self.parts = section(parts, 8)
        self.pilots = section(parts * self.buckets, 1)
        self.spares = section(parts * self.spare_count, 2)
        self.tags = section(self.n if self.key_type == STRING else 0, 1)
        self.order = section(self.n if self.flags & 1 else 0, width(self.n))
        self.bounds = section(self.n * self.strings + 1 if self.strings else 0, width(record_bytes))
        self.records = data[at:-8]
        assert len(self.records) == record_bytes

    def record(self, i):
        if self.strings == 0:
            start = i * (self.key_size + self.value_size)
            end = start + self.key_size + self.value_size
        else:
            start, end = self.bounds[i * self.strings], self.bounds[(i + 1) * self.strings]
        if self.strings == 2:
            middle = self.bounds[2 * i + 1]
        else:
            middle = end - self.value_size if self.key_type == STRING else start + self.key_size
        return self.records[start:middle], self.records[middle:end]

    def find(self, key):
        h = (hash_string if self.key_type == STRING else hash_number)(key, self.seed)
        part = (h >> 32) * len(self.parts) >> 32
        first, keys, salt = self.parts[part] % 2**40, (self.parts[part] >> 40) % 2**16, self.parts[part] >> 56
        pilot = self.pilots[part * self.buckets + (((h % 2**32) ** 2 >> 32) * self.buckets >> 32)]
        stirred = (h ^ (salt * 256 + pilot) * G) * 0xD6E8FEB86659FD93 & WORD
        slot = (stirred >> 32) * (keys + self.spare_count) >> 32
        place = first + (slot if slot < keys else self.spares[part * self.spare_count + slot - keys])
        if place >= self.n or self.tags and self.tags[place] != h % 256:
            return None
        i = self.order[place] if self.order else place
        return i if self.record(i)[0] == key else None


TEXT = "Zwölf Boxkämpfer jagen Viktor quer über den Deich".encode()
NAN = 0x7FC00000.to_bytes(4, "little")
# The flags, the two types, and the entries.
SAMPLES = {
    "words": (4, 6, 1, {b"": struct.pack("<I", 7),
                        **{TEXT[:size] + b"\0": struct.pack("<I", size << 20) for size in range(len(TEXT) + 1)}}),
    "ordered": (11, 6, 6, {b"pear\0": b"green\0", b"a\0b\0": b"\0\0", b"\0": b"empty\0", b"a\0": b"\0"}),
    "letters": (16, 3, 6, {b"a": b"alpha\0", b"\xE9": b"acute\0", b"\0": b""}),
    "reals": (0, 5, 4, {bytes(8): b"\1", struct.pack("<Q", 0x7FF8 << 48): b"\1", struct.pack("<d", -1.5): b"\0",
                        struct.pack("<d", float("inf")): b"\0"}),
    "empty": (0, 2, 0, {}),
    "parts": (0, 2, 0, {struct.pack("<h", key): b"" for key in range(-4100, 4100)}),
    "salted": (0, 2, 0, {struct.pack("<h", key): b"" for key in range(27)}),
    "long32": (0, 2, 1, {struct.pack("<i", -70000): struct.pack("<I", 4 * 10**9), struct.pack("<i", 3): struct.pack("<I", 1)}),
    "long64": (0, 2, 1, {struct.pack("<q", -70000): struct.pack("<Q", 4 * 10**9), struct.pack("<q", 3): struct.pack("<Q", 1)}),
    "little": (0, 5, 7, {struct.pack("<f", 0.5): struct.pack("<iHH", -1, 2, 3), NAN: struct.pack("<iHH", 70000, 0, 65535)}),
    "big": (0, 5, 8, {struct.pack("<f", 0.5): struct.pack(">iHH", -1, 2, 3), NAN: struct.pack(">iHH", 70000, 0, 65535)}),
    "wide": (0, 2, 5, {(2**100 + 5).to_bytes(16, "little"): struct.pack("<d", -0.0),
                       (-2).to_bytes(16, "little", signed=True): struct.pack("<d", 0.25)}),
}

for name, (*description, entries) in SAMPLES.items():
    table = Table((Path(__file__).parent / "version1" / f"{name}.hk").read_bytes())
    assert [table.flags, table.key_type, table.value_type] == description and table.n == len(entries), name
    for position, (key, value) in enumerate(entries.items()):
        assert table.record(table.find(key)) == (key, value), (name, key)
        assert not table.order or table.find(key) == position, (name, key)
    assert table.find(b"\x55" * (table.key_size or 3)) is None, name
print(f"format: {len(SAMPLES)} samples read as docs/format.md says")
