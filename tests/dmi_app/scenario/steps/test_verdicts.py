"""Each kind of step can pass and can fail."""

import pytest

from dmi_app.catalogue import batch
from dmi_app.storage.warnings import collected_warnings
from tests.dmi_app.scenario.from_text import played, run_of, scenario_of
from tests.dmi_app.scenario.playing_on import finish

TEXT = "do: {send: {message: 24, packets: [{packet: 72, X_TEXT: Look out, D_TEXTDISPLAY: 200 m}]}}"
HOLE = "do: {send: {message: 24, packets: [{packet: 68, D_TRACKCOND: to 200 m, L_TRACKCOND: to 250 m, M_TRACKCOND: 4}]}}"  # noqa: E501
REPORT = "do: {send: {message: 24, packets: [{packet: 58, T_CYCLOC: 4 s, D_CYCLOC: 32767, M_LOC: 0}]}}"


def failure(*steps):
    result = played("start: {speed: 40 km/h}\nsteps:\n" + "".join(f"  - {{{step}}}\n" for step in steps))
    return result.failure and result.failure.reason


@pytest.mark.parametrize(
    "steps",
    [
        (HOLE, "expect: {symbol: TC12}, at: {max_safe_front: 200 m}"),
        (HOLE, "wait: 220 m", "expect: {no_symbol: TC12}, at: {min_safe_rear: 250 m}"),
        (TEXT, "never: {text: look}, until: 190 m", "expect: {text: look}"),
        (REPORT, "expect: {sent: 136}, mark: a", "expect: {sent: {message: 136, T_TRAIN: a + 4 s}}"),
        (REPORT, "expect: {recorded: {jru: 10, message: 136}}", "expect: {sent: 136}, within: 0 s"),
        (
            REPORT,
            "wait: 2 s",
            "expect: {sent: {message: 136, V_TRAIN: {min: 35 km/h}}}, since: start, within: 0 s",
        ),
        ("do: {balise: {NID_BG: 7}}", "expect: {sent: {message: 136, NID_LRBG: 1/7, D_LRBG: {max: 10 m}}}"),
        ("do: {stop: {at: 150 m, speed: 30 km/h}}", "expect: {moving: no}, from: 140 m, until: 150 m"),
        ("do: {fault: {radio_lost: on}}, expect: {disconnected: rbc1, explained: {clause: 3.5.4}}",),
        ("do: {loop: {packets: [{packet: 254}]}}, expect: {recorded: {jru: 7, packets: 254}}",),
        ("do: {menu: main}, expect: {window: main, disabled: [start, level], enabled: close}",),
        ("""do: {action: '{"type": "set_lever", "position": -1}'}, expect: {moving: no}, within: 20 s""",),
    ],
)
def test_what_happens_passes(steps):
    assert failure(*steps) is None


@pytest.mark.parametrize(
    ("steps", "seen"),
    [
        ((HOLE, "expect: {symbol: TC12}, at: {estimated_front: 200 m}"), "saw it already"),
        ((HOLE, "expect: {symbol: TC12}, at: {max_safe_front: 190 m}"), "saw symbols: MO11, LE04, ST03"),
        ((TEXT, "never: {text: look}, until: 300 m"), "saw texts: Look out"),
        ((TEXT, "never: {text: look}, until: end", "wait: 300 m"), "saw texts: Look out"),
        (("always: {speed: 40 km/h}, until: {step: 2}", "ref: 2, do: {stop: now}"), "saw speed 39 km/h"),
        ((REPORT, "expect: {sent: 136}", "expect: {sent: 136}, within: 2 s"), "no message 136"),
        ((REPORT, "wait: 2 s", "expect: {sent: 136}, within: 1 s"), "no message 136"),
        ((REPORT, "expect: {sent: {message: 136, M_MODE: SH}}"), "M_MODE = 0"),
        (
            (REPORT, "expect: {sent: 136}, mark: a", "expect: {sent: {message: 136, T_TRAIN: a + 3 s}}"),
            "T_TRAIN",
        ),
        (("wait: 100 m", "never: {any_brake: yes}, until: 50 m"), "over before the step began"),
        (("never: {mode: FS}, from: 5 s, for: 2 s",), "the window never opened"),
        (("expect: {sound: info}, within: 1 s",), "saw no info sound"),
        (("expect: {pressed: start}, within: 1 s",), "saw no press of start"),
        (("expect: {explained: {topic: error}}, within: 1 s",), "saw no explanation with"),
        (("do: {menu: main, press: start}",), "the main window, in which these can be pressed"),
        (("do: {stop: now}", "wait: 5 km"), "running at 0 km/h"),
        (("do: {stop: now}", "expect: {symbol: TC12}, at: 5 km"), "saw symbols"),
        (("do: {withhold: connection, disconnect: rbc1, send: 24}",), "there is no connection to RBC 1/1"),
    ],
)
def test_what_does_not_happen_fails_and_says_what_was_seen(steps, seen):
    reason = failure(*steps)
    assert reason.startswith("expected ")
    assert seen in reason


def test_end_conditions_are_checked():
    assert played("steps: [wait: 1 s]\nend: {no_session: rbc1}").steps[-1].verdict == "fail"


def test_a_step_that_is_ruled_out_is_reported_and_another_is_checked_in_its_place():
    text = """
        steps:
          - ref: 4
            unless: {mode: SL}
            not_applicable: Nothing is shown in $mode (4.4.6.1.2).
            instead: [expect: {lit: yes}]
            call: symbol_shown
            with: {symbol: ST03, what: It is shown.}
    """
    steps = played(text, "{L2: [SL]}").steps[1:-1]
    assert [(s.ref, s.verdict) for s in steps] == [
        (4, "not_applicable"),
        (5, "not_applicable"),
        (None, "fail"),
    ]
    assert steps[0].reason == "Nothing is shown in SL (4.4.6.1.2)."


