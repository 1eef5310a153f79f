"""Django settings. Whatever differs between installations comes from the environment."""

import os
import secrets
from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

import dj_database_url

from evaltool.errors import InputError, quoted
from evaltool.paths import ASSETS, home


def _flag(name: str) -> bool:
    return os.environ.get(name, "").lower() in ("1", "true", "yes", "on")


def _stored_secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        draft = folder / f"secret-key.{secrets.token_hex(8)}"
        draft.touch(mode=0o600)
        try:
            draft.write_text(secrets.token_urlsafe(50))
            _publish(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    return path.read_text().strip()


def _publish(draft: Path, path: Path) -> None:
    try:
        # A link never overwrites, so processes that start together agree on one key.
        os.link(draft, path)
    except FileExistsError:
        pass
    except OSError:  # A file system without links.
        draft.replace(path)


def _database(folder: Path) -> dict[str, Any]:
    if url := os.environ.get("DATABASE_URL"):
        if not url.startswith(("postgres://", "postgresql://")):
            raise InputError(
                "Give postgresql://USER:PASSWORD@HOST/NAME, or unset it.", "DATABASE_URL"
            )
        try:
            # The health check finds a connection that a restart of the server has cut.
            parsed = dj_database_url.parse(url, conn_max_age=600, conn_health_checks=True)
        except ValueError as error:
            raise InputError(
                "Percent-encode the password, and check the port.", "DATABASE_URL"
            ) from error
        # A pool such as PgBouncer may give each statement another connection.
        return {**parsed, "DISABLE_SERVER_SIDE_CURSORS": True}
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / "evaltool.sqlite3",
        "CONN_MAX_AGE": None,
        "OPTIONS": {
            # Writers take turns instead of failing, even behind a long import.
            "transaction_mode": "IMMEDIATE",
            "timeout": 120,
            # FULL: an acknowledged judgement survives a power cut.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; "
            "PRAGMA cache_size=-32000",
        },
    }


def _time_zone() -> str:
    name = os.environ.get("EVALTOOL_TIME_ZONE") or "UTC"
    try:
        if name != "UTC":  # Which needs no table of zones.
            ZoneInfo(name)
    except (KeyError, ValueError, OSError) as error:
        raise InputError(
            f"{quoted(name)} is no known time zone. Give one such as Europe/Berlin, or unset it.",
            "EVALTOOL_TIME_ZONE",
        ) from error
    return name


HOME = home()
HOME.mkdir(mode=0o700, parents=True, exist_ok=True)

DEBUG = _flag("EVALTOOL_DEBUG")
SECRET_KEY = os.environ.get("EVALTOOL_SECRET_KEY") or _stored_secret_key(HOME)
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *os.environ.get("EVALTOOL_ALLOWED_HOSTS", "").replace(",", " ").split(),
]

# The address under which a deployed site is reached, such as https://mt.example.org.
SITE_URL = os.environ.get("EVALTOOL_URL", "").rstrip("/")
if SITE_URL:
    _site = urlsplit(SITE_URL)
    if _site.scheme not in ("http", "https") or not _site.hostname or _site.path:
        raise InputError(
            "Give an address with no path, such as https://mt.example.org.", "EVALTOOL_URL"
        )
    ALLOWED_HOSTS.append(_site.hostname)
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
if SITE_URL.startswith("https:"):
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

DATABASES = {"default": _database(HOME)}
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # An import locks the main file. A job that a power cut loses is asked for again.
    _pragmas = {"init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL"}
    DATABASES["jobs"] = DATABASES["default"] | {
        "NAME": HOME / "table.jobs",
        "OPTIONS": DATABASES["default"]["OPTIONS"] | _pragmas,
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "evaltool",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "axes",
]

MIDDLEWARE = [
    "evaltool.api.errors.ErrorsInJson",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "evaltool.views.common.streaming.StreamedProgress",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "evaltool.views.common.deferring.LongRequestsToWorker",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "evaltool.views.common.middleware.SignInRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "evaltool.views.common.middleware.PageRules",
    "axes.middleware.AxesMiddleware",
]

# A streamed answer has sent its cookies before its work is done.
MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"

ROOT_URLCONF = "evaltool.urls"
WSGI_APPLICATION = "evaltool.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["evaltool.views.common.template_tags", "django.templatetags.static"],
        },
    }
]
FORM_RENDERER = "django.forms.renderers.DjangoTemplates"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static", ("docs/images", ASSETS / "docs" / "images")]
WHITENOISE_USE_FINDERS = True  # So that an installation needs no collectstatic step.

SESSION_ENGINE = "evaltool.services.people.sessions"
CSRF_FAILURE_VIEW = "evaltool.views.common.sent_twice.csrf_failure"
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "sign-in"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "evaltool.services.people.sessions.AccountBackend",
]
# By name and address together, since a lab's members often share an address.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]

DATA_UPLOAD_MAX_MEMORY_SIZE = 50 * 1024 * 1024  # A pasted test set is a form field.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 110_000  # One for each word of a source or conflict of an import.
DATA_UPLOAD_MAX_NUMBER_FILES = 100  # All are open at once, and macOS allows a process 256.

USE_I18N = False
TIME_ZONE = _time_zone()

# Matplotlib fails to load if it cannot read the user's own settings, which our charts never use.
os.environ["MATPLOTLIBRC"] = os.devnull
os.environ.pop("MPLBACKEND", None)

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    # Django is silent about server errors when DEBUG is off.
    "handlers": {"stderr": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["stderr"]},
    # The sender is told of these limits, and they are no fault of the server.
    "loggers": {
        f"django.security.{name}": {"level": "CRITICAL"}
        for name in ("RequestDataTooBig", "TooManyFieldsSent", "TooManyFilesSent")
    },
}
