"""The routes that wait for the worker, by their names in `urls.py`."""

from django.urls import ResolverMatch

from evaltool.services.jobs.lanes import Lane

# With the title of the frame that a browser gets meanwhile.
PAGES = {
    "database": "Overview",
    "run": "Run",
    "run-errors": "Errors",
    "compare": "Did my change help?",
    "campaign": "Campaign",
    "panel": "Analysis",
    "undo-revision": "Undo",
}
_FILES = {"export"}
# Their views call a service in the worker.
_FORMS = {
    "import",
    "submit",
    "attach",
    "compare",
    "start-campaign",
    "goal",
    "sheet",
    "browse",
    "undo-revision",
}


def lane_of(match: ResolverMatch, is_file: bool = False, is_part: bool = False) -> Lane | None:
    """Where a worker runs the route's view for a GET. Only what reads is replayed so."""
    if "/replay/" in match.route or (match.view_name == "panel" and not is_file):
        return Lane.ANALYSES
    if match.view_name == "goal":  # Saying what goals take waits for the task to be planned.
        return Lane.ANALYSES if is_part else None
    is_page = match.view_name in PAGES or match.view_name in _FILES
    return Lane.PAGES if is_page or _is_api_of_a_database(match) else None


def waits(match: ResolverMatch, method: str) -> bool:
    if method == "POST":
        return match.view_name in _FORMS or _is_api_of_a_database(match)
    return method == "GET" and (match.view_name == "job" or bool(lane_of(match, is_part=True)))


def _is_api_of_a_database(match: ResolverMatch) -> bool:
    return match.namespace == "api" and "database" in match.kwargs
