"""The next sentences of a queue, for someone who judges offline."""

from django.db.models import Q
from django.utils import timezone

from evaltool.formats.writing import write_csv, write_xlsx
from evaltool.models import Queue
from evaltool.services import planning, queueing, queues
from evaltool.services.revisions import locked
from evaltool.services.storing import batches

HEADINGS = ("source", "translation", "score")
WRITERS = {"csv": write_csv, "xlsx": write_xlsx}


def lend(queue: Queue | None, format_name: str, limit: int | None, fresh: bool = False) -> bytes:
    """Without a limit, up to the goal. `fresh` leaves out the rows of earlier files."""
    if queue is None:
        return WRITERS[format_name](HEADINGS, [])
    planning.prepare(queue)
    with locked(queue.database):
        planning.advance(queue)
        entries = queues.offered(queue) if limit is None else queue.entries.filter(open=True)
        entries = entries.filter(~queueing.is_judged()).exclude(
            target__claim__until__gt=timezone.now()
        )
        chosen = entries.filter(Q(lent=False) if fresh else Q()).order_by("turn", "id")[:limit]
        rows = list(chosen.values_list("id", "target__source__text", "target__text"))
        for ids in batches(row[0] for row in rows):
            queue.entries.filter(pk__in=ids).update(lent=True)
            if queue.is_random:
                queue.entries.filter(pk__in=ids).update(drawn=True)
        return WRITERS[format_name](HEADINGS, [(source, text, None) for _, source, text in rows])
