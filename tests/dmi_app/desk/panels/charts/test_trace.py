import numpy as np
import pytest

from dmi_app.desk.panels.charts.trace import Trace
from dmi_app.world.sample import Sample
from obu_core.terms import CYCLE_MS, Level, Mode


def driven_on(samples, cycles, speed_mps):
    front_m = samples[-1].front_m if samples else 0.0
    return samples + [
        Sample((len(samples) + n) * CYCLE_MS, front_m + n, speed_mps, -5, 5, 80, 85, Mode.FS, Level.L2, False)
        for n in range(1, cycles + 1)
    ]


@pytest.mark.parametrize("kept", [0, 1, 30, 31, 32, 100])
@pytest.mark.parametrize("added", [0, 7, 200])
def test_after_a_rewind_the_trace_is_that_of_the_new_course_alone(kept, added):
    first = driven_on([], 100, speed_mps=10)
    second = driven_on(first[:kept], added, speed_mps=20)
    rewound, fresh = Trace(), Trace()
    rewound.catch_up(first)
    rewound.keep_common_past(second)
    for trace in (rewound, fresh):
        trace.catch_up(second)

    np.testing.assert_array_equal(rewound.within(0, 1000), fresh.within(0, 1000))
