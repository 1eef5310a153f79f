"""Where the project's own files and the user's data are."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

# A wheel carries templates/, static/ and fixtures/ inside the package, a checkout beside it.
ASSETS = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent


def home() -> Path:
    """The folder of the SQLite file and the secret key."""
    from platformdirs import user_data_path

    chosen = os.environ.get("EVALTOOL_HOME")
    return Path(chosen).expanduser().resolve() if chosen else user_data_path("evaltool", False)
