"""Every stored format carries a version, and a newer one is refused by name."""

from dmi_app.storage.node import Node


def check_format(document: Node, kind: str, newest: int) -> int:
    """The document's `format`, 1 if it has none. Call it first: a newer format may have other keys."""
    stated = document.get("format")
    if stated is None:
        return 1
    version = stated.integer(minimum=1)
    if version > newest:
        raise stated.error(newer_format(kind, version, newest))
    return version


def newer_format(kind: str, version: int, newest: int) -> str:
    return (
        f"this is {kind} format {version}, from a newer etcs-dmi; "
        f"this version reads up to format {newest}, so update etcs-dmi"
    )
