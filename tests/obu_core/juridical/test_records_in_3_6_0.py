import random

import pytest

from dmi_app.world.driver.governor import FollowLimits
from obu_core.interfaces import Inputs
from obu_core.juridical import HEADER, decode_record, encode_record, layouts_of
from obu_core.language import LanguageError
from obu_core.terms import BaselineName
from tests.obu_core.bench import national_values, train_in
from tests.obu_core.language.samples import random_values

LAYOUTS = layouts_of(BaselineName.V3_6_0)


@pytest.mark.parametrize("number", [20, 45, 46])
def test_the_new_records_come_back_from_their_bits_by_the_new_layouts_alone(number):
    rng, items = random.Random(number), LAYOUTS.records[number].items
    for _ in range(12):
        header, values = (random_values(each, LAYOUTS.variables, rng) for each in (HEADER, items))
        data = encode_record(number, header, values, edition="3.3.0")
        assert decode_record(data, LAYOUTS).to_dict() == header | values
    with pytest.raises(LanguageError):
        encode_record(number, header, values)


@pytest.mark.parametrize(("baseline", "codes"), [("3.4.0", [0, 1, 2, 3]), ("3.6.0", [0, 1, 2])])
def test_the_types_of_monitoring_are_numbered_without_the_pre_indication(baseline, codes):
    bench = train_in("L1", "SR", baseline=baseline)
    release = "Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 30 km/h"
    bench.give_authority(fields=release)
    bench.do(FollowLimits())
    bench.until(lambda: bench.display.limits.monitoring == "RSM", 240)
    records = bench.records(20)
    assert sorted({record["M_SDMTYPE"] for record in records}) == codes
    assert "M_SDMTYPE release speed" in records[-1].summary()
    assert ("M_TTI" in records[-1]) is (baseline == "3.6.0")


def test_message_20_follows_the_square_of_the_time_to_indication():
    bench = train_in("L1", "FS", baseline="3.6.0")
    values = ", ".join(f"A_NVMAXREDADH{number}: 62" for number in (1, 2, 3))
    bench.give_authority(national_values(values), length_m=800)
    bench.drive(40)
    bench.until(lambda: bench.display.limits.monitoring == "TSM")
    recorded = [record["M_TTI"] for record in bench.records(20)]
    assert [n for n in recorded if n] == list(range(1, 11))
    assert recorded[-1] == 0


@pytest.mark.parametrize(("baseline", "speeds"), [("3.4.0", []), ("3.6.0", [72, 90, 1023])])
def test_message_46_is_written_when_the_set_speed_appears_changes_and_goes(baseline, speeds):
    sim, records = train_in("L1", "FS", baseline=baseline).sim, []
    for cycle, speed_mps in enumerate((20.0, 20.0, 25.0, None), 1):
        inputs = Inputs(sim.inputs.odometry, sim.inputs.signals._replace(set_speed_mps=speed_mps))
        records += sim.core.step(sim.now_ms + 100 * cycle, inputs).records
    assert [decode_record(bits, LAYOUTS)["V_SETSPEED"] for bits in records if bits[0] == 46] == speeds


@pytest.mark.parametrize(("baseline", "version"), [("3.4.0", 32), ("3.6.0", 33)])
def test_the_header_has_the_operated_system_version(baseline, version):
    bench = train_in("L1", "FS", baseline=baseline)
    bench.wait(5)
    assert bench.records(1)[-1]["M_VERSION"] == version
