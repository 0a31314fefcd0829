"""The container of format 2: after a line of JSON, one deflate stream that is cut into checked frames.

A frame is a length (3 bytes), a CRC-32 of the first line and of all frames' data so far (4 bytes), and the
data: the stream up to a sync flush, without the four bytes in which every such flush ends. So each frame is
on disk as soon as it is written, and yet is packed with the help of those before it.
"""

import zlib
from collections.abc import Iterator

from dmi_app.storage.files import MEGABYTE

END = b"\0\0\0END\n"  # of a recording that was closed

_HEAD_BYTES = 7
_FLUSH_END = b"\0\0\xff\xff"
_RAW_DEFLATE = -15
_LARGEST_FRAME = 32 * MEGABYTE
_MOST_GROWTH = 60  # a standing train's frames unpack to about 20 times their size


class Damaged(Exception):
    """The frames end here, for the reason that it gives."""


class FramePacker:
    def __init__(self, first_line: bytes) -> None:
        self._stream = zlib.compressobj(wbits=_RAW_DEFLATE)
        self._checksum = zlib.crc32(first_line)

    def frame(self, content: bytes) -> bytes:
        data = (self._stream.compress(content) + self._stream.flush(zlib.Z_SYNC_FLUSH)).removesuffix(
            _FLUSH_END
        )
        self._checksum = zlib.crc32(data, self._checksum)
        return len(data).to_bytes(3) + self._checksum.to_bytes(4) + data


def unpack_frames(file: bytes) -> Iterator[bytes]:
    at = file.find(b"\n") + 1 or len(file)
    stream, checksum = zlib.decompressobj(_RAW_DEFLATE), zlib.crc32(file[:at])
    room = _LARGEST_FRAME + _MOST_GROWTH * len(file)
    end = len(file.removesuffix(END))
    while at < end:
        head = int.from_bytes(file[at : at + _HEAD_BYTES])
        after = at + _HEAD_BYTES + (head >> 32)
        data = file[at + _HEAD_BYTES : after]
        checksum = zlib.crc32(data, checksum)
        if after > end or checksum != head & 0xFFFFFFFF:
            # After a power cut, a file system can leave zeros where the last frames were to be.
            is_cut = end == len(file) and after >= len(file.rstrip(b"\0"))
            raise Damaged("cut short" if is_cut else "damaged")
        try:
            content = stream.decompress(data + _FLUSH_END, _LARGEST_FRAME)
        except zlib.error:
            raise Damaged("damaged") from None
        room -= len(content)
        if len(content) == _LARGEST_FRAME or room < 0:
            raise Damaged("damaged")
        yield content
        at = after
