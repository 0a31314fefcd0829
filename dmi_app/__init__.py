"""The application around the on-board core. Its public interface is the command line."""

__all__: list[str] = []
