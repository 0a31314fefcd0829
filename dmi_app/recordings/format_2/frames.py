"""The packing of format 2: one deflate stream, cut into checked lines of base64.

A line holds a CRC-32 of the header and of all data so far, and then its data: the stream up to a sync flush,
without the four bytes in which every such flush ends. So a frame is on disk as soon as it is written, and yet
is packed with the help of those before it.
"""

import binascii
import zlib
from collections.abc import Iterator, Sequence

from dmi_app.storage.files import MEGABYTE

_CHECKSUM_BYTES = 4
_FLUSH_END = b"\0\0\xff\xff"
_RAW_DEFLATE = -15
_LARGEST_FRAME = 32 * MEGABYTE
_MOST_GROWTH = 40  # a standing train's frames unpack to about 10 times their size


class Damaged(Exception):
    """The frames end here, for the reason that it gives."""


class FramePacker:
    def __init__(self, header: str) -> None:
        self._stream = zlib.compressobj(wbits=_RAW_DEFLATE)
        self._checksum = _checksum_of(header)

    def line(self, frame: bytes) -> bytes:
        data = (self._stream.compress(frame) + self._stream.flush(zlib.Z_SYNC_FLUSH)).removesuffix(_FLUSH_END)
        self._checksum = zlib.crc32(data, self._checksum)
        return binascii.b2a_base64(self._checksum.to_bytes(_CHECKSUM_BYTES) + data)


def unpack_frames(header: str, lines: Sequence[str]) -> Iterator[bytes]:
    """The last of `lines` is what follows the last line end: nothing, unless the writer was stopped in it."""
    stream, checksum = zlib.decompressobj(_RAW_DEFLATE), _checksum_of(header)
    room = _LARGEST_FRAME + _MOST_GROWTH * sum(map(len, lines))
    for number, line in enumerate(lines, 1):
        if not line or line.isspace():
            continue
        try:
            packed = binascii.a2b_base64(line)
            data = packed[_CHECKSUM_BYTES:]
            checksum = zlib.crc32(data, checksum)
            is_whole = checksum.to_bytes(_CHECKSUM_BYTES) == packed[:_CHECKSUM_BYTES]
            frame = stream.decompress(data + _FLUSH_END, _LARGEST_FRAME) if is_whole else b""
        except (ValueError, zlib.error):
            frame = b""
        room -= len(frame)
        if not 0 < len(frame) < _LARGEST_FRAME or room < 0:
            raise Damaged("cut short" if number == len(lines) else f"damaged in line {number + 1}")
        yield frame


class Forecast:
    """A row of numbers, read as one integer, is stored as its difference from what the last two forecast.

    While a train runs evenly, that is mostly zeros.
    """

    def __init__(self, size: int) -> None:
        self._size, self._mask = size, (1 << 8 * size) - 1
        self._last = self._expected = 0

    def difference(self, row: bytes) -> bytes:
        number = int.from_bytes(row, "little")
        difference = (number - self._expected) & self._mask
        self._last, self._expected = number, 2 * number - self._last
        return difference.to_bytes(self._size, "little")

    def row(self, difference: bytes) -> bytes:
        number = (self._expected + int.from_bytes(difference, "little")) & self._mask
        self._last, self._expected = number, 2 * number - self._last
        return number.to_bytes(self._size, "little")


def _checksum_of(header: str) -> int:
    return zlib.crc32(header.strip().encode("utf-8", "replace"))