def test_variants_make_one_result_which_fails_if_one_of_them_does():
    text = """
        variants: {right: {}, wrong: {when: {level: L3}}}
        steps: [{expect: {mode: {by_variant: {right: FS, wrong: SR}}}}]
    """
    two, three = map(batch.play, batch.jobs([scenario_of(text, "{L2: [FS], L3: [FS]}")]))
    assert (two.verdict, three.verdict, three.failure.variant) == ("pass", "fail", "wrong")


def test_with_the_other_cab_open_the_front_is_at_the_other_end():
    run = run_of("train: {antenna_to_cab_b: 200 m}\nsteps: [do: {cab: B}]", "{L1: [SB]}")
    finish(run)
    assert run.scene.now.estimated_m == pytest.approx(run.simulation.train.position_m - 200)


SOUND_SOON = (
    "send: {message: 24, packets: [{packet: 72, X_TEXT: Hi, Q_TEXTCLASS: 1, D_TEXTDISPLAY: to 60 m}]}"
)


@pytest.mark.parametrize(
    "steps",
    [
        (f"do: {{{SOUND_SOON}}}", "wait: 200 m, LOOK"),
        (f"do: {{{SOUND_SOON}}}", "wait: 15 s, LOOK"),
        (f"do: {{{SOUND_SOON}}}", "do: {wait: {rear: 10 m}}, LOOK"),
        (f"do: {{{SOUND_SOON}}}", "wait: 15 s, do: {acknowledge: all}, LOOK"),
        (f"do: [{{{SOUND_SOON}}}, {{wait: 15 s}}], LOOK",),
        (f"do: [{{{SOUND_SOON}}}, {{wait: 15 s}}, {{speed: 40}}], LOOK",),
        (f"do: {{{SOUND_SOON}}}", "do: {balise: {at: 200 m}}, LOOK"),
        (f"do: {{{SOUND_SOON}}}", "do: {loop: {from: 200 m, to: 300 m, packets: [{packet: 254}]}}, LOOK"),
        (f"do: {{{SOUND_SOON}}}", "expect: {text: Hi}, within: 9 s", "wait: 0.2 s", "LOOK"),
    ],
)
def test_an_event_from_before_the_end_of_a_wait_neither_passes_nor_fails_a_step(steps):
    def looking(look):
        return failure(*(step.replace("LOOK", f"{look}: {{sound: info}}, within: 1 s") for step in steps))

    assert looking("expect").startswith("expected the info sound")
    assert looking("never") is None


def test_since_reaches_back_over_a_wait():
    assert failure(f"do: {{{SOUND_SOON}}}", "wait: 200 m, expect: {sound: info}, since: start") is None


@pytest.mark.parametrize(("marked_m", "is_heard"), [(40, True), (150, False)])
def test_since_counts_from_a_mark_that_is_set_alongside(marked_m, is_heard):
    marking = f"expect: {{mode: FS}}, from: {marked_m} m, until: 1 km, alongside: yes, mark: there"
    looking = "wait: 200 m, expect: {sound: info}, since: there, within: 1 s"
    assert (failure(f"do: {{{SOUND_SOON}}}", marking, looking) is None) is is_heard


def test_a_watch_that_no_step_follows_is_warned_of():
    with collected_warnings() as warnings:
        run_of("steps: [{never: {mode: TR}, until: end}, {never: {mode: SR}, until: end}]")
    assert ["watches for no time" in it.message for it in warnings] == [True]


def test_a_window_from_a_mark_does_not_open_before_the_mark_is_set():
    marking = "expect: {text: look}, until: 300 m, alongside: yes, mark: shown"
    assert "before shown was marked" in failure(TEXT, marking, "expect: {mode: FS}, at: shown + 0 s")


def test_places_count_from_the_lrbg_that_a_message_names():
    hole = HOLE.replace("message: 24", "message: 24, NID_LRBG: 1/1")
    assert failure(hole, "expect: {symbol: TC12}, at: {max_safe_front: 200 m}, tolerance: 15 m") is None


def test_places_in_a_message_that_is_sent_later_hold_although_the_lrbg_changes():
    hole = HOLE.replace("message: 24", "message: 24, at: 120 m")
    shown = "expect: {symbol: TC12}, at: {max_safe_front: 200 m}, tolerance: 15 m"
    assert failure(hole, "do: {balise: {NID_BG: 7, at: 70 m}}", shown) is None


def test_places_count_from_a_group_that_was_read_on_the_spot():
    steps = (
        "wait: 60 m, do: {read_balise: {NID_BG: 7}}, expect: {sent: {message: 136, NID_LRBG: 1/7}}",
        "wait: 1 s",
    )
    assert (
        failure(*steps, HOLE, "expect: {symbol: TC12}, at: {max_safe_front: 200 m}, tolerance: 9 m") is None
    )


def test_the_time_stamp_that_a_message_answers_can_be_checked():
    asked = "do: {send: {message: 24, M_ACK: 1}}, mark: asked"
    assert failure(asked, "expect: {sent: {message: 146, T_TRAIN_REF: asked + 0 s}}") is None
    assert "T_TRAIN_REF" in failure(asked, "expect: {sent: {message: 146, T_TRAIN_REF: asked + 1 s}}")
