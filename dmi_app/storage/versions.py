"""Every stored format carries a version, and a newer one is refused by name."""

from dmi_app.storage.node import Node


def check_format(document: Node, kind: str, newest: int) -> None:
    """Without a `format` it is 1. Call this first: a newer format may have other keys."""
    stated = document.get("format")
    if stated and (version := stated.integer(minimum=1)) > newest:
        raise stated.error(newer_format(kind, version, newest))


def newer_format(kind: str, version: int, newest: int) -> str:
    return (
        f"this is {kind} format {version}, from a newer etcs-dmi; "
        f"this version reads up to format {newest}, so update etcs-dmi"
    )
