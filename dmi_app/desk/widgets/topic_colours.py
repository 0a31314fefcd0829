"""The colour of each kind of explanation."""

from dmi_app.desk.widgets import theme
from obu_core.interfaces import Topic

TOPIC_COLOURS = {
    Topic.ACCEPTED: theme.GOOD,
    Topic.BUFFERED: theme.NOTE,
    Topic.REJECTED: theme.BAD,
    Topic.ERROR: theme.BAD,
    Topic.BRAKE: theme.NOTE,
    Topic.MODE: theme.ACCENT,
    Topic.LEVEL: theme.ACCENT,
}
