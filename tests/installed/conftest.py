"""These tests start evaltool's own processes, on databases of their own, on loopback."""

import pytest

from benchmarks import postgresql
from tests.conftest import skip_unless_ci


@pytest.fixture
def needs_postgresql():
    if not postgresql.programs():
        skip_unless_ci(postgresql.MISSING)


@pytest.fixture(params=["sqlite", "postgresql"])
def installed(request):
    """An empty installation, and its PostgreSQL if it has one."""
    if request.param == "postgresql":
        request.getfixturevalue("needs_postgresql")
    with postgresql.site_on(request.param) as both:
        yield both
