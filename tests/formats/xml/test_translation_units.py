"""What placeholders stand for, and which targets are references."""

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.parts import Role
from evaltool.formats.reading import read_parts
from tests.formats.tables.table_samples import SAVED

DATA = {"br": "&lt;br/>", "and": "&amp;amp;", "n": "{0}", "b": "&lt;b>", "key": "&amp;"}
DATA["tab"] = '<cp hex="000B"/>'


def xliff2(target, source="a", state=""):
    data = "".join(f'<data id="{key}">{text}</data>' for key, text in DATA.items())
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="fr">\n'
        f'<file><unit id="1"><originalData>{data}</originalData>\n<segment {state}>'
        f"<source>{source}</source><target>{target}</target></segment></unit>\n"
        '<unit id="2"><segment><source>Yes</source><target>Oui</target></segment></unit>'
        "</file></xliff>"
    )


def xliff1(target, source="a", state=""):
    return (
        '<xliff><file source-language="en" target-language="fr">\n\n<trans-unit id="1">'
        f"<source>{source}</source><target {state}>{target}</target></trans-unit>\n"
        '<trans-unit id="2"><source>Yes</source><target>Oui</target></trans-unit></file></xliff>'
    )


def tmx(target):
    sides = f'<tuv xml:lang="en"><seg>a</seg></tuv><tuv xml:lang="fr"><seg>{target}</seg></tuv>'
    return f"<tmx><body><tu>{sides}</tu></body></tmx>"


def read(text, role=Role.REFERENCE, save=str.encode):
    notes = []
    return read_parts(InputFile("file", save(text)), role, notes)[-1].texts[0], notes


@pytest.mark.parametrize(
    ("write", "marked", "plain"),
    [
        (xliff2, 'un<ph dataRef="br"/>deux<ph dataRef="tab"/>trois', "un deux trois"),
        (xliff2, 'thé <ph dataRef="and"/> lait', "thé & lait"),
        (xliff2, '<ph dataRef="n" disp="[count]"/> jours', "{0} jours"),
        (xliff2, 'Salut <ph equiv="INTERPOLATION" disp="{{ name }}"/>', "Salut {{ name }}"),
        (xliff2, 'un<ph equiv="LINE_BREAK" disp="&lt;br/>"/>deux', "un deux"),
        (xliff2, 'un<ph type="fmt" subType="xlf:lb"/>deux', "un deux"),
        (xliff2, 'Fi<ph dataRef="key" equiv=""/>chier', "Fichier"),
        (xliff2, '<pc dataRefStart="b" equivStart="START_BOLD">gr</pc>as', "gras"),
        (xliff2, 'g<ph dataRef="b"/>r<sc dataRef="b"/>a<ec/>s', "gras"),
        (xliff2, 'caf<cp hex="00E9"/>', "café"),
        (xliff1, '<x equiv-text="%s"/> jours<x ctype="lb"/>après', "%s jours après"),
        (xliff1, 'g<bx equiv-text="&lt;b>"/>r<ex/>a<x ctype="bold"/>s', "gras"),
        (xliff1, '<ph equiv-text="[logo]">&lt;img src="a"/></ph> ici', "[logo] ici"),
        (xliff1, "un<ept>&lt;/li></ept><bpt>&lt;li></bpt>deux", "un deux"),
        (xliff1, 'un<ph>&lt;mq:ch val="&amp;#8211;" /></ph>deux', "un–deux"),
        (tmx, "<ph>%1$d</ph><ph>&amp;nbsp;</ph>km<ph>\\n</ph>à pied", "%1$d km à pied"),
        (tmx, "g<ut>{\\b </ut>ra<ut>}</ut>s<ph>\\line </ph>ici", "gras ici"),
    ],
)
def test_a_code_gives_what_it_stands_for(write, marked, plain):
    assert read(write(marked)) == (plain, [])


def test_a_target_takes_the_description_of_its_sources_code():
    assert read(xliff1('<x id="7"/> ans', '<x id="7" equiv-text="%d"/> years'))[0] == "%d ans"


def test_a_placeholder_of_unknown_content_parts_words_and_is_named():
    text, [note] = read(xliff1('un<x id="1"/>deux<ph>&lt;img/></ph>trois<x id="2"/>. 日<x/>本'))
    assert text == "un deux trois. 日本"
    assert note.startswith("file, line 3: This unit has a placeholder of unknown content")


@pytest.mark.parametrize(
    ("write", "target", "state", "is_reference"),
    [
        (xliff1, "Brouillon", "new", False),
        (xliff1, "Shut the door", "needs-translation", False),
        (xliff1, "Shut the door", "needs-l10n", False),
        (xliff1, "Shut the door", "", False),
        (xliff1, "Shut the door", "final", True),
        (xliff1, "Ferme la porte", "needs-review-translation", True),
        (xliff2, "Brouillon", "initial", False),
        (xliff2, "Shut the door", "", False),
        (xliff2, "Shut the door", "translated", True),
        (xliff2, "Ferme la porte", "", True),
    ],
)
def test_an_untranslated_target_is_no_reference(write, target, state, is_reference):
    text = write(target, "Shut the door", state and f'state="{state}"')
    note = "file, line 3: This unit is not translated yet, so its target is no reference"
    assert read(text) == ((target, []) if is_reference else ("", [f"{note} (1 such unit)."]))
    assert read(text, Role.SYSTEM) == (target, [])


def test_a_name_may_stay_as_it_is():
    assert read(xliff2("New York", "New York")) == ("New York", [])


def test_a_locked_unit_is_named():
    text, [note] = read(xliff1("a").replace('id="1"', 'id="1" translate="no"'))
    assert text == "Oui"
    assert 'line 3: This unit has translate="no"' in note


def test_a_file_without_any_translation_is_refused_as_a_reference():
    with pytest.raises(InputError, match="None of its units is translated"):
        read(xliff1("a").replace("<target", '<target state="new"'))


def test_it_may_be_saved_in_any_way():
    for form, save in SAVED.items():
        assert read(xliff2('thé<ph dataRef="br"/>lait'), save=save)[0] == "thé lait", form
