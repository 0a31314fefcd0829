"""The juridical messages of Subset-027, on the codec of the ETCS language."""

from obu_core.juridical.actions import DriverAction
from obu_core.juridical.codec import JuridicalRecord, decode_record, encode_record
from obu_core.juridical.layouts import HEADER, LAYOUTS, RECORDS, RecordLayout, RecordLayouts, layouts_of
from obu_core.juridical.variables import SYMBOL_BITS, SYSTEM_STATUS_BITS, VARIABLES

__all__ = [
    "HEADER",
    "LAYOUTS",
    "RECORDS",
    "SYMBOL_BITS",
    "SYSTEM_STATUS_BITS",
    "VARIABLES",
    "DriverAction",
    "JuridicalRecord",
    "RecordLayout",
    "RecordLayouts",
    "decode_record",
    "encode_record",
    "layouts_of",
]
