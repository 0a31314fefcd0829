"""A sign and a colour for each result. The sign alone tells them apart."""

from dmi_app.desk.widgets import theme
from dmi_app.training.attempt import Outcome

SIGNS = {Outcome.PASSED: "✓", Outcome.PRACTISED: "↺", Outcome.FAILED: "✗", Outcome.GIVEN_UP: "○"}
COLOURS = {
    Outcome.PASSED: theme.GOOD,
    Outcome.PRACTISED: theme.NOTE,
    Outcome.FAILED: theme.BAD,
    Outcome.GIVEN_UP: theme.MUTED,
}
