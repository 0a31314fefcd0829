"""Which release of etcs-dmi this is. The build takes it from here."""

VERSION = "0.2.0"
