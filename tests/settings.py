import atexit
import os
import shutil
import tempfile

# Tests never touch the user's own data folder.
os.environ["EVALTOOL_HOME"] = tempfile.mkdtemp(prefix="evaltool-test-")
atexit.register(shutil.rmtree, os.environ["EVALTOOL_HOME"], ignore_errors=True)

from evaltool.settings import *  # noqa: F403
from evaltool.settings import DATABASES, HOME

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that the live server's threads lock as they do in production.
    DATABASES["default"]["TEST"] = {"NAME": HOME / "test.sqlite3"}
DATABASES["default"]["CONN_MAX_AGE"] = 0
DATABASES.pop("jobs", None)  # As on PostgreSQL. The tests of `serve` have it.
