"""The site as a WSGI application."""

import os
from contextlib import suppress

from django import db
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "evaltool.settings")
application = get_wsgi_application()


def _refuse_later_version() -> None:
    from evaltool.services.storage import installation

    with suppress(db.Error):  # The database may start after the site.
        installation.refuse_later_version(db.connections[db.DEFAULT_DB_ALIAS])
    db.connections.close_all()  # The server may fork.


_refuse_later_version()
