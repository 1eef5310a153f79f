"""Which runs the name of a system or a file may mean."""

import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import PurePosixPath

from evaltool.records import RunRecord

# Such as .de or .txt. One with a digit may be a version, and so another system.
_ENDING = re.compile(r"\.[a-zA-Z_-]+\Z")
_NUMBER = re.compile(r" \([0-9]+\)\Z")  # A run gets it where its name is taken.
_LANGUAGE = r"[a-z]{2,3}(?:_\w{2,4}){0,2}"
# SET.PAIR.hyp.SYSTEM, SET.PAIR.ref.A and SET.PAIR.SYSTEM, and until 2019 SET.SYSTEM.PAIR.
_WMT_FILES = (
    re.compile(
        rf".+?\.{_LANGUAGE}-(?P<target>{_LANGUAGE})\.(?:hyp\.|ref\.(?=ref))?(?P<system>.+?)"
        r"(?:\.(?P=target))?"
    ),
    re.compile(rf"newstest\w*20[0-9]{{2}}\.(?P<system>.+?)(?:\.{_LANGUAGE}-{_LANGUAGE})?"),
)
_WORD = re.compile(r"[^\W_]+(?:\.[0-9]+)*\+*")


def runs_named(names: Collection[str], runs: Sequence[RunRecord]) -> dict[str, list[RunRecord]]:
    """For each name, all runs that it fits. A run that only another name can mean is not one."""
    fitting = {name: _fitting(name, runs) for name in names}
    taken = {own[0].name for own in fitting.values() if len(own) == 1}
    return {
        name: [run for run in own if run.name not in taken] or own for name, own in fitting.items()
    }


def mentioned_runs(file: str, runs: Sequence[RunRecord]) -> list[RunRecord]:
    """The runs in a file's name, as Nemo is in comet_Nemo.txt, or else in its folder's."""
    path = _path(file)
    for words in map(_words, (path.name, path.parent.name)):
        found = [
            (own, run)
            for run in runs
            for own in map(_words, (*names_of_run(run.name), _unnumbered(run.name)))
            if own.strip() and own in words
        ]
        # A file named after base-big is not named after base.
        names = {own for own, _ in found}
        longest = [run for own, run in found if not any(own in other for other in names - {own})]
        if longest:
            return longest
    return []


def names_of_run(name: str) -> list[str]:
    """Its own, and the system's alone if it is named after one of WMT's files."""
    return [name, *_system_in(_unnumbered(name))]


def _fitting(name: str, runs: Sequence[RunRecord]) -> list[RunRecord]:
    """A system is often named by the path of its output. The longest form that fits counts."""
    path = _path(name)
    in_folder = [name, *_shortened(str(path)), *_shortened(f"{path.parent.name}/{path.name}")]
    if path.parent.name and (found := _first_found(in_folder, runs)):
        return found
    short = [name, *_shortened(path.name)]
    systems = [system for each in short for system in _system_in(each)]
    found = _first_found(short + systems, runs) or _first_found(short, runs, by_system=True)
    # In tuned/hyp.txt, the folder may be what names the run.
    of_folder = _first_found([path.parent.name], runs) if found else []
    return found + [run for run in of_folder if run not in found]


def _first_found(
    names: Sequence[str], runs: Sequence[RunRecord], by_system: bool = False
) -> list[RunRecord]:
    known = [
        (own, run)
        for run in runs
        for own in (names_of_run(run.name) if by_system else {run.name, _unnumbered(run.name)})
    ]
    for name in names:
        exact = [run for own, run in known if own == name]
        alike = exact or [run for own, run in known if own.casefold() == name.casefold()]
        # "out (2)" makes "out" unclear, but is not "out" once that run is gone.
        if len(alike) > 1 or (
            alike and (_NUMBER.search(name) or not _NUMBER.search(alike[0].name))
        ):
            return alike
    return []


def _shortened(name: str) -> Iterator[str]:
    yield name
    while ending := _ENDING.search(name):
        name = name[: ending.start()]
        yield name


def _system_in(name: str) -> list[str]:
    """As mt-metrics-eval names it, where the reference A is refA."""
    match = next(filter(None, (each.fullmatch(name) for each in _WMT_FILES)), None)
    return [re.sub(r"\Aref\.", "ref", match["system"])] if match else []


def _unnumbered(name: str) -> str:
    return _NUMBER.sub("", name)


def _words(name: str) -> str:
    """With a space around each, so that one name is in another only as whole words."""
    return f" {' '.join(_WORD.findall(name.casefold()))} "


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/"))
