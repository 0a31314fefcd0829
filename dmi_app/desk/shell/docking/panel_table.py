"""The table of panels. Each is imported and built when it is first shown."""

from typing import NamedTuple


class PanelEntry(NamedTuple):
    name: str  # in the stored layouts: never change it
    title: str
    module: str  # under dmi_app.desk.panels
    widget: str  # a QWidget that takes the Controller
    needs_chart_libraries: bool = False


PANELS = (
    PanelEntry("scenario", "Scenario", "scenario.panel", "ScenarioPanel"),
    PanelEntry("lesson", "Lesson", "lessons.panel", "LessonPanel"),
    PanelEntry("inject", "Inject", "injector.panel", "InjectorPanel"),
    PanelEntry("signaller", "Signaller", "signaller.panel", "SignallerPanel"),
    PanelEntry("faults", "Faults", "faults", "FaultsPanel"),
    PanelEntry("why", "Why", "why.panel", "WhyPanel"),
    PanelEntry("stored", "Stored data", "why.inspector", "InspectorPanel"),
    PanelEntry("speed", "Speed chart", "charts.speed", "SpeedChart", needs_chart_libraries=True),
    PanelEntry("log", "Log", "log", "LogPanel"),
    PanelEntry("messages", "Radio messages", "charts.sequence", "SequenceChart"),
    PanelEntry("records", "Juridical records", "records", "RecordsPanel"),
)
