"""Results as files for others to read: JUnit XML for CI, and one HTML page for a review."""

from dmi_app.scenario.reports.junit import write_junit

__all__ = ["write_junit"]
