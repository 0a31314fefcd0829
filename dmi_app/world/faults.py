"""What a trainer can break, and mend again, at any moment."""

from enum import StrEnum, auto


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
    Fault.RADIO_LOST: ("Radio lost", "Connections drop, and none can be set up."),
    Fault.RADIO_DELAYED: ("Radio delayed", "Every message takes 10 s longer."),
    Fault.RADIO_CORRUPTED: ("Radio corrupted", "Messages to the train arrive with a wrong length."),
    Fault.SILENT_RBC: ("Silent RBC", "The connection stays up, but nothing comes from any RBC."),
    Fault.MISSED_BALISE: ("Missed balise", "The first balise of each group is not detected."),
    Fault.MISSED_GROUP: ("Missed balise group", "No balise is detected."),
    Fault.CORRUPTED_BALISE: ("Corrupted balise", "Balises are detected, but cannot be read."),
    Fault.WHEEL_SLIP: ("Wheel slip", "Odometry reads 8 % too much, and the confidence interval grows."),
    Fault.POOR_ADHESION: ("Poor adhesion", "Traction and brakes give 0.45 m/s² at most."),
    Fault.SERVICE_BRAKE_FAILURE: ("Service brake failure", "ETCS has to use the emergency brake instead."),
    Fault.ANTENNA_ALARM: ("Antenna alarm", "The balise antenna reports a malfunction, as over metal."),
    Fault.ONBOARD_FAILURE: ("On-board failure", "The on-board detects a fault that affects safety."),
}
