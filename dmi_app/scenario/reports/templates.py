"""Fills the HTML templates. Whatever is put into them is escaped."""

from dmi_app.paths import RESOURCES
from dmi_app.storage.safe_text import xml_safe


def filled(template: str, **values: object) -> str:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined  # slow to import

    environment = Environment(
        loader=FileSystemLoader(RESOURCES / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return xml_safe(environment.get_template(template).render(values))
