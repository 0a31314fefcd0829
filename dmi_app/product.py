"""Which release of etcs-dmi this is."""

from functools import cache


@cache
def product_version() -> str:
    from importlib.metadata import PackageNotFoundError, version  # slow to import

    try:
        return version("etcs-dmi")
    except PackageNotFoundError:  # a checkout that has not been installed
        return "unknown"
