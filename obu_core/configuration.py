"""How one on-board unit is fitted. None of it changes while it runs."""

from dataclasses import field
from enum import StrEnum

from obu_core.data_classes import guarded
from obu_core.screen import LANGUAGES, Settings
from obu_core.terms import BaselineName
from obu_core.train import TrainData
from obu_core.validation import check_train, require


class TrainDataEntry(StrEnum):
    """The kind of train data window (Subset-034 2.6.1)."""

    FIXED = "fixed"
    FLEXIBLE = "flexible"
    SWITCHABLE = "switchable"


@guarded()
class Configuration:
    engine_id: int = 1001  # NID_ENGINE
    # Named sets of Train Data. The first is proposed to the driver.
    train_types: tuple[tuple[str, TrainData], ...] = field(default_factory=lambda: (("Type 1", TrainData()),))
    train_data_entry: TrainDataEntry = TrainDataEntry.FLEXIBLE
    dial_kmh: int = 180  # 140, 180, 250 or 400
    antenna_to_cab_a_m: float = 0.0
    antenna_to_cab_b_m: float = 0.0
    engine_length_m: float = 20.0  # stands for the train length in SL, NL and PS, and without Train Data
    radio_sessions: int = 2  # 1 or 2 at a time (3.15.1.3.2)
    phone_numbers: tuple[str, ...] = ("0049183510011", "0049183510012")
    radio_networks: tuple[int, ...] = (26210, 20421)  # NID_MN in decimal digits; the first is the default
    national_systems: tuple[tuple[int, str], ...] = ((1, "ATB"), (6, "PZB"))  # NID_NTC and abbreviation
    # Whether the train lowers the pantograph, opens the main switch and so on by itself (5.18).
    automatic_track_conditions: bool = True
    start_time_s: int = 1_767_254_400  # Unix time at cycle 0: 2026-01-01 08:00 UTC
    utc_offset_s: int = 0
    # As last stored (DMI 5.2.2.2, 5.2.3.2; SRS 4.10.1.3). They hold until the driver chooses others.
    settings: Settings = field(default_factory=Settings)
    baseline: BaselineName = BaselineName.V3_4_0  # or its text, "3.6.0"
    # The keys of the Language window: each language's own name, and its code (DMI 11.3.6.4).
    languages: tuple[tuple[str, str], ...] = tuple(LANGUAGES.items())

    def __post_init__(self) -> None:
        require("engine_id", 0 <= self.engine_id < 2**24, "from 0 to 16777215")
        require("train_types", bool(self.train_types), "at least one name with its Train Data")
        for _, train in self.train_types:
            check_train(train)
        require("dial_kmh", self.dial_kmh in (140, 180, 250, 400), "140, 180, 250 or 400")
        lengths_m = (self.antenna_to_cab_a_m, self.antenna_to_cab_b_m, self.engine_length_m)
        fitting = all(0 <= length_m <= 4095 for length_m in lengths_m)
        require("antenna distances and engine length", fitting, "from 0 to 4095")
        require("radio_sessions", self.radio_sessions in (1, 2), "1 or 2")
        dialled = all(n.isascii() and n.isdigit() and len(n) <= 16 for n in self.phone_numbers)
        require("phone_numbers", dialled, "texts of 1 to 16 digits")
        networks, systems = self.radio_networks, self.national_systems
        require("radio_networks", all(0 <= n < 10**6 for n in networks), "numbers of up to 6 digits")
        require("national_systems", all(0 <= n <= 255 for n, _ in systems), "numbered from 0 to 255")
        require("start_time_s", 0 <= self.start_time_s < 2**32, "a Unix time from 1970 to 2106")
        language, *steps = self.settings
        names, codes = {name for name, _ in self.languages}, [code for _, code in self.languages]
        distinct = len(names) == len(set(codes)) == len(codes) > 0 and all(names) and all(codes)
        require("languages", distinct, "at least one name with its code, and none twice")
        require("language", language in codes, f"one of {', '.join(codes)}")
        require("volume and brightness", all(type(n) is int and 1 <= n <= 9 for n in steps), "from 1 to 9")
        require("baseline", self.baseline in tuple(BaselineName), " or ".join(BaselineName))
        object.__setattr__(self, "baseline", BaselineName(self.baseline))
