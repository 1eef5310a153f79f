"""Codes of two and three letters, with scripts and regions, name the same languages."""

import json

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import LanguagePair, of_one_pair, parse_pair
from evaltool.formats.parallel import read_parallel
from evaltool.formats.reading import read_collection
from tests.formats.tables.table_samples import SAVED
from tests.formats.testsets.markup_samples import OUTPUT_SET, REFERENCE_SET, SOURCE_SET


def picked(pairs, wanted):
    return of_one_pair(pairs.split(), lambda pair: LanguagePair(*pair.split("-")), wanted, "file")


@pytest.mark.parametrize("found", ["en-fr", "eng-fra", "eng-fre", "eng_Latn-fra_Latn", "en-fr_FR"])
def test_any_spelling_picks_any_other(found):
    for wanted in ("en-fr", "ENG-FRA", "eng_Latn---fra_Latn", "en-fr_FR", "en-US-fr", "fra_Latn"):
        assert picked(f"{found} en-fi fr-en", wanted) == [found], wanted


@pytest.mark.parametrize(
    ("pairs", "wanted", "kept"),
    [
        ("en-fr eng-fra eng_Latn-fra_Latn", "", "en-fr eng-fra eng_Latn-fra_Latn"),
        ("en-ekk_Latn en-arz_Arab", "en-et", "en-ekk_Latn"),
        ("en-zho_Hans en-zho_Hant", "en-zh_TW", "en-zho_Hant"),
        ("en-zh_CN en-zh_TW", "eng_Latn-cmn_Hans", "en-zh_CN"),
        ("en-ko_KR en-ja_JP", "eng_Latn-kor_Hang", "en-ko_KR"),
        ("en-pt en-pt_BR", "eng-por", "en-pt"),
        ("en-sr_Cyrl_RS en-sr_Latn_RS", "eng-srp_Latn", "en-sr_Latn_RS"),
        ("English-French English-Frisian", "english to french", "English-French"),
    ],
)
def test_scripts_and_regions_tell_pairs_apart(pairs, wanted, kept):
    assert picked(pairs, wanted) == kept.split()


@pytest.mark.parametrize(
    ("pairs", "wanted", "words"),
    [
        ("eng-zho_Hans eng-zho_Hant", "en-zh", "several language pairs"),
        ("en-sr_Cyrl_RS en-sr_Latn_RS", "eng-srp", "several language pairs"),
        ("en-fr_FR en-fr_CA", "eng_Latn-fra_Latn", "several language pairs"),
        ("en-pt en-pt_BR", "", "several language pairs"),
        ("eng-fra", "en-fr_CA", "no language pair"),
        ("eng-arz", "en-ar", "no language pair"),
    ],
)
def test_a_choice_that_fits_two_pairs_or_none_is_refused(pairs, wanted, words):
    with pytest.raises(InputError, match=words):
        picked(pairs, wanted)


def test_a_language_may_have_three_subtags():
    assert parse_pair("zh-Hant-TW-en") == ("zh-Hant-TW", "en")


def test_files_that_spell_their_language_differently_are_one_test_set():
    texts = (SOURCE_SET, REFERENCE_SET, OUTPUT_SET.replace('"de"', '"deu_DE"'))
    files = [InputFile(str(number), text.encode()) for number, text in enumerate(texts)]
    assert len(read_collection(files, [])) == 1


def test_a_memory_with_two_kinds_of_the_source_language_needs_a_closer_choice():
    texts = {"en-US": "color", "en-GB": "colour", "fr": "couleur"}
    unit = "".join(f'<tuv xml:lang="{key}"><seg>{text}</seg></tuv>' for key, text in texts.items())
    memory = InputFile("tm", f"<tmx><body><tu>{unit}</tu></body></tmx>".encode())
    with pytest.raises(InputError, match="en_GB-fr, en_US-fr"):
        read_parallel([], [memory], [], language_pair="eng-fra")
    assert (
        read_parallel([], [memory], [], language_pair="eng_GB-fra").segments[0].source == "colour"
    )


@pytest.mark.parametrize("form", ["clean", "CRLF", "byte-order mark", "UTF-16"])
def test_wmt26_has_the_pair_in_its_ids_and_keys_that_are_no_columns(form):
    def file(name, records):
        ids = (f"T_###_edu_###_eng_Latn_###_{each}_Latn_###_one" for each in ("fin", "fra"))
        lines = (json.dumps({"doc_id": id_} | own) for id_, own in zip(ids, records, strict=True))
        return InputFile(name, SAVED[form]("\n".join(lines)))

    task = {"src_text": '{"user": "Hi"}', "evaluation_instruction": "Be fair."}
    test_set = file("test", [task | {"refs": {}}] * 2)
    output = file("out", [{"hypothesis": x, "metadata": {"model": "m"}} for x in ("Hei", "Salut")])
    text = read_parallel([output], [], [], source=test_set, language_pair="en-fr")
    assert (text.systems, text.segments[0].source) == ({"out": ("Salut",)}, '{"user": "Hi"}')
