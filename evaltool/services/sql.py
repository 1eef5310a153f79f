"""Plain SQL, for the queries that run on every key press of an evaluator.

The ORM takes several times longer to build such a query than the database takes to answer it.
Write only what both SQLite and PostgreSQL understand.
"""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db import connection


def execute(statement: str, **values: int | datetime) -> list[tuple[Any, ...]]:
    """The rows, if the statement gives any. It names its values as `%(name)s`."""
    adapt = connection.ops.adapt_datetimefield_value
    adapted = {
        name: adapt(value) if isinstance(value, datetime) else value
        for name, value in values.items()
    }
    with connection.cursor() as cursor:
        cursor.execute(statement, adapted)
        return cursor.fetchall() if cursor.description else []


def execute_for_each(statement: str, rows: Sequence[Sequence[int | str]]) -> None:
    with connection.cursor() as cursor:
        cursor.executemany(statement, rows)


def fits(number: int) -> bool:
    """Whether a number from outside can be an id. SQLite fails on a larger one."""
    return 0 <= number < 2**63
