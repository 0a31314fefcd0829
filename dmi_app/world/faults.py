"""What a trainer can break, and mend again, at any moment."""

from enum import StrEnum, auto

from dmi_app.words import _


class Fault(StrEnum):
    RADIO_LOST = auto()
    RADIO_DELAYED = auto()
    RADIO_CORRUPTED = auto()
    SILENT_RBC = auto()
    MISSED_BALISE = auto()
    MISSED_GROUP = auto()
    CORRUPTED_BALISE = auto()
    WHEEL_SLIP = auto()
    POOR_ADHESION = auto()
    SERVICE_BRAKE_FAILURE = auto()
    ANTENNA_ALARM = auto()
    ONBOARD_FAILURE = auto()


# A label, and what happens while the fault is on.
FAULT_TEXTS = {
    Fault.RADIO_LOST: (_("Radio lost"), _("Connections drop, and none can be set up.")),
    Fault.RADIO_DELAYED: (_("Radio delayed"), _("Every message takes 10 s longer.")),
    Fault.RADIO_CORRUPTED: (_("Radio corrupted"), _("Messages to the train arrive with a wrong length.")),
    Fault.SILENT_RBC: (_("Silent RBC"), _("The connection stays up, but nothing comes from any RBC.")),
    Fault.MISSED_BALISE: (_("Missed balise"), _("The first balise of each group is not detected.")),
    Fault.MISSED_GROUP: (_("Missed balise group"), _("No balise is detected.")),
    Fault.CORRUPTED_BALISE: (_("Corrupted balise"), _("Balises are detected, but cannot be read.")),
    Fault.WHEEL_SLIP: (_("Wheel slip"), _("Odometry reads 8 % too much, and the confidence interval grows.")),
    Fault.POOR_ADHESION: (_("Poor adhesion"), _("Traction and brakes give 0.45 m/s² at most.")),
    Fault.SERVICE_BRAKE_FAILURE: (
        _("Service brake failure"),
        _("ETCS has to use the emergency brake instead."),
    ),
    Fault.ANTENNA_ALARM: (_("Antenna alarm"), _("The balise antenna reports a malfunction, as over metal.")),
    Fault.ONBOARD_FAILURE: (_("On-board failure"), _("The on-board detects a fault that affects safety.")),
}
