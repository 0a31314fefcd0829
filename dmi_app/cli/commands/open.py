"""`etcs-dmi open`: the window. The cab is painted first, and all the rest is loaded behind it."""

import argparse
import contextlib
import signal
import sys
import traceback
from collections.abc import Mapping
from typing import Any

from dmi_app.cli.baseline_option import add_baseline_option
from dmi_app.cli.seed_option import add_seed_option
from dmi_app.collector import for_good
from dmi_app.errors import InputError
from dmi_app.storage.files import word_tables
from dmi_app.storage.settings import is_new_user, load_settings, save_settings
from dmi_app.storage.warnings import collected_warnings, warn
from dmi_app.words import use_own_words


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "scenario", nargs="?", metavar="SCENARIO", help="a scenario, a line or a recording: bundled or a file"
    )
    add_seed_option(parser)
    parser.add_argument("--soft-keys", action="store_true", help="the soft key DMI, for this start only")
    add_baseline_option(parser, "the scenario's, or the one chosen in the window")
    parser.add_argument(
        "--quit-after-first-frame", action="store_true", help="exit once the cab is painted, to time start-up"
    )


def run(args: argparse.Namespace) -> int:
    if args.seed is not None and not args.scenario:
        raise InputError("--seed repeats a lesson; name one, as in `open lesson.4 --seed 7`")
    try:
        from dmi_app.desk.shell.loading import drop_feature_hook

        drop_feature_hook()
        with for_good():
            from dmi_app.cab.widget import CabWidget
            from dmi_app.desk.qt_application import application, has_display
            from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS, NEW_USERS_SETTINGS, Window
            from dmi_app.desk.widgets.text_size import set_text_percent
    except ImportError as error:
        raise InputError(f"Qt cannot be loaded: {error}. `python launch.py` installs what it needs") from None
    if not has_display():
        raise InputError("there is no display for the window; `run` and `screenshot` work without one")
    qt = application()
    first_choices = NEW_USERS_SETTINGS if is_new_user() else {}
    settings = load_settings({**DEFAULT_SETTINGS, **first_choices})
    set_text_percent(settings["text_percent"])
    cab = CabWidget()
    cab.set_soft_keys(args.soft_keys)
    if tables := word_tables():
        from dmi_app.storage.word_tables.tables import Tables

        use_own_words(Tables(tables).own_words())
    window = Window(settings, cab)
    if not args.scenario:
        window.show_choices()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's event loop would not hear Python's own handler
    if not window.show_first_frame() or (args.quit_after_first_frame and not args.scenario):
        return 0

    with for_good():
        from dmi_app.desk.assembly import Desk
        from dmi_app.desk.running.scenario_subject import ScenarioSubject
        from dmi_app.desk.shell.open_and_save import subject_named

    with collected_warnings() as on_reading:
        subject = subject_named(args.scenario, "L2", "FS") if args.scenario else None
        if subject and args.baseline:
            subject = subject.in_baseline(args.baseline)
    if args.seed is not None:
        if not isinstance(subject, ScenarioSubject):
            raise InputError(f"--seed is for a lesson or a scenario, and {args.scenario} is neither")
        subject = subject.with_seed(args.seed)
    for warning in on_reading:
        warn(*warning)  # on the terminal too
    if args.quit_after_first_frame:
        return 0
    if first_choices:  # now, or a name that is saved before a crash would make an old user of a new one
        _save(first_choices)
    desk = Desk(window, settings)
    if args.baseline:
        desk.controller.preferred_baseline = args.baseline

    def show_error(*error: Any) -> None:
        sys.__excepthook__(*error)
        desk.controller.fail("".join(traceback.format_exception(*error)))

    sys.excepthook = show_error
    window.closing.connect(lambda: _save(desk.remembered()))
    with collected_warnings() as on_starting:
        if subject:
            desk.documents.show(subject)
        else:
            desk.home.show()
    if tables:  # measuring them against the cab takes too long for the first frame
        desk.preferences.language.read_tables(tell_success=False)
    desk.offer_interrupted_run()
    desk.documents.tell_warnings(list(dict.fromkeys((*on_reading, *on_starting))))
    desk.fill_docks_gradually()
    return qt.exec()


def _save(settings: Mapping[str, Any]) -> None:
    with contextlib.suppress(InputError):  # a read-only home must not stand in the window's way
        save_settings(settings)
