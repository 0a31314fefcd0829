"""Where the bundled program starts."""

import io
import sys

if __name__ == "__main__":
    try:
        import multiprocessing

        from dmi_app.cli.main import main
    except KeyboardInterrupt:
        sys.exit(130)
    # A windowed program on Windows has no standard streams.
    sys.stdout = sys.stdout or io.StringIO()
    sys.stderr = sys.stderr or io.StringIO()
    multiprocessing.freeze_support()  # the workers of `run` start this same program
    sys.exit(main())
